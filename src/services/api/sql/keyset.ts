import { z } from "zod";
import { invalid } from "../../../values/error";
import { parseJson } from "../../../values/json";
import { time } from "../protocol/shapes";
import { type Fragment, q } from "./statement";

const KEYS = {
  integer: z.string().refine((key) => /^-?\d{1,19}$/.test(key) && BigInt.asIntN(64, BigInt(key)) === BigInt(key)),
  decimal: z.string().regex(/^\d{1,20}(\.\d{1,30})?$/),
  text: z.string(),
  time,
  uuid: z.uuid(),
  position: z.string().regex(/^\d{1,9}$/),
};

export type KeyType = keyof typeof KEYS;

export const DIRECTIONS: Record<"asc" | "desc", { direction: Fragment; beyond: Fragment }> = {
  asc: { direction: q`asc`, beyond: q`>` },
  desc: { direction: q`desc`, beyond: q`<` },
};

/** A cursor holds the last row's place in an order, so rows that come and go do not shift the next page. */
export class Keyset {
  /** The place to go on from. Null on the first page. */
  readonly after: string[] | null;

  constructor(
    private readonly ordering: string,
    types: KeyType[],
    private readonly request: { cursor?: string | null; limit: number },
  ) {
    this.after = typeof request.cursor === "string" ? decode(request.cursor, ordering, types) : null;
  }

  /** One more than a page, which tells whether there is another. */
  get rowsToRead(): number {
    return this.request.limit + 1;
  }

  page<Row>(rows: Row[], placeOf: (row: Row) => string[]): { rows: Row[]; cursor: string | null } {
    const { limit } = this.request;
    const last = rows.length > limit ? rows[limit - 1] : undefined;
    return {
      rows: rows.slice(0, limit),
      cursor: last ? Buffer.from(JSON.stringify([this.ordering, ...placeOf(last)])).toString("base64url") : null,
    };
  }
}

/** The search that a cursor says it is from. */
export function orderingOf(cursor: string): unknown {
  const parts = partsOf(cursor);
  return Array.isArray(parts) ? parts[0] : undefined;
}

function partsOf(cursor: string): unknown {
  return parseJson(Buffer.from(cursor, "base64url").toString());
}

function decode(cursor: string, ordering: string, types: KeyType[]): string[] {
  try {
    const shape = z.tuple([z.literal(ordering), ...types.map((type) => KEYS[type])]);
    return shape.parse(partsOf(cursor)).slice(1) as string[];
  } catch {
    throw invalid("cursor is not from this search. Pass the one that the last page gave, with the same sort.");
  }
}
