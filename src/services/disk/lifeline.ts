import { execFileSync } from "node:child_process";
import { closeSync, constants, openSync, readFileSync, rmSync } from "node:fs";
import { hostname } from "node:os";
import { resolve } from "node:path";
import { codeOf } from "./systemError";

// Node cannot lock a file, but a named pipe does the same job. The kernel keeps its reading end open for exactly as
// long as the process exists, stopped or not, and tells anyone who can see the file, whatever their container.

/** Makes the pipe and holds it. Returns the way to let go, or null where there are no named pipes, as on Windows. */
export function holdLifeline(path: string): (() => void) | null {
  if (process.platform === "win32") return null;
  let descriptor: number;
  try {
    const env = { PATH: `/usr/bin:/bin:${process.env.PATH ?? "/usr/local/bin"}` };
    // Another user must be able to probe it.
    execFileSync("mkfifo", ["-m", "622", resolve(path)], { env, stdio: "ignore" });
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  } catch {
    return null;
  }
  return () => {
    rmSync(path, { force: true });
    closeSync(descriptor);
  };
}

/** Whether a process of this kernel holds the pipe. Null if there is no telling. */
export function isLifelineHeld(path: string): boolean | null {
  try {
    closeSync(openSync(path, constants.O_WRONLY | constants.O_NONBLOCK));
    return true;
  } catch (error) {
    return codeOf(error) === "ENXIO" ? false : null;
  }
}

/** The same in every container of a machine. */
export function kernelId(): string {
  try {
    return readFileSync("/proc/sys/kernel/random/boot_id", "utf8").trim();
  } catch {
    return hostname();
  }
}
