import { randomUUID } from "node:crypto";
import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { clearInterval, setInterval } from "node:timers";
import { codeOf } from "./systemError";

const HEARTBEAT_MS = 1_000;
const STALE_AFTER_MS = 20_000;

export interface Lock {
  /** False once another process has taken this one for dead, as after a suspend. */
  isHeld(): boolean;
  release(): void;
}

/**
 * Takes the lock file, or returns null while a live process has it. It needs no exit or signal handler: the next
 * caller breaks a lock whose owner has gone or fallen silent. So check `isHeld` before doing anything final.
 */
export function tryLock(path: string): Lock | null {
  if (isAbandoned(path)) rmSync(path, { force: true });
  const owner = `${process.pid}\n${hostname()}\n${randomUUID()}`;
  try {
    writeFileSync(path, owner, { flag: "wx" });
  } catch (error) {
    if (codeOf(error) === "EEXIST") return null;
    throw error;
  }

  const isHeld = (): boolean => readOwner(path) === owner;
  const heartbeat = setInterval(() => touch(path), HEARTBEAT_MS).unref();
  return {
    isHeld,
    release(): void {
      clearInterval(heartbeat);
      if (isHeld()) rmSync(path, { force: true });
    },
  };
}

function isAbandoned(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats === undefined) return false;
  if (Math.abs(Date.now() - stats.mtimeMs) > STALE_AFTER_MS) return true;
  const [pid, host] = readOwner(path).split("\n");
  return host === hostname() && !isRunning(Number(pid));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

function readOwner(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

function touch(path: string): void {
  try {
    const now = Date.now() / 1000;
    utimesSync(path, now, now);
  } catch {
    // The lock was broken, which isHeld reports.
  }
}
