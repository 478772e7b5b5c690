import { FindKitError, hasCode, messageOf } from "../../values/error";
import type { Client } from "../client";
import { hostOf } from "../node/lag";
import { heightOf, type RestBlockEvents } from "./blocks";
import { decodeOtherEvent, decodeOwnEvent, type EventType, type FindKitEvent, type OtherEvent } from "./decoding";

interface Place {
  blockId: string;
  blockHeight: number;
  blockTime: Date;
  transactionIndex: number;
}

/** An event, and where on the chain it is. */
export type BlockEvent<Type extends EventType = EventType> = FindKitEvent<Type> & Place;

/** An event with a value that its type here cannot hold, such as an `Int` past 2^53. Its numbers are strings. */
export type UndecodedEvent = OtherEvent & Place;

export interface EventPage<Type extends EventType = EventType> {
  /** In the order in which they happened. */
  items: BlockEvent<Type>[];
  /** The first height that was not read. Pass it as `from` to go on. */
  cursor: number;
  /** The events that are not in `items`, if there are any. */
  undecoded?: UndecodedEvent[];
}

export interface EventWindow<Type extends EventType = EventType> extends Required<EventPage<Type>> {
  /** Of the block before `cursor`. */
  lastBlockId: string;
}

/** Decodes and orders what a node gave for a run of heights. A height may be listed once for each type. */
export function toWindow(client: Client, blocks: RestBlockEvents[]): EventWindow {
  const ids = new Map<number, string>();
  const items: BlockEvent[] = [];
  const undecoded: UndecodedEvent[] = [];
  for (const block of blocks) {
    const [blockId, blockHeight] = [block.block_id, heightOf(block)];
    if ((ids.get(blockHeight) ?? blockId) !== blockId) throw twoIds(client, blockHeight);
    ids.set(blockHeight, blockId);
    for (const raw of block.events ?? []) {
      const blockTime = new Date(block.block_timestamp);
      const place = { blockId, blockHeight, blockTime, transactionIndex: Number(raw.transaction_index) };
      try {
        const event = decodeOwnEvent(client, raw);
        if (event === null) undecoded.push({ ...decodeOtherEvent(raw), ...place });
        else items.push({ ...event, ...place });
      } catch (cause) {
        if (hasCode(cause, "UNEXPECTED_RESPONSE")) throw cause;
        const message = `${hostOf(client)} sent a broken ${raw.type} in block ${blockHeight} (${messageOf(cause)}).`;
        throw new FindKitError("UNEXPECTED_RESPONSE", message, { cause });
      }
    }
  }
  const last = Math.max(...ids.keys());
  return { items: inOrder(items), undecoded: inOrder(undecoded), cursor: last + 1, lastBlockId: ids.get(last) ?? "" };
}

export function twoIds(client: Client, height: number): FindKitError {
  return new FindKitError("UNEXPECTED_RESPONSE", `${hostOf(client)} gave two ids for block ${height}.`);
}

/** For a reader that has only `onError` to tell. */
export function leftOut(event: UndecodedEvent): FindKitError {
  const message = `A ${event.type} in block ${event.blockHeight} is left out: it has a value that is out of range.`;
  return new FindKitError("UNEXPECTED_RESPONSE", message, { cause: event, transactionId: event.transactionId });
}

/** Each once, in the chain's order. */
function inOrder<Event extends UndecodedEvent | BlockEvent>(events: Event[]): Event[] {
  const compare = (a: Event, b: Event): number =>
    a.blockHeight - b.blockHeight || a.transactionIndex - b.transactionIndex || a.eventIndex - b.eventIndex;
  const isRepeat = (event: Event, before: Event | undefined): boolean =>
    before?.transactionId === event.transactionId && compare(before, event) === 0;
  return events.sort(compare).filter((event, at) => !isRepeat(event, events[at - 1]));
}
