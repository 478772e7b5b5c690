import type { Sql } from "../database/database";
import { toJson } from "../stored";
import { CHECKED, FINAL } from "./doubts";

// The listings that are to be checked against the chain, and what the checks found.

export interface Entry {
  id: string;
  /** The id that the kit knows it by. */
  orderId: string;
  /** As the index keeps it. */
  collection: string;
  /** An answer from before this block says nothing about it. */
  height: number;
}

export interface Verdict {
  id: string;
  reason: string | null;
}

/** The cheapest few, since the next sets the floor as soon as one is found dead. */
const NEAR_FLOOR = 4;

const ENTRY = `o.id, coalesce(o.public_id, o.id::text) as "orderId", o.asset_type as collection,
  greatest(o.seq >> 32, (select height from doubts where order_id = o.id))::int as height`;

export function readDoubted(sql: Sql, except: string[], limit: number): Promise<Entry[]> {
  return sql.query(
    `select ${ENTRY} from doubts d join orders o on o.id = d.order_id
     where o.asset_type <> all ($1) order by d.rank, d.height limit $2`,
    [except, limit],
  );
}

/** For each of the next collections and tokens after `after`, in a circle. */
export async function readNearFloors(
  sql: Sql,
  after: string[],
  floors: number,
): Promise<{ entries: Entry[]; last: string[] }> {
  const next = (type: string, token: string): string => `select asset_type, token from orders
    where listed and end_price is null and (asset_type, token) > (${type}, ${token}) order by 1, 2 limit 1`;
  const pairs = await sql.query<{ asset_type: string; token: string }>(
    `with recursive pairs as (
       (${next("$1", "$2")}) union all select next.* from pairs, lateral (${next("pairs.asset_type", "pairs.token")}) next
     ) select * from pairs limit $3`,
    [after[0] ?? "", after[1] ?? "", floors],
  );
  const entries = await sql.query<Entry>(
    `select ${ENTRY} from jsonb_to_recordset($1::text::jsonb) as pair(asset_type text, token text), lateral (
       select * from orders where listed and end_price is null and asset_type = pair.asset_type and token = pair.token
         and way = 'sale' and reserved_for is null
       order by price, id limit ${NEAR_FLOOR}) o`,
    [toJson(pairs)],
  );
  const last = pairs[floors - 1];
  return { entries, last: last === undefined ? [] : [last.asset_type, last.token] };
}

/** The next in a round of all listings, which goes on from where it was after a restart. */
export async function takeNextInRound(sql: Sql, limit: number): Promise<{ entries: Entry[]; ended: boolean }> {
  const found = await sql.query<Entry>(
    `select ${ENTRY} from orders o
     where o.id > coalesce((select after_id from listing_round), 0) and ${CHECKED} order by o.id limit $1`,
    [limit + 1],
  );
  const ended = found.length <= limit;
  await sql.query(
    `insert into listing_round (after_id) values ($1) on conflict (only_row) do update set after_id = excluded.after_id
     where listing_round.after_id <> excluded.after_id`,
    [ended ? 0 : found[limit - 1]?.id],
  );
  return { entries: found.slice(0, limit), ended };
}

/** Listings whose check aborts. */
export function readBroken(sql: Sql, where: { after?: string; collection?: string }, limit: number): Promise<Entry[]> {
  return sql.query(
    `select ${ENTRY} from orders o
     where o.dead_reason = 'assetBroken' and o.id > $1 and o.asset_type = coalesce($2, o.asset_type) order by o.id limit $3`,
    [where.after ?? "0", where.collection ?? null, limit],
  );
}

/** `height` is one that the verdicts are no older than. */
export async function writeVerdicts(sql: Sql, verdicts: Verdict[], height: number): Promise<void> {
  await sql.query(
    `with settled as (delete from doubts where order_id = any ($2::bigint[]) and height <= $3)
     update orders o set dead_reason = verdict.reason from jsonb_to_recordset($1::text::jsonb) as verdict(id bigint, reason text)
     where o.id = verdict.id and o.dead_reason is distinct from verdict.reason
       and coalesce(o.dead_reason, '') not in (${FINAL})`,
    [toJson(verdicts), verdicts.map(({ id }) => id), height],
  );
  // Or they would stay at the head of the line, since no ordinary check takes these.
  const broken = verdicts.filter(({ reason }) => reason === "assetBroken").map(({ id }) => id);
  if (broken.length > 0) await sql.query("delete from doubts where order_id = any ($1::bigint[])", [broken]);
}

export async function writeCollectionBroken(sql: Sql, collection: string): Promise<void> {
  await sql.query(
    `with broken as (update orders o set dead_reason = 'assetBroken' where o.asset_type = $1 and ${CHECKED} returning id)
     delete from doubts where order_id in (select id from broken)`,
    [collection],
  );
}

export async function fullTypeOf(sql: Sql, collection: string): Promise<string> {
  const [row] = await sql.query<{ type: string }>("select type from long_types where key = $1", [collection]);
  return row?.type ?? collection;
}
