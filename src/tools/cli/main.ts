#!/usr/bin/env node
import { createInterface } from "node:readline/promises";
import { run } from "./program";

const interrupt = new AbortController();
// Once only, so that a second Ctrl-C ends a command that is slow to stop.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => interrupt.abort());

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  interrupt.abort();
});

// A server outlives whoever reads its log.
process.stderr.on("error", () => undefined);

/** Ctrl-C and Ctrl-D answer with nothing. */
function ask(question: string): Promise<string> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  return new Promise<string>((resolve) => {
    terminal.once("close", () => resolve(""));
    terminal.question(question, { signal: interrupt.signal }).then(resolve, () => resolve(""));
  }).finally(() => terminal.close());
}

void run(process.argv.slice(2), {
  stdout: process.stdout,
  stderr: process.stderr,
  cwd: process.cwd(),
  env: process.env,
  ask: process.stdin.isTTY && process.stderr.isTTY ? ask : undefined,
  signal: interrupt.signal,
}).then((code) => {
  process.exitCode = code;
  // What an interrupted command gave up on, such as a request that ran out of time, must not keep the process alive.
  if (interrupt.signal.aborted) setInterval(() => process.stdout.writableLength === 0 && process.exit(), 1000).unref();
});
