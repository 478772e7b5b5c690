// Cleans up after a Node process that cannot: the system closes our stdin however that process ends, even by SIGKILL.
// Usage: watchdog.mjs <folder>. The last line read is the process to kill (negative for a group), or empty for none.
import { rmSync } from "node:fs";

// A supervisor that signals every process at once must not stop the clean-up.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => {});

let orders = "";
process.stdin.on("data", (text) => (orders += text));
process.stdin.on("error", () => {});
process.stdin.on("close", () => {
  const target = Number(orders.split("\n").at(-2));
  try {
    if (target) process.kill(target, "SIGKILL");
  } catch {
    // It has gone already.
  }
  // A dying process may still write a file, or on Windows hold one open.
  setTimeout(() => rmSync(process.argv[2], { recursive: true, force: true, maxRetries: 10 }), 50);
});
