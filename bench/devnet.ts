import { generateKey } from "findkit";
import { startDevnet } from "findkit/testing";
import { startEmulator } from "../src/tools/toolchain/run/emulator";
import { medians, milliseconds, onDevnet } from "./measure";
import type { Row } from "./report";

export async function devnet(): Promise<Row[]> {
  // This comes first so that the chain is cached before starts are timed.
  const [transaction, restore] = await onDevnet({}, (net) =>
    medians(
      9,
      () => milliseconds(() => net.advanceTime({ seconds: 1 })),
      () => milliseconds(() => net.restore()),
    ),
  );
  const servicePrivateKey = generateKey().privateKey;
  const [bare, ours] = await medians(
    5,
    () => timeStart(() => startEmulator({ servicePrivateKey })),
    () => timeStart(() => startDevnet({ metering: "mainnet" })),
  );
  return [
    { what: "startDevnet(), against a bare emulator's start", measured: ours / bare, atMost: 2, unit: "times" },
    { what: "restore(), against one transaction", measured: restore / transaction, atMost: 1, unit: "times" },
  ];
}

async function timeStart(start: () => Promise<{ stop(): Promise<void> }>): Promise<number> {
  const began = performance.now();
  const running = await start();
  const elapsed = performance.now() - began;
  await running.stop();
  return elapsed;
}
