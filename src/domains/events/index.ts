import type { Client, ReadOptions } from "../../client/client";
import type { EventType } from "../../client/events/decoding";
import { checkSettings, Follower, type FollowSettings } from "../../client/events/follower";
import { canWaitOut, outlastBadReplies } from "../../client/events/patience";
import { checkHeight, checkTypes, readWindows } from "../../client/events/range";
import type { StreamState } from "../../client/events/streamKeeper";
import {
  type BlockEvent,
  type EventPage,
  type EventWindow,
  leftOut,
  type UndecodedEvent,
} from "../../client/events/window";
import { sleep } from "../../client/node/abort";
import { latestBlock } from "../../client/node/blocks";
import type { FindKitError } from "../../values/error";

export type { BlockEvent, EventPage, StreamState, UndecodedEvent };

export interface RangeOptions<Type extends EventType> extends ReadOptions {
  types: readonly Type[];
  /** A block height. */
  from: number;
  /** Inclusive. By default, and at most, the sealed head. */
  to?: number;
}

export interface SubscribeOptions<Type extends EventType> extends FollowSettings {
  types: readonly Type[];
  /** By default the block after the sealed head, as it is when `subscribe` is called. */
  from?: number;
  /** Ends the subscription quietly. */
  signal?: AbortSignal;
  /** Hears of each bad reply or outage that is being waited out, and of each event that is left out. */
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
  const windows: EventWindow<Type>[] = [];
  for await (const window of readWindows(client, options?.types, { ...options })) windows.push(window);
  const undecoded = windows.flatMap((window) => window.undecoded);
  return {
    items: windows.flatMap((window) => window.items),
    cursor: windows.at(-1)?.cursor ?? options.from,
    ...(undecoded.length > 0 && { undecoded }),
  };
}

/** Sealed events as they happen, each once and in order, across outages. Leave the loop or abort to stop. */
export function subscribe<Type extends EventType>(
  client: Client,
  options: SubscribeOptions<Type>,
): AsyncGenerator<BlockEvent<Type>, void> {
  const selection = checkTypes(client, options?.types);
  const { interval, stream } = checkSettings(options);
  const { from, signal, onError, onStream } = options;
  const afterHead = async (): Promise<number> =>
    (await outlastBadReplies(client, signal, () => head(client, { signal }))) + 1;
  // Asked now, since a generator does not start until it is first read.
  const asked = from ?? afterHead();
  Promise.resolve(asked).catch(() => undefined);

  /** Null if it was aborted first. */
  async function firstHeight(): Promise<number | null> {
    for (let answer = asked; ; answer = afterHead()) {
      try {
        return await answer;
      } catch (error) {
        if (signal?.aborted) return null;
        if (!canWaitOut(error)) throw error;
        onError?.(error);
      }
      await sleep(interval, signal).catch(() => undefined);
    }
  }

  async function* follow(): AsyncGenerator<BlockEvent<Type>, void> {
    const nextHeight = await firstHeight();
    if (nextHeight === null) return;
    checkHeight("from", nextHeight);
    const settings = { interval, stream, signal, onError, onStream };
    for await (const { window } of new Follower(
      client,
      selection,
      { nextHeight, lastBlockId: null },
      settings,
    ).steps()) {
      for (const event of window?.undecoded ?? []) onError?.(leftOut(event));
      for (const event of window?.items ?? []) if (!signal?.aborted) yield event as BlockEvent<Type>;
    }
  }
  return follow();
}
