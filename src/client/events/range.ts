import { FindKitError, quote } from "../../values/error";
import type { Client, ReadOptions } from "../client";
import { afterOwnWrites, latestBlock } from "../node/blocks";
import { behind, outlastLag } from "../node/lag";
import { served } from "../seam/served";
import { fetchEventBlocks, HEIGHTS_A_REQUEST, type RestBlockEvents } from "./blocks";
import { decodeOwnEvent, type EventType, type FindKitEvent, fullEventType, isEventType } from "./decoding";
import { nodeAt, type Source, waitOutStall } from "./history";
import * as publicFind from "./publicFind";

/** An event, and where on the chain it is. */
export type BlockEvent<Type extends EventType = EventType> = FindKitEvent<Type> & {
  blockId: string;
  blockHeight: number;
  blockTime: Date;
  transactionIndex: number;
};

export interface EventPage<Type extends EventType = EventType> {
  /** In the order in which they happened. */
  items: BlockEvent<Type>[];
  /** The first height that was not read. Pass it as `from` to go on. */
  cursor: number;
}

export interface EventWindow<Type extends EventType = EventType> extends EventPage<Type> {
  /** Of the block before `cursor`. */
  lastBlockId: string;
}

/**
 * Reads from `from` up to `to` or the sealed head, a window at a time, and leaves out no block. It ends early only if
 * the node has not got to the last blocks, and this client wrote in none of them.
 */
export async function* readWindows<Type extends EventType>(
  client: Client,
  types: readonly Type[],
  { from, to = Infinity, signal }: { from: number; to?: number } & ReadOptions,
): AsyncGenerator<EventWindow<Type>, void> {
  const fullTypes = checkTypes(client, types);
  checkHeight("from", from);
  if (to !== Infinity) checkHeight("to", to);
  // A real node refuses a start past its head.
  const head = (await latestBlock(client, "sealed", { signal })).height;
  const last = Math.min(to, head);
  const written = await afterOwnWrites(client, signal, async (block) => block?.height ?? -1);

  for (let start = from; start <= last;) {
    const source = nodeAt(client, start, head);
    const end = Math.min(start + HEIGHTS_A_REQUEST - 1, last, source.head);
    const window = await outlastLag(client, signal, async () => {
      const read = await readWindow(source, fullTypes, start, end, signal);
      if (read === null && start <= written) throw behind(client, `has no events yet for block ${start}`);
      return read;
    });
    if (window === null) return;
    yield window as EventWindow<Type>;
    start = window.cursor;
  }
}

/** Returns the types as Flow writes them. */
export const checkTypes = served((client, types: readonly EventType[]): string[] => {
  if (!Array.isArray(types) || types.length === 0) {
    throw new FindKitError("INVALID_ARGUMENT", 'types must list at least one event, such as "FIND.Register".');
  }
  return [...new Set<EventType>(types)].map((type) => {
    if (!isEventType(type)) throw new FindKitError("INVALID_ARGUMENT", `${quote(type)} is not an event of findkit.`);
    const fullType = fullEventType(client, type);
    if (fullType === null)
      throw new FindKitError("NOT_ON_THIS_DEPLOYMENT", `\`contracts\` has no address for ${type}.`);
    return fullType;
  });
}, publicFind.checkTypes);

/** The blocks from `start` on that the node gives for every type. Null if it has not got to `start` yet. */
async function readWindow(
  source: Source,
  fullTypes: string[],
  start: number,
  wantedEnd: number,
  signal: AbortSignal | undefined,
): Promise<EventWindow | null> {
  let end = wantedEnd;
  let lastBlockId = "";
  const items: BlockEvent[] = [];
  for (const type of fullTypes) {
    // A node leaves out what it lacks without a word, but lists empty blocks, so only a listed height has been read.
    const blocks = new Map<number, RestBlockEvents>();
    let next = start;
    for (let attempt = 0; next <= end;) {
      const asked = next;
      const reply = await fetchEventBlocks(source.node, type, asked, end, signal);
      for (const block of reply.blocks) blocks.set(Number(block.block_height), block);
      while (next <= end && blocks.has(next)) next++;
      if (next > asked) continue;
      // What is whole is handed over first, and the next window starts at the gap.
      if (next > start) break;
      if (!(await waitOutStall(source, { type, height: start, reply }, attempt++, signal))) return null;
    }
    end = next - 1;
    lastBlockId = (blocks.get(end) as RestBlockEvents).block_id;
    for (const block of blocks.values()) for (const event of eventsIn(source.node, block)) items.push(event);
  }
  const inOrder = (a: BlockEvent, b: BlockEvent): number =>
    a.blockHeight - b.blockHeight || a.transactionIndex - b.transactionIndex || a.eventIndex - b.eventIndex;
  return { items: items.filter((event) => event.blockHeight <= end).sort(inOrder), cursor: end + 1, lastBlockId };
}

function eventsIn(client: Client, block: RestBlockEvents): BlockEvent[] {
  const where = {
    blockId: block.block_id,
    blockHeight: Number(block.block_height),
    blockTime: new Date(block.block_timestamp),
  };
  return (block.events ?? []).flatMap((raw) => {
    const event = decodeOwnEvent(client, raw);
    return event === null ? [] : [{ ...event, ...where, transactionIndex: Number(raw.transaction_index) }];
  });
}

function checkHeight(name: string, height: number): void {
  if (!Number.isSafeInteger(height) || height < 0) {
    throw new FindKitError("INVALID_ARGUMENT", `${name} is ${quote(height)}. Give a block height.`);
  }
}
