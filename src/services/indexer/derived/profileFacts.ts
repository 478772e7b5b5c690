import { NORMAL_ADDRESS } from "../../../values/address";
import type { Changes } from "../changes";
import type { Sql } from "../database/database";
import { writeIdentities } from "./identities";

const IDENTITIES_AT_A_TIME = 1000;

/** The accounts whose standing depends on the issuers in `$1`. */
export const ATTESTED = "array(select account from credentials where issuer = any ($1) and slug in ('human', 'score'))";

export function touchedAccounts({ touched }: Changes): string[] {
  // Another network's address is touched too, and can be any text.
  return [...touched].filter((account) => NORMAL_ADDRESS.test(account));
}

/** Brings what profiles are searched by up to date. Only rows that differ are written. */
export async function writeProfileFacts(sql: Sql, changes: Changes): Promise<void> {
  const accounts = touchedAccounts(changes);
  const known = [...new Set([...accounts, ...changes.holders])];
  for (let start = 0; start < known.length; start += IDENTITIES_AT_A_TIME) {
    await writeIdentities(sql, known.slice(start, start + IDENTITIES_AT_A_TIME));
  }
  if (accounts.length > 0) await writeStanding(sql, "$1::text[]", accounts);
  if (changes.issuers.size > 0) await writeStanding(sql, ATTESTED, [...changes.issuers]);
}

const STANDING = `select coalesce(bool_or(c.slug = 'human' and c.value > 0), false) as human,
    max(c.value) filter (where c.slug = 'score') as score
  from credentials c where c.account = p.address and (select true from issuers where address = c.issuer)`;

async function writeStanding(sql: Sql, accounts: string, parameter: string[]): Promise<void> {
  await sql.query(
    `update profiles p set (human, score) = (${STANDING})
     where p.address = any (${accounts})
       and (select (s.human, s.score) is distinct from (p.human, p.score) from (${STANDING}) s)`,
    [parameter],
  );
}
