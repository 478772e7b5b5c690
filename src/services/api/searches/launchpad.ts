import { z } from "zod";
import { parseId } from "../../../values/id";
import type { Reading } from "../protocol/route";
import { pageOf } from "../protocol/shapes";
import { IN_TIME } from "../sql/deadline";
import { Keyset } from "../sql/keyset";
import { MAX_STORED_ID } from "../sql/lookups";
import { allOf, type Fragment, given, q, run } from "../sql/statement";

// What the searches of packs and of the forge share. The row is `t`.

export function launchpadPage<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; cursor: z.ZodNullable<z.ZodString>; backfilling: z.ZodBoolean }> {
  return pageOf(item).extend({ backfilling: z.boolean().describe("True while earlier events are still being read") });
}

interface Newest {
  name: string;
  from: Fragment;
  /** A whole number that rises with time. */
  key: Fragment;
  where: Parameters<typeof allOf>[0];
  /** The item's fields. */
  columns: Fragment;
}

export async function newestFirst<Item>(
  { sql }: Reading,
  request: { cursor?: string | null; limit: number },
  { name, from, key, where, columns }: Newest,
): Promise<{ items: Item[]; cursor: string | null; backfilling: boolean }> {
  const keyset = new Keyset(name, ["integer"], request);
  const conditions = allOf([IN_TIME, ...where, given(keyset.after, ([last]) => q`${key} < ${last}`)]);
  const found = await run<Item & { key?: string }>(
    sql,
    q`select ${key} as key, ${columns}
      from (select * from ${from} t where ${conditions} order by ${key} desc limit ${keyset.rowsToRead}) t order by ${key} desc`,
  );
  const { rows, cursor } = keyset.page(found, (row) => [String(row.key)]);
  for (const row of rows) delete row.key;
  return { items: rows, cursor, backfilling: (await run(sql, q`select from backfills limit 1`)).length > 0 };
}

/** Our own ids count up from 1, and are kept as `bigint`. */
export function hasId(column: Fragment, id: string): Fragment {
  return parseId(id) > MAX_STORED_ID ? q`false` : q`${column} = ${String(parseId(id))}`;
}
