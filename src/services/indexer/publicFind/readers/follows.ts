import { getFollows, type IndexedFollows } from "../../../../generated/publicIndex";
import { toJson } from "../../stored";
import { readAgain, sight } from "../marks";
import { asking, HOUR_MS, type Reader } from "../reader";

const GIVEN = "jsonb_to_recordset($1::text::jsonb) as given(account text, following text[], followers text[])";

/** Each side keeps its own list. A follower who is banned or removed still follows, but is not listed or announced. */
export const followReader: Reader<IndexedFollows> = {
  part: "follows",
  most: 50,
  roundMs: HOUR_MS,
  ask: asking(getFollows, (addresses) => ({ addresses })),
  async write(found, { sql, changes }) {
    const given = [toJson(found.map(([account, lists]) => ({ account, ...lists })))];
    await sql.query(
      `delete from follows f using ${GIVEN} where f.follower = given.account and f.following <> all (given.following)`,
      given,
    );
    const added = await sql.query<{ following: string }>(
      `insert into follows (follower, following, tags, listed, seq)
       select account, unnest(following), '{}', false, 0 from ${GIVEN} on conflict do nothing returning following`,
      given,
    );
    await sql.query(
      `with changed as (
         update follows f set listed = not f.listed from ${GIVEN}
         where f.following = given.account and f.listed <> (f.follower = any (given.followers)) returning f.*
       ) delete from notifications n using changed
       where not changed.listed and (n.account, n.kind, n.ref) = (changed.following, 'followed', changed.follower)`,
      given,
    );
    for (const [, { following, followers }] of found) sight(changes, ...new Set([...following, ...followers]));
    for (const { following } of added) readAgain(changes, "follows", following);
  },
};
