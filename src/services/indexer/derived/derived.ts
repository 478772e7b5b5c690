import type { Changes } from "../changes";
import type { Sql } from "../database/database";
import { inJsonBatches } from "../stored";
import { doubtRuled, FINAL } from "../upkeep/doubts";
import { writeProfileFacts } from "./profileFacts";

/** What follows from other rows, once a run of events from `firstSeq` on has been written. */
export async function writeDerived(sql: Sql, changes: Changes, firstSeq: bigint): Promise<void> {
  // As on the chain, a listing that was bound by then outlives a "cancel all".
  for (const sweeps of inJsonBatches(changes.sweeps)) {
    await sql.query(
      `update orders o set dead_reason = 'cancelled'
       from jsonb_to_recordset($1::text::jsonb) as s(account text, below_id bigint, at timestamptz)
       where o.maker = s.account and o.id < s.below_id and (o.buyer = o.maker or o.bound_at is null or o.bound_at > s.at)`,
      [sweeps],
    );
  }
  // On the public .find a sale ends no other listing for good.
  if (changes.has("sales")) {
    await sql.query(
      `update orders o set dead_reason = 'soldElsewhere' from sales s
       where s.seq >= $1 and s.public_id is null and o.subject = s.subject and o.seq < s.seq and coalesce(o.dead_reason, '') not in (${FINAL})`,
      [String(firstSeq)],
    );
  }
  await doubtRuled(sql, changes);
  for (const replies of inJsonBatches(changes.replies)) {
    await sql.query(
      `insert into notifications (account, kind, ref, actor, thought_id, seq, at)
       select parent.author, 'replied', r.id::text, r.author, r.id, r.seq, r.at
       from jsonb_to_recordset($1::text::jsonb) as r(id bigint, reply_to bigint, author text, seq bigint, at timestamptz)
       join thoughts parent on parent.id = r.reply_to where parent.author <> r.author
       on conflict do nothing`,
      [replies],
    );
  }
  await writeProfileFacts(sql, changes);
}
