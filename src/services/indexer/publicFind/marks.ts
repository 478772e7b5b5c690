import type { Address } from "../../../values/address";
import type { Changes, Mark } from "../changes";
import type { Sql } from "../database/database";
import type { Context } from "../handlers/handler";
import { inJsonBatches } from "../stored";

/** What is read of each account that the index knows of. Each part has its own script, so that it fails alone. */
const OF_AN_ACCOUNT = ["profile", "names", "follows", "thoughtIds", "listings"] as const;

export type Part = (typeof OF_AN_ACCOUNT)[number] | "thought" | "alias" | "census";

/** Lower comes first. */
export const RANKS = { asked: 0, found: 1, round: 2 };

/** Each account has all its parts read, unless it is known already. */
export function sight({ marks }: Changes, ...accounts: Address[]): void {
  for (const key of accounts) for (const part of OF_AN_ACCOUNT) marks.push({ part, key });
}

/** For an event that tells all that it changed. */
export function told(part: Part, key: string, { changes, seq }: Context): void {
  changes.marks.push({ part, key, height: Number(seq >> 32n) });
}

/** For an event that leaves something untold. */
export function untold(part: Part, key: string, { changes, seq }: Context): void {
  changes.marks.push({ part, key, height: Number(seq >> 32n), rank: RANKS.asked });
}

/** For what another answer has put in doubt. */
export function readAgain({ marks }: Changes, part: Part, key: string): void {
  marks.push({ part, key, rank: RANKS.found });
}

export function thoughtKey(author: Address, id: bigint): string {
  return `${author} ${id}`;
}

/**
 * A profile counts as private until it has been read. `accounts` is SQL of ours that gives a column `key`.
 * The date of one that the index never saw made is unknown, and is given as the start of 1970.
 */
export function addUnreadProfiles(accounts: string): string {
  return `insert into profiles (address, id, created_at, name, description, avatar, location, tags, links, is_private)
    select key, nextval('unseen_places'), 'epoch', '', '', '', '', '{}', '[]', true from ${accounts} on conflict do nothing`;
}

export async function writeMarks(sql: Sql, marks: readonly Mark[]): Promise<void> {
  const given = `(select part, key, max(height) as height, min(rank) as rank
    from jsonb_to_recordset($1::text::jsonb) as mark(part text, key text, height bigint, rank smallint) group by 1, 2) given`;
  for (const batch of inJsonBatches(marks)) {
    await sql.query(
      `with fresh as (
         insert into readings (part, key, rank) select part, key, ${RANKS.found} from ${given}
         on conflict do nothing returning part, key
       ) ${addUnreadProfiles("fresh where part = 'profile'")}`,
      [batch],
    );
    await sql.query(
      `update readings kept
       set rank = least(kept.rank, given.rank), changed_at = greatest(kept.changed_at, given.height), digest = null
       from ${given} where (kept.part, kept.key) = (given.part, given.key) and coalesce(given.height, given.rank) is not null`,
      [batch],
    );
  }
}
