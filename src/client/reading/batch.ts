import { throwIfAborted, unlessAborted } from "./abort";
import type { Client, ReadOptions } from "./client";

export type LoadMany<Result> = (client: Client, keys: string[], options?: ReadOptions) => Promise<Result[]>;
export type LoadOne<Result> = (client: Client, key: string, options?: ReadOptions) => Promise<Result>;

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
    const loaded = await load(chunk);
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
