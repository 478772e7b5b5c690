import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, rename, rm } from "node:fs/promises";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { performance } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { type Lock, tryLock } from "../../../services/disk/lock";
import { FindKitError, messageOf } from "../../../values/error";
import { type Environment, type ToolchainContext, type ToolchainOptions, withDefaults } from "../options";

const POLL_MS = 50;
const FIRST_NOTICE_MS = 2_000;
const NOTICE_EVERY_MS = 30_000;

type Fill = (stagingDirectory: string) => Promise<void>;

/** FINDKIT_CACHE_DIR, else `findkit` in the platform's per-user cache folder. */
export function cacheDirectory(env: Environment = process.env): string {
  if (env.FINDKIT_CACHE_DIR) return resolve(env.FINDKIT_CACHE_DIR);
  const home = env.HOME || homedir();
  if (process.platform === "win32") return join(env.LOCALAPPDATA || join(home, "AppData", "Local"), "findkit", "Cache");
  if (process.platform === "darwin") return join(home, "Library", "Caches", "findkit");
  return resolve(env.XDG_CACHE_HOME || join(home, ".cache"), "findkit");
}

/** The entry's folder if it is there. An entry that is there is complete. */
export function findCached(key: string, env: Environment): string | null {
  const entry = entryPath(key, env);
  return existsSync(entry) ? entry : null;
}

/**
 * Returns the cache entry's folder, first letting `fill` make it if it is missing. `fill` writes into an empty staging
 * folder that is then renamed, so nobody sees half an entry. Concurrent callers wait for the first one.
 * Whatever `fill` throws is passed on.
 */
export async function ensureCached(key: string, fill: Fill, options: ToolchainOptions = {}): Promise<string> {
  const context = withDefaults(options);
  const entry = entryPath(key, context.env);
  // Keys cannot start with a dot, so this is never an entry.
  const workshop = join(cacheDirectory(context.env), ".partial", key);
  while (!existsSync(entry)) {
    const lock = await waitForLock(key, workshop, context);
    try {
      if (!existsSync(entry)) await fillAndPublish(entry, workshop, fill, lock);
    } finally {
      lock.release();
    }
  }
  return entry;
}

function entryPath(key: string, env: Environment): string {
  if (!/^[a-z0-9][\w.-]{0,127}$/i.test(key)) {
    throw new FindKitError(
      "INVALID_ARGUMENT",
      `"${key}" is not a cache key. Use up to 128 letters, digits, ".", "_" and "-", starting with a letter or digit.`,
    );
  }
  return join(cacheDirectory(env), key);
}

async function waitForLock(key: string, workshop: string, { onProgress, signal }: ToolchainContext): Promise<Lock> {
  let nextNotice = performance.now() + FIRST_NOTICE_MS;
  for (;;) {
    signal?.throwIfAborted();
    const lock = await writingToCache(async () => {
      await mkdir(workshop, { recursive: true });
      // A suspended install must not hold up the others, and publishes nothing once it has lost the lock.
      return tryLock(join(workshop, "lock"), { breaksSilent: true });
    });
    if (lock !== null) return lock;
    if (performance.now() > nextNotice) {
      onProgress(`Waiting for another process that is preparing ${key}`);
      nextNotice += NOTICE_EVERY_MS;
    }
    await sleep(POLL_MS);
  }
}

async function fillAndPublish(entry: string, workshop: string, fill: Fill, lock: Lock): Promise<void> {
  await discardLeftovers(workshop, lock);
  const staging = join(workshop, randomUUID());
  await writingToCache(() => mkdir(staging));
  try {
    await fill(staging);
    if (lock.isHeld()) await writingToCache(() => rename(staging, entry));
  } catch (error) {
    // Whoever broke the lock has discarded this staging folder, so the caller waits for their result instead.
    if (lock.isHeld() && !existsSync(entry)) throw error;
  } finally {
    await rm(staging, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Clears what interrupted runs left. Each is moved first, so that an owner who is only slow cannot publish half. */
async function discardLeftovers(workshop: string, lock: Lock): Promise<void> {
  for (const name of await writingToCache(() => readdir(workshop))) {
    if (name.startsWith("lock") || !lock.isHeld()) continue;
    const discarded = join(workshop, randomUUID());
    await rename(join(workshop, name), discarded)
      .then(() => rm(discarded, { recursive: true, force: true }))
      .catch(() => undefined); // A leftover costs only disk space.
  }
}

async function writingToCache<T>(write: () => Promise<T>): Promise<T> {
  try {
    return await write();
  } catch (cause) {
    throw new FindKitError(
      "EMULATOR_INSTALL_FAILED",
      `Cannot write to the cache (${messageOf(cause)}). Set FINDKIT_CACHE_DIR to a writable folder with free space.`,
      { cause },
    );
  }
}
