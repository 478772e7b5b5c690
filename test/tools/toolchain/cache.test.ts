import { mkdirSync, readdirSync, utimesSync, writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { cacheDirectory, ensureCached, findCached } from "../../../src/tools/toolchain/install/cache";
import { scratchFolder, startHost } from "./support";

function emptyCache() {
  const cache = scratchFolder();
  const fill = jest.fn((staging: string) => writeFile(join(staging, "whole"), ""));
  return { cache, fill, env: { FINDKIT_CACHE_DIR: cache }, workshop: join(cache, ".partial", "entry") };
}

test("the cache is the setting, else in the user's own folder", () => {
  expect(cacheDirectory({ FINDKIT_CACHE_DIR: "/chosen", HOME: "/home/a" })).toBe("/chosen");
  expect(cacheDirectory({ HOME: "/home/a" })).toMatch(/^\/home\/a\/.*findkit$/);
});

test("concurrent and later callers share one fill", async () => {
  const { cache, fill, env, workshop } = emptyCache();
  const entries = await Promise.all([1, 2, 3, 4].map(() => ensureCached("entry", fill, { env })));
  entries.push(await ensureCached("entry", fill, { env }));
  expect(new Set(entries)).toEqual(new Set([join(cache, "entry")]));
  expect(fill).toHaveBeenCalledTimes(1);
  expect(readdirSync(workshop)).toEqual([]);
});

test("a failed fill passes its error on and leaves nothing", async () => {
  const { fill, env, workshop } = emptyCache();
  const error = new Error("failed");
  const failing = (staging: string) => fill(staging).then(() => Promise.reject(error));
  await expect(ensureCached("entry", failing, { env })).rejects.toBe(error);
  expect(findCached("entry", env)).toBeNull();
  expect(readdirSync(workshop)).toEqual([]);
});

test("a caller waits for another process, says so, and takes its result", async () => {
  const { fill, env } = emptyCache();
  const other = await startHost("fillHalf.ts", [], env);
  const entry = await ensureCached("entry", fill, { env, onProgress: () => other.process.stdin.end("\n") });
  expect(readdirSync(entry)).toEqual(["first-half", "second-half"]);
  expect(fill).not.toHaveBeenCalled();
});

test.each(["SIGINT", "SIGKILL"] as const)("a fill cut short by %s is cleared and redone", async (signal) => {
  const { fill, env, workshop } = emptyCache();
  const other = await startHost("fillHalf.ts", [], env);
  other.process.kill(signal);
  expect(await other.exited).toEqual([null, signal]);
  expect(findCached("entry", env)).toBeNull();

  const onProgress = jest.fn();
  expect(readdirSync(await ensureCached("entry", fill, { env, onProgress }))).toEqual(["whole"]);
  expect(onProgress).not.toHaveBeenCalled();
  expect(readdirSync(workshop)).toEqual([]);
});

test("a suspended process loses the lock, and publishes nothing when it wakes", async () => {
  const { fill, env, workshop } = emptyCache();
  const other = await startHost("fillHalf.ts", [], env);
  other.process.kill("SIGSTOP");
  utimesSync(join(workshop, "lock"), 0, 0);
  const wakeItMidway = async (staging: string) => {
    other.process.kill("SIGCONT");
    other.process.stdin.end("\n");
    await fill(staging);
  };
  const entry = await ensureCached("entry", wakeItMidway, { env });
  expect(await other.exited).toEqual([0, null]);
  expect(readdirSync(entry)).toEqual(["whole"]);
});

test("waiting can be cancelled", async () => {
  const { fill, env, workshop } = emptyCache();
  mkdirSync(workshop, { recursive: true });
  writeFileSync(join(workshop, "lock"), "1\nanother-machine");
  const waiting = ensureCached("entry", fill, { env, signal: AbortSignal.timeout(100) });
  await expect(waiting).rejects.toMatchObject({ name: "TimeoutError" });
});

test.each(["", "..", "a/b", ".partial"])("the key %j is refused", async (key) => {
  const { fill, env } = emptyCache();
  await expect(ensureCached(key, fill, { env })).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
});

test("a cache that cannot be written is reported", async () => {
  const { cache, fill } = emptyCache();
  writeFileSync(join(cache, "file"), "");
  const env = { FINDKIT_CACHE_DIR: join(cache, "file") };
  await expect(ensureCached("entry", fill, { env })).rejects.toMatchObject({ code: "EMULATOR_INSTALL_FAILED" });
});
