import { FindKitError, quote } from "../../values/error";
import type { Client, ReadOptions } from "../client";

export interface Page<Item> {
  /** May hold fewer than `limit`, even none, before the last page. */
  items: Item[];
  /** Asks for the next page. Null on the last. */
  cursor: string | null;
}

export interface PageOptions extends ReadOptions {
  cursor?: string | null;
  /** 1 to 100. Default 50. */
  limit?: number;
}

export interface List<Options, Item> {
  (client: Client, options: Options & PageOptions): Promise<Page<Item>>;
  /** Every item, fetched a page at a time. */
  all(client: Client, options: Options & PageOptions): AsyncGenerator<Item, void>;
}

/** What a paged script takes, beside its own arguments. */
export interface Position {
  cursor: bigint | null;
  limit: number;
}

type LoadPage<Options, Item> = (
  client: Client,
  options: Options & ReadOptions,
  position: Position,
) => Promise<{ items: Item[]; cursor: bigint | null }>;

const MAX_LIMIT = 100;

/* @__NO_SIDE_EFFECTS__ */
export function list<Options, Item>(load: LoadPage<Options, Item>): List<Options, Item> {
  async function page(client: Client, options: Options & PageOptions): Promise<Page<Item>> {
    const given = { ...options };
    const { items, cursor } = await load(client, given, positionOf(given));
    return { items, cursor: cursor?.toString() ?? null };
  }
  async function* all(client: Client, options: Options & PageOptions): AsyncGenerator<Item, void> {
    let cursor = options?.cursor ?? null;
    do {
      const next = await page(client, { limit: MAX_LIMIT, ...options, cursor });
      yield* next.items;
      cursor = next.cursor;
    } while (cursor !== null);
  }
  return Object.assign(page, { all });
}

/** Pages a list that the chain can only give whole. */
export function pageOf<Item>(items: Item[], { cursor, limit }: Position): { items: Item[]; cursor: bigint | null } {
  const start = Number(cursor ?? 0);
  const end = start + limit;
  return { items: items.slice(start, end), cursor: end < items.length ? BigInt(end) : null };
}

function positionOf({ cursor = null, limit = 50 }: PageOptions): Position {
  if (!Number.isInteger(limit) || limit < 1 || limit > MAX_LIMIT) {
    throw new FindKitError("PAGE_SIZE_INVALID", `A page holds 1 to ${MAX_LIMIT} items, not ${quote(limit)}.`);
  }
  if (cursor !== null && !/^\d{1,20}$/.test(cursor)) {
    throw new FindKitError("INVALID_ARGUMENT", `cursor is ${quote(cursor)}. Pass the one that the last page gave.`);
  }
  return { cursor: cursor === null ? null : BigInt(cursor), limit };
}
