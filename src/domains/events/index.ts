import { checkCount, type Client, type ReadOptions } from "../../client/client";
import type { EventType } from "../../client/events/decoding";
import { type BlockEvent, checkTypes, type EventPage, readWindows } from "../../client/events/range";
import { sleep } from "../../client/node/abort";
import { latestBlock } from "../../client/node/blocks";
import { isTransient } from "../../client/node/http";
import type { FindKitError } from "../../values/error";

export type { BlockEvent, EventPage };

export interface RangeOptions<Type extends EventType> extends ReadOptions {
  types: readonly Type[];
  /** A block height. */
  from: number;
  /** Inclusive. By default, and at most, the sealed head. */
  to?: number;
}

export interface SubscribeOptions<Type extends EventType> {
  types: readonly Type[];
  /** By default the block after the sealed head, as it is when `subscribe` is called. */
  from?: number;
  /** Milliseconds between looks at the head. Default 1,000. */
  interval?: number;
  /** Ends the subscription quietly. */
  signal?: AbortSignal;
  /** Hears of each outage that the subscription is waiting out. */
  onError?: (error: FindKitError) => void;
}

/** The height of the latest sealed block. */
export async function head(client: Client, options?: ReadOptions): Promise<number> {
  return (await latestBlock(client, "sealed", options)).height;
}

/** The sealed events in a range of any length, each once and in order. */
export async function range<Type extends EventType>(
  client: Client,
  options: RangeOptions<Type>,
): Promise<EventPage<Type>> {
  const windows: EventPage<Type>[] = [];
  for await (const window of readWindows(client, options?.types, { ...options })) windows.push(window);
  return { items: windows.flatMap((window) => window.items), cursor: windows.at(-1)?.cursor ?? options.from };
}

/** Sealed events as they happen, each once and in order, across outages. Leave the loop or abort to stop. */
export function subscribe<Type extends EventType>(
  client: Client,
  options: SubscribeOptions<Type>,
): AsyncGenerator<BlockEvent<Type>, void> {
  checkTypes(client, options?.types);
  const interval = checkCount("interval", options.interval ?? 1000);
  const { types, signal, onError } = options;
  // Asked now, since a generator does not start until it is first read.
  const start =
    options.from ??
    head(client, { signal }).then(
      (height) => height + 1,
      () => null,
    );

  async function* follow(): AsyncGenerator<BlockEvent<Type>, void> {
    let from = await start;
    while (!signal?.aborted) {
      try {
        from ??= (await head(client, { signal })) + 1;
        for await (const window of readWindows(client, types, { from, signal })) {
          for (const event of window.items) if (!signal?.aborted) yield event;
          from = window.cursor;
        }
      } catch (error) {
        if (signal?.aborted) return;
        if (!isTransient(error)) throw error;
        onError?.(error);
      }
      await sleep(interval, signal).catch(() => undefined);
    }
  }
  return follow();
}
