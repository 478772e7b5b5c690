import { getThoughtIds, getThoughts, type IndexedThought } from "../../../../generated/publicIndex";
import type { Address } from "../../../../values/address";
import { toJson } from "../../stored";
import { firstOf } from "../clip";
import { sight, thoughtKey } from "../marks";
import { asking, HOUR_MS, type Reader } from "../reader";
import { mediaOf, quotedId, react, thoughtText } from "../rows";

/** Finds thoughts that the index never saw published, and drops those that went with their collection. */
export const thoughtIdReader: Reader<bigint[]> = {
  part: "thoughtIds",
  most: 100,
  roundMs: HOUR_MS,
  ask: asking(getThoughtIds, (addresses) => ({ addresses })),
  async write(found, { sql, changes }) {
    // With its reading gone too, one that comes back is new.
    await sql.query(
      `with gone as (
         delete from thoughts t using jsonb_to_recordset($1::text::jsonb) as given(author text, ids bigint[])
         where t.author = given.author and t.id <> all (given.ids) returning t.author, t.id
       ) delete from readings using gone where part = 'thought' and key = gone.author || ' ' || gone.id`,
      [toJson(found.map(([author, ids]) => ({ author, ids })))],
    );
    for (const [author, ids] of found) {
      for (const id of ids) changes.marks.push({ part: "thought", key: thoughtKey(author as Address, id) });
    }
  },
};

export const thoughtReader: Reader<IndexedThought | null> = {
  part: "thought",
  most: 50,
  roundMs: HOUR_MS,
  isReadOnce: true,
  ask: asking(getThoughts, (keys) => ({
    authors: keys.map((key) => partsOf(key).author),
    ids: keys.map((key) => partsOf(key).id),
  })),
  async write(found, { sql, changes }) {
    const ids = found.flatMap(([key, thought]) => (thought === null ? [] : [String(partsOf(key).id)]));
    await sql.query("delete from reactions where thought_id = any ($1::bigint[])", [ids]);
    // Only the event tells an NFT's name and picture without running its code.
    const shown = await sql.query<{ id: string; nft: object | null }>(
      "select id, nft from thoughts where id = any ($1::bigint[])",
      [ids],
    );
    for (const [key, thought] of found) {
      const { author, id } = partsOf(key);
      if (thought === null) {
        await sql.query("delete from thoughts where id = $1 and author = $2", [String(id), author]);
        continue;
      }
      const look = shown.find((row) => row.id === String(id))?.nft ?? { name: null, thumbnail: null };
      const columns = {
        ...{ id, ...thoughtText(thought), hidden: thought.hidden, quote_of: quotedId(thought.quoteOf) },
        ...{
          created_at: thought.created,
          edited_at: thought.lastUpdated,
          nft: thought.nft && { ...look, ...thought.nft },
        },
        medias: firstOf(thought.medias).map(({ url, mediaType }) => mediaOf(url, mediaType)),
      };
      changes.add("thoughts", { ...columns, author, kind: "post", seq: placeOf(id, thought.created) });
      changes.patch("thoughts", columns);
      for (const [account, reaction] of Object.entries(thought.reactions)) react(changes, id, account, reaction);
      if (thought.quotedAuthor !== null) sight(changes, thought.quotedAuthor);
    }
  },
};

function partsOf(key: string): { author: string; id: bigint } {
  const [author = "", id = ""] = key.split(" ");
  return { author, id: BigInt(id) };
}

/** For one that the index never saw published: by its time and its id's last bits, and before every event. */
function placeOf(id: bigint, created: Date): bigint {
  return (BigInt(Math.floor(created.getTime() / 1000)) << 24n) + BigInt.asUintN(24, id) - 2n ** 62n;
}
