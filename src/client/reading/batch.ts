import { hasCode } from "../../values/error";
import type { Client, ReadOptions } from "../client";
import { throwIfAborted, unlessAborted } from "../node/abort";

export type LoadMany<Result> = (client: Client, keys: string[], options?: ReadOptions) => Promise<Result[]>;
export type LoadOne<Result> = (client: Client, key: string, options?: ReadOptions) => Promise<Result>;

/** Few, since public nodes limit the rate. One that is refused waits before it asks again, which slows them all. */
const LANES = 4;

/** Whether a script or transaction met one of Flow's limits, so that less at a time may do. */
export function isTooLarge(error: unknown): boolean {
  return hasCode(error, "COMPUTE_LIMIT", "EVENT_LIMIT", "STORAGE_READ_LIMIT");
}

/**
 * Loads items in one script, or in halves after a failure that fewer items may not meet. A failed script costs nothing.
 * An item that fails alone goes to `fallBack`, if there is one.
 */
export async function halving<Item, Result>(
  items: Item[],
  load: (items: Item[]) => Promise<Result[]>,
  isOfTheItems: (error: unknown) => boolean = isTooLarge,
  fallBack?: (item: Item) => Promise<Result> | Result,
): Promise<Result[]> {
  try {
    return await load(items);
  } catch (error) {
    if (!isOfTheItems(error)) throw error;
    if (items.length === 1 && fallBack !== undefined) return [await fallBack(items[0] as Item)];
    if (items.length <= 1) throw error;
    const half = items.length >> 1;
    const loadPart = (part: Item[]): Promise<Result[]> => halving(part, load, isOfTheItems, fallBack);
    return [...(await loadPart(items.slice(0, half))), ...(await loadPart(items.slice(half)))];
  }
}

/** Asks once for each distinct key, `size` at a time, and answers in the order given. */
export async function inChunks<Result>(
  keys: readonly string[],
  size: number,
  load: (chunk: string[]) => Promise<Result[]>,
): Promise<Result[]> {
  const distinct = [...new Set(keys)];
  const results = new Map<string, Result>();
  // One after another, since public nodes limit the rate.
  for (let start = 0; start < distinct.length; start += size) {
    const chunk = distinct.slice(start, start + size);
    const loaded = await halving(chunk, load);
    chunk.forEach((key, at) => results.set(key, loaded[at] as Result));
  }
  return keys.map((key) => results.get(key) as Result);
}

/**
 * Loads chunks whose scripts run long, a few at a time, and answers in their order. `onProgress` counts items.
 * After a failure no more are started, and the earliest chunk's is thrown.
 */
export async function inLanes<Item, Result>(
  chunks: readonly Item[][],
  load: (chunk: Item[]) => Promise<Result>,
  onProgress?: (progress: { done: number; total: number }) => unknown,
): Promise<Result[]> {
  const total = chunks.reduce((sum, { length }) => sum + length, 0);
  const queue = chunks.entries();
  const results: Result[] = [];
  const failures = new Map<number, unknown>();
  let done = 0;
  async function work(): Promise<void> {
    for (const [at, chunk] of queue) {
      if (failures.size > 0) return;
      try {
        results[at] = await load(chunk);
        done += chunk.length;
        await onProgress?.({ done, total });
      } catch (error) {
        failures.set(at, error);
      }
    }
  }
  await onProgress?.({ done, total });
  await Promise.all(Array.from({ length: LANES }, work));
  if (failures.size > 0) throw failures.get(Math.min(...failures.keys()));
  return results;
}

/** Runs of at most `size` items. With `weigh`, of at most that weight, or of one item. */
export function chunksOf<Item>(
  items: readonly Item[],
  size: number,
  weigh: (item: Item) => number = () => 1,
): Item[][] {
  const chunks: Item[][] = [];
  let room = 0;
  for (const item of items) {
    const weight = weigh(item);
    if (weight > room) {
      chunks.push([]);
      room = size;
    }
    chunks.at(-1)?.push(item);
    room -= weight;
  }
  return chunks;
}

/** Lets the single look-ups that one client makes in one tick share a call. */
/* @__NO_SIDE_EFFECTS__ */
export function batched<Result>(loadMany: LoadMany<Result>): LoadOne<Result> {
  const open = new WeakMap<Client, { keys: string[]; results: Promise<Result[]> }>();
  return async (client, key, { signal } = {}) => {
    throwIfAborted(signal);
    let batch = open.get(client);
    if (batch === undefined) {
      const keys: string[] = [];
      const results = new Promise((resolve) => setTimeout(resolve, 0)).then(() => {
        open.delete(client);
        return loadMany(client, keys);
      });
      open.set(client, (batch = { keys, results }));
    }
    const position = batch.keys.push(key) - 1;
    // One caller's signal must not cancel the others.
    return (await unlessAborted(batch.results, signal))[position] as Result;
  };
}
