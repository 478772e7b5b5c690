import { ensureChain } from "../src/tools/testing/chain";
import { messageOf } from "../src/values/error";

// Runs ahead of Jest, so that a first build of the emulator shows its progress and counts against no test's timeout.
ensureChain({}, "mainnet").catch((error: unknown) => {
  console.error(`findkit: ${messageOf(error)}`);
  process.exitCode = 1;
});
