import { FindKitError, hasCode, messageOf } from "../../values/error";
import type { Client } from "../client";
import { hostOf } from "../node/lag";
import { lazily } from "../seam/lazily";
import { served } from "../seam/served";
import { heightOf, type RestBlockEvents } from "./blocks";
import { decodeOtherEvent, decodeOwnEvent, type EventType } from "./decoding";
import type { BlockEvent, Decoded, UndecodedEvent } from "./place";

export type { BlockEvent, UndecodedEvent };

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

const translated = served<(client: Client, decoded: Decoded, types: EventType[]) => Promise<Decoded>>(
  async (_, decoded) => decoded,
  lazily(() => import("./publicFind/reading").then(({ inWindow }) => inWindow)),
);

/** Decodes and orders what a node gave for a run of heights. A height may be listed once for each type. */
export async function toWindow(client: Client, blocks: RestBlockEvents[], types: EventType[]): Promise<EventWindow> {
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
  const decoded = await translated(client, { items: inOrder(items), undecoded: inOrder(undecoded) }, types);
  return { ...decoded, cursor: last + 1, lastBlockId: ids.get(last) ?? "" };
}

export function twoIds(client: Client, height: number): FindKitError {
  return new FindKitError("UNEXPECTED_RESPONSE", `${hostOf(client)} gave two ids for block ${height}.`);
}

/** For a reader that has only `onError` to tell. */
export function leftOut(event: UndecodedEvent): FindKitError {
  const message = `A ${event.type} in block ${event.blockHeight} is left out: a value is missing or out of range.`;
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
