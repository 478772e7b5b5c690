import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { packageRoot } from "../../../src/services/disk/packageRoot";
import type { Environment } from "../../../src/tools/toolchain/options";
import { RUN_TYPESCRIPT } from "../../support/child";

export const SERVICE_KEY: string = "1a".repeat(32);

const cleanUps: (() => unknown)[] = [];

afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

export function afterTest(cleanUp: () => unknown): void {
  cleanUps.push(cleanUp);
}

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "toolchain-test-"));
  afterTest(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeScript(folder: string, name: string, body: string): string {
  writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  return join(folder, name);
}

/** Waits for the condition. If it never holds, the test's timeout fails it. */
export async function until(condition: () => boolean): Promise<void> {
  let testIsOver = false;
  afterTest(() => (testIsOver = true));
  while (!testIsOver && !condition()) await sleep(20);
}

export interface Host {
  process: ChildProcessWithoutNullStreams;
  pid: number;
  /** The exit status and signal. */
  exited: Promise<unknown[]>;
  nextOutput(): Promise<string>;
}

/** Runs a program from hosts/ in plain Node, leading its own process group as it would under a shell. */
export async function startHost(name: string, args: string[], env: Environment): Promise<Host> {
  const child = spawn(process.execPath, [...RUN_TYPESCRIPT, join(__dirname, "hosts", name), ...args], {
    cwd: packageRoot(),
    env: { ...process.env, ...env },
    detached: true,
  });
  afterTest(() => child.kill("SIGKILL"));
  const exited = once(child, "exit");
  let errors = "";
  child.stderr.on("data", (text: Buffer) => (errors += text));
  const nextOutput = (): Promise<string> =>
    Promise.race([
      once(child.stdout, "data").then(String),
      exited.then(() => Promise.reject(new Error(`${name} ended early: ${errors}`))),
    ]);
  if (child.pid === undefined || (await nextOutput()) !== "ready\n") throw new Error(`${name} failed: ${errors}`);
  return { process: child, pid: child.pid, exited, nextOutput };
}
