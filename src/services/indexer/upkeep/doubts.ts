import type { Changes } from "../changes";
import type { Sql } from "../database/database";
import { toJson } from "../stored";

// A doubt is a reason to ask the chain about a listing before its turn.

/** Reasons that never pass. */
export const FINAL = "'cancelled', 'soldElsewhere', 'expired', 'halted'";

/** Whether the order `o` is a listing that is alive or can revive, and whose check is not known to abort. */
export const CHECKED = `o.maker = o.seller and coalesce(o.dead_reason, '') not in (${FINAL}, 'assetBroken')`;

/** Lower comes first, so that a rule for a whole tenant does not hold up one NFT that has moved. */
const RANKS = { moved: 0, subject: 1, tenant: 2 };

function doubt(sql: Sql, rank: number, matches: string, causes: unknown[]): Promise<unknown> {
  return sql.query(
    `insert into doubts as kept (order_id, rank, height)
     select o.id, ${rank}, max(cause.height)
     from jsonb_to_recordset($1::text::jsonb) as cause(tenant text, subject text, height bigint)
     join orders o on ${matches} where ${CHECKED} group by o.id
     on conflict (order_id) do update
     set rank = least(kept.rank, excluded.rank), height = greatest(kept.height, excluded.height)`,
    [toJson(causes)],
  );
}

/** `subject` is an NFT's uuid. */
export async function doubtMoved(sql: Sql, moves: { subject: string; height: number }[]): Promise<void> {
  if (moves.length > 0) await doubt(sql, RANKS.moved, "o.subject = cause.subject", moves);
}

export async function doubtRuled(sql: Sql, { rules }: Changes): Promise<void> {
  // An operator can change one rule any number of times.
  const latest = new Map(rules.map(({ seq, ...rule }) => [toJson(rule), { ...rule, height: seq >> 32n }]));
  const causes = [...latest.values()];
  const bans = causes.filter(({ tenant, subject }) => tenant !== null && subject !== null);
  const blocks = causes.filter(({ tenant }) => tenant === null);
  const options = causes.filter(({ subject }) => subject === null);
  if (bans.length > 0) await doubt(sql, RANKS.subject, "o.maker = cause.subject and o.tenant = cause.tenant", bans);
  if (blocks.length > 0)
    await doubt(sql, RANKS.subject, "cause.subject in (o.maker, o.asset_type, o.token, o.way)", blocks);
  if (options.length > 0) await doubt(sql, RANKS.tenant, "o.tenant = cause.tenant", options);
}
