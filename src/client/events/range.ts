import { FindKitError, quote } from "../values/error";
import { latestBlock } from "./blocks";
import type { Client, ReadOptions } from "./client";
import {
  decodeOwnEvent,
  type EventType,
  type FindKitEvent,
  fullEventType,
  isEventType,
  type RestEvent,
} from "./events";
import { request } from "./http";
import { assertOwnDeployment } from "./source";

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

interface RestBlockEvents {
  block_id: string;
  block_height: string;
  block_timestamp: string;
  events?: RestEvent[];
}

/** The most that a node gives in one reply. */
const HEIGHTS_A_REQUEST = 250;

/** Reads from `from` up to `to` or the sealed head, a window at a time. */
export async function* readWindows<Type extends EventType>(
  client: Client,
  types: readonly Type[],
  { from, to = Infinity, signal }: { from: number; to?: number } & ReadOptions,
): AsyncGenerator<EventPage<Type>, void> {
  const fullTypes = checkTypes(client, types);
  checkHeight("from", from);
  if (to !== Infinity) checkHeight("to", to);
  // A real node refuses a start past its head.
  const last = Math.min(to, (await latestBlock(client, "sealed", { signal })).height);
  for (let start = from; start <= last;) {
    const page = await readWindow(client, fullTypes, start, Math.min(start + HEIGHTS_A_REQUEST - 1, last), signal);
    if (page.cursor === start) return;
    yield page as EventPage<Type>;
    start = page.cursor;
  }
}

/** Returns the types as Flow writes them. */
export function checkTypes(client: Client, types: readonly EventType[]): string[] {
  assertOwnDeployment(client, "Reading events");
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
}

async function readWindow(
  client: Client,
  fullTypes: string[],
  start: number,
  wantedEnd: number,
  signal: AbortSignal | undefined,
): Promise<EventPage> {
  let end = wantedEnd;
  const items: BlockEvent[] = [];
  for (const type of fullTypes) {
    const path = `/v1/events?type=${type}&start_height=${start}&end_height=${end}`;
    const blocks = await request<RestBlockEvents[]>(client, path, { signal, fits: Array.isArray }).catch(
      (error: unknown) => {
        // Behind a load balancer, this node can lag the one that told us the head.
        if (error instanceof FindKitError && error.code === "NODE_REFUSED" && BEHIND.test(error.message)) return [];
        throw error;
      },
    );
    // A node cuts a range silently, but lists empty blocks too, so the heights in its reply are those that it read.
    end = Math.min(end, Math.max(start - 1, ...blocks.map((block) => Number(block.block_height))));
    if (end < start) break;
    for (const block of blocks) for (const event of eventsIn(client, block)) items.push(event);
  }
  const inOrder = (a: BlockEvent, b: BlockEvent): number =>
    a.blockHeight - b.blockHeight || a.transactionIndex - b.transactionIndex || a.eventIndex - b.eventIndex;
  return { items: items.filter((event) => event.blockHeight <= end).sort(inOrder), cursor: end + 1 };
}

const BEHIND = /start height.*greater than/i;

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
