import { type CensusPage, getCensus, getNames, type IndexedNames } from "../../../../generated/publicIndex";
import type { Address } from "../../../../values/address";
import { readAgain, sight } from "../marks";
import { asking, HOUR_MS, type Reader } from "../reader";
import { hold } from "../rows";

const NAMES_A_PAGE = 1000;

/** The primary name, names that the index never saw registered, and those that no longer resolve to their holder. */
export const nameReader: Reader<IndexedNames> = {
  part: "names",
  most: 50,
  roundMs: HOUR_MS,
  ask: asking(getNames, async (addresses, sql) => {
    const rows = await sql.query<{ names: string[] }>(
      `select array(select name from names where owner = holder order by name) as names
       from unnest($1::text[]) with ordinality as holders (holder, place) order by place`,
      [addresses],
    );
    return { addresses, known: rows.map(({ names }) => names) };
  }),
  async write(found, { sql, changes }) {
    for (const [account, { primary, leases, lost }] of found) {
      if (lost.length > 0) await sql.query("delete from names where owner = $1 and name = any ($2)", [account, lost]);
      for (const lease of leases) hold(changes, "add", account as Address, lease);
      // It is newer than the name's generation, which is 0.
      if (primary === null) changes.delete("primaries", { account });
      else changes.put("primaries", { account, name: primary, seq: 1 });
      changes.holders.add(account);
    }
  },
};

/** All names, once, which brings their holders into an index that starts late. A key is a page's offset. */
export const censusReader: Reader<CensusPage> = {
  part: "census",
  most: 1,
  roundMs: HOUR_MS,
  isReadOnce: true,
  firstKey: "0",
  ask: asking(getCensus, (keys) => ({ offsets: keys.map(Number), limit: NAMES_A_PAGE })),
  write(found, { changes }) {
    for (const [, { leases, next }] of found) {
      for (const lease of leases) {
        hold(changes, "add", lease.holder, lease);
        sight(changes, lease.holder);
        readAgain(changes, "names", lease.holder);
      }
      if (next !== null) changes.marks.push({ part: "census", key: String(next) });
    }
  },
  warning: "The list of all names cannot be read, so the index knows only of accounts that events and follows lead to",
};
