// Starts an emulator and never stops it. When stdin closes, it ends in the way that its argument names.
import { once } from "node:events";
import { startEmulator } from "../../../../src/tools/toolchain/run/emulator";

async function main(ending: string | undefined): Promise<void> {
  const { accessNode } = await startEmulator({ servicePrivateKey: "1a".repeat(32) });
  if (ending === "survive") {
    process.on("SIGINT", async () => console.log((await fetch(`${accessNode}/v1/blocks?height=sealed`)).status));
  }
  console.log("ready");
  await once(process.stdin.resume(), "end");
  if (ending === "crash") throw new Error("crash");
  if (ending === "exit") process.exit(3);
}

void main(process.argv[2]);
