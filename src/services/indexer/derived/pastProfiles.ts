import type { Changes } from "../changes";
import type { Sql } from "../database/database";
import { ATTESTED, touchedAccounts } from "./profileFacts";

/**
 * Keeps each profile that the events from `firstSeq` on may change, as it is before them.
 * A search that holds an earlier point in time reads it from there.
 */
export async function keepPastProfiles(sql: Sql, changes: Changes, firstSeq: bigint): Promise<void> {
  const keep = (accounts: string, parameter: string[]): Promise<unknown> =>
    sql.query(
      `insert into past_profiles (id, until_seq, profile)
       select p.id, $2, to_jsonb(p) from profiles p where p.address = any (${accounts}) and not p.is_private
       on conflict do nothing`,
      [parameter, String(firstSeq)],
    );
  const accounts = touchedAccounts(changes);
  if (accounts.length > 0) await keep("$1::text[]", accounts);
  if (changes.issuers.size > 0) await keep(ATTESTED, [...changes.issuers]);
}
