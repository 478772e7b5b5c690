import { randomUUID } from "node:crypto";
import { existsSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { clearInterval, setInterval } from "node:timers";
import { holdLifeline, isLifelineHeld, kernelId } from "./lifeline";
import { codeOf } from "./systemError";

const HEARTBEAT_MS = 1_000;
const STALE_AFTER_MS = 20_000;

export interface Lock {
  /** False once another process has taken this one for dead. */
  isHeld(): boolean;
  release(): void;
}

export interface LockOptions {
  /** Takes it from an owner that lives but has fallen silent, too. For work that is safe to do twice. */
  breaksSilent?: boolean;
}

/**
 * Takes the lock file, or returns null while another process has it. It needs no exit or signal handler: the next
 * caller breaks the lock of an owner that has gone, and never that of one that is only stopped or slow.
 * Where that cannot be told, as from another machine, silence counts as death, so check `isHeld` before each write.
 * The lock's other files have names that start with its own.
 */
export function tryLock(path: string, options: LockOptions = {}): Lock | null {
  if (isAbandoned(path, options)) breakLock(path, options);
  if (existsSync(path)) return null;
  const token = randomUUID();
  const owner = [process.pid, hostname(), token, kernelId()].join("\n");
  const letGo = holdLifeline(lifelineOf(path, token));
  try {
    writeFileSync(path, owner, { flag: "wx" });
  } catch (error) {
    letGo?.();
    if (codeOf(error) === "EEXIST") return null;
    throw error;
  }

  const isHeld = (): boolean => readOwner(path) === owner;
  const heartbeat = setInterval(() => isHeld() && touch(path), HEARTBEAT_MS).unref();
  let isReleased = false;
  return {
    isHeld,
    release(): void {
      if (isReleased) return;
      isReleased = true;
      clearInterval(heartbeat);
      if (isHeld()) rmSync(path, { force: true });
      letGo?.();
    },
  };
}

/** Under a lock of its own: of two that find it abandoned, the slower would remove the faster one's new lock. */
function breakLock(path: string, options: LockOptions): void {
  const turn = tryLock(`${path}.breaking`, options);
  if (turn === null) return;
  try {
    if (!isAbandoned(path, options)) return;
    const [, , token = ""] = readOwner(path).split("\n");
    rmSync(path, { force: true });
    rmSync(lifelineOf(path, token), { force: true });
  } finally {
    turn.release();
  }
}

function isAbandoned(path: string, { breaksSilent = false }: LockOptions): boolean {
  const owner = readOwner(path);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats === undefined) return false;
  const [pid, host, token = "", kernel] = owner.split("\n");
  const isSilent = Math.abs(Date.now() - stats.mtimeMs) > STALE_AFTER_MS;
  const isAlive = isLifelineHeld(lifelineOf(path, token));
  if (isAlive) return breaksSilent && isSilent;
  const hasGone = isAlive === false ? kernel === kernelId() : host === hostname() && !isRunning(Number(pid));
  // An owner that let go in the meantime says nothing about the next one.
  return (hasGone || isSilent) && readOwner(path) === owner;
}

function lifelineOf(path: string, token: string): string {
  return `${path}.${token.replace(/\W/g, "")}`;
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
