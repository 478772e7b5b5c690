import { FindKitError } from "../../values/error";
import type { Client, ReadOptions } from "../client";
import { throwIfAborted, unlessAborted } from "../node/abort";

export type LoadMany<Result> = (client: Client, keys: string[], options?: ReadOptions) => Promise<Result[]>;
export type LoadOne<Result> = (client: Client, key: string, options?: ReadOptions) => Promise<Result>;

/** Whether a script or transaction met one of Flow's limits, so that less at a time may do. */
export function isTooLarge(error: unknown): boolean {
  return error instanceof FindKitError && ["COMPUTE_LIMIT", "EVENT_LIMIT", "STORAGE_READ_LIMIT"].includes(error.code);
}

/** Loads items in one script, or in halves where their data makes that too much. A failed script costs nothing. */
export async function halving<Item, Result>(
  items: Item[],
  load: (items: Item[]) => Promise<Result[]>,
): Promise<Result[]> {
  try {
    return await load(items);
  } catch (error) {
    if (items.length <= 1 || !isTooLarge(error)) throw error;
    const half = items.length >> 1;
    return [...(await halving(items.slice(0, half), load)), ...(await halving(items.slice(half), load))];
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
