import { createHash } from "node:crypto";
import { jsonOf } from "../../../values/json";
import { Changes } from "../changes";
import type { Sql } from "../database/database";
import { toJson } from "../stored";
import { writeChanges } from "../writeChanges";
import { RANKS, writeMarks } from "./marks";
import type { Reader, Writing } from "./reader";

// The line of what is to be read, and what becomes of the answers.

/** Keys that are read together. */
export interface Lot {
  reader: Reader;
  keys: string[];
  hasFailedAlone: boolean;
  /** The last indexed height when it was taken. */
  height: number;
}

const PARTS_AFTER_A_FAILURE = 4;

/** What an event has asked for comes first. Otherwise it is the first of `readers` that has anything due. */
export async function nextLot(
  sql: Sql,
  readers: Reader[],
  height: number,
  fromRank = RANKS.asked,
): Promise<Lot | null> {
  const [head] = await sql.query<{ part: string; batch: number | null }>(
    `select turns.part, first.batch from unnest($1::text[]) with ordinality as turns (part, turn), lateral (
       select rank, batch from readings where part = turns.part and rank >= $2 order by rank, tried_at limit 1) first
     order by first.rank > ${RANKS.asked}, turn limit 1`,
    [readers.map(({ part }) => part), fromRank],
  );
  const reader = readers.find(({ part }) => part === head?.part);
  if (head === undefined || reader === undefined) return null;
  const rows = await sql.query<{ key: string }>(
    `select key from readings where part = $1 and rank >= $4 and batch is not distinct from $2::smallint
     order by rank, tried_at limit $3`,
    [reader.part, head.batch, Math.max(head.batch ?? reader.most, 1), fromRank],
  );
  return { reader, keys: rows.map(({ key }) => key), hasFailedAlone: head.batch === 0, height };
}

/** Unless the last round is still going on. */
export async function beginRound(sql: Sql, reader: Reader, height: number): Promise<void> {
  const { part, firstKey, isReadOnce = false } = reader;
  if (firstKey !== undefined) await writeMarks(sql, [{ part, key: firstKey }]);
  await sql.query(
    `update readings set rank = ${RANKS.round} where part = $1 and rank is null and tried_at < $2 and (batch = 0 or not $3)
       and not exists (select from readings where part = $1 and rank = ${RANKS.round})`,
    [part, height, isReadOnce],
  );
}

export async function isSettled(sql: Sql, height: number): Promise<boolean> {
  const due = await sql.query(`select from readings where rank = ${RANKS.asked} and changed_at <= $1 limit 1`, [
    height,
  ]);
  return due.length === 0;
}

/** A key with an event since the lot was taken stays due, since its answer may be from before that. */
export async function writeAnswers(sql: Sql, { reader, keys, height }: Lot, answers: unknown[]): Promise<void> {
  const digests = keys.map((key, at) => ({
    key,
    digest: createHash("sha256").update(jsonOf(answers[at])).digest("base64"),
  }));
  const changed = await sql.query<{ key: string }>(
    `with given as (select * from jsonb_to_recordset($1::text::jsonb) as given(key text, digest text)),
     settled as (
       update readings kept set rank = null, batch = null, tried_at = $3, digest = given.digest from given
       where kept.part = $2 and kept.key = given.key and kept.changed_at <= $3
     ) select key from readings kept join given using (key)
     where kept.part = $2 and kept.changed_at <= $3 and kept.digest is distinct from given.digest`,
    [toJson(digests), reader.part, height],
  );
  const found = changed.map(({ key }): [string, unknown] => [key, answers[keys.indexOf(key)]]);
  if (found.length > 0) await writing(sql, height, (each) => reader.write(found, each));
}

/**
 * The keys go to the back of the line, in smaller lots. One that aborts alone is given up until its next event or
 * round, and so is one that fails alone twice in another way, though that condemns nothing.
 */
export async function writeFailure(sql: Sql, lot: Lot, hasAborted: boolean): Promise<void> {
  const { reader, keys, height } = lot;
  const isAlone = keys.length === 1;
  await sql.query(
    `update readings set batch = $3, tried_at = $4, digest = null, rank = case when $5 and changed_at <= $4 then null else rank end
     where part = $1 and key = any ($2)`,
    [
      reader.part,
      keys,
      isAlone ? 0 : Math.ceil(keys.length / PARTS_AFTER_A_FAILURE),
      height,
      isAlone && (hasAborted || lot.hasFailedAlone),
    ],
  );
  if (isAlone && hasAborted) await writing(sql, height, (each) => reader.giveUp?.(keys[0] ?? "", each));
}

async function writing(sql: Sql, height: number, work: (writing: Writing) => unknown): Promise<void> {
  const changes = new Changes();
  await work({ sql, changes, height });
  const [{ seq } = { seq: "0" }] = await sql.query<{ seq: string }>(
    "select coalesce(max(seq), 0) + 1 as seq from events",
  );
  // A point in time is the last event's seq, so a change to a profile needs one of its own.
  if (changes.touched.size > 0)
    changes.add("events", { seq, type: "read", transaction_id: "", at: new Date(), data: {} });
  await writeChanges(sql, changes, BigInt(seq));
  await writeMarks(sql, changes.marks);
}
