import { NORMAL_ADDRESS } from "../../../values/address";
import type { Changes } from "../changes";
import type { Sql } from "../database/database";
import { writeIdentities } from "./identities";

/** Brings what profiles are searched by up to date. Only rows that differ are written. */
export async function writeProfileFacts(sql: Sql, { touched, issuers }: Changes, firstSeq: bigint): Promise<void> {
  // Another network's address is touched too, and can be any text.
  const accounts = [...touched].filter((account) => NORMAL_ADDRESS.test(account));
  // Without the upper bound, a table that has no statistics yet would be read whole.
  const holders = await sql.query<{ holder: string }>(
    `select coalesce(data ->> 'newOwner', data ->> 'owner') as holder from events
     where seq between $1 and 9223372036854775807 and type in ('FIND.Register', 'FIND.Moved')`,
    [String(firstSeq)],
  );
  await writeIdentities(sql, [...new Set([...accounts, ...holders.map(({ holder }) => holder)])]);
  if (accounts.length > 0) await writeStanding(sql, "$1::text[]", accounts);
  if (issuers.size > 0) {
    const attested = "array(select account from credentials where issuer = any ($1) and slug in ('human', 'score'))";
    await writeStanding(sql, attested, [...issuers]);
  }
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
