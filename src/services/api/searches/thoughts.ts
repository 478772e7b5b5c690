import { z } from "zod";
import type { Wire } from "../../../domains/search/call";
import type { FeedItem, FoundThought } from "../../../domains/search/social";
import { parseId } from "../../../values/id";
import { LIMITS } from "../protocol/limits";
import { type Reading, route } from "../protocol/route";
import { address, id, pageOf, paging, person, text, time, user } from "../protocol/shapes";
import { IN_TIME } from "../sql/deadline";
import { Keyset } from "../sql/keyset";
import { addressOf, iso, MAX_STORED_ID, personOf } from "../sql/lookups";
import { allOf, given, q, run } from "../sql/statement";

const thought = z.object({
  id,
  author: person,
  header: z.string(),
  body: z.string(),
  tags: z.array(z.string()),
  kind: z.string(),
  category: z.string().nullable(),
  medias: z.array(z.object({ url: z.string(), mediaType: z.string() })),
  nft: z
    .object({ holder: address, type: z.string(), id, name: z.string().nullable(), thumbnail: z.string().nullable() })
    .nullable(),
  quoteOf: id.nullable(),
  replyTo: id.nullable(),
  mirrorOf: id.nullable(),
  reactions: z.record(z.string(), z.int()),
  replies: z.int(),
  createdAt: time,
  editedAt: time.nullable(),
});
const feedItem = thought.extend({ original: thought.nullable() }) satisfies z.ZodType<Wire<FeedItem>>;

interface Place {
  id: string;
  seq: string;
}

export const feed = route({
  path: "/search/feed",
  summary: "Thoughts that meet all that is given, newest first",
  request: z.strictObject({
    followedBy: user.optional().describe("By those whom this name or address follows"),
    author: user.optional(),
    tag: text.optional(),
    kind: text.optional(),
    replies: z.boolean().default(true).describe("Whether replies are in it"),
    ...paging,
  }),
  response: pageOf(feedItem),
  async answer(reading, request) {
    const { tag } = request;
    const keyset = new Keyset("feed", ["integer"], request);
    const [follower, author] = [await addressOf(reading, request.followedBy), await addressOf(reading, request.author)];
    const byTag = tag !== undefined && follower === undefined && author === undefined;
    const seq = byTag ? q`tagged.seq` : q`t.seq`;
    const where = allOf([
      IN_TIME,
      q`not t.hidden`,
      given(follower, () => q`t.author = f.following`),
      given(author, (each) => q`t.author = ${each}`),
      given(tag, (each) => (byTag ? q`tagged.tag = ${each}` : q`${each}::text = any (t.tags)`)),
      given(request.kind, (kind) => q`t.kind = ${kind}`),
      !request.replies && q`t.reply_to is null`,
      given(keyset.after, ([last]) => q`${seq} < ${last}`),
    ]);
    const source = byTag ? q`thought_tags tagged join thoughts t on t.id = tagged.thought_id` : q`thoughts t`;
    const newest = q`select t.id, t.seq from ${source} where ${where} order by ${seq} desc limit ${keyset.rowsToRead}`;
    const places = await run<Place>(
      reading.sql,
      follower === undefined
        ? newest
        : q`select newest.* from follows f, lateral (${newest}) newest
            where f.follower = ${follower} and (f.valid_until is null or f.valid_until > ${reading.now})
            order by newest.seq desc limit ${keyset.rowsToRead}`,
    );
    const { rows, cursor } = keyset.page(places, (row) => [row.seq]);
    return { items: await feedItems(reading, rows), cursor };
  },
});

export const thread = route({
  path: "/search/thread",
  summary: "A thought, what leads to it, and its direct replies, oldest first",
  request: z.strictObject({ id, ...paging }),
  response: pageOf(feedItem).extend({ thought: feedItem.nullable(), ancestors: z.array(feedItem) }),
  async answer(reading, request) {
    const keyset = new Keyset("thread", ["integer"], request);
    if (parseId(request.id) > MAX_STORED_ID) return { thought: null, ancestors: [], items: [], cursor: null };
    const id = String(parseId(request.id));
    const line = await run<{ id: string }>(
      reading.sql,
      q`with recursive line as (
          select id, reply_to, 0 as depth from thoughts where id = ${id}
          union all select t.id, t.reply_to, depth + 1 from line join thoughts t on t.id = line.reply_to
          where depth < ${LIMITS.ancestors}
        ) select id from line order by depth desc`,
    );
    const replies = await run<Place>(
      reading.sql,
      q`select id, seq from thoughts
        where ${allOf([q`reply_to = ${id} and not hidden`, given(keyset.after, ([last]) => q`seq > ${last}`)])}
        order by seq limit ${keyset.rowsToRead}`,
    );
    const { rows, cursor } = keyset.page(replies, (row) => [row.seq]);
    const shown = await feedItems(reading, line);
    return {
      thought: shown.find((each) => each.id === id) ?? null,
      ancestors: shown.filter((each) => each.id !== id),
      items: await feedItems(reading, rows),
      cursor,
    };
  },
});

/** In the same order, less any that are hidden. */
async function feedItems(reading: Reading, rows: { id: string }[]): Promise<Wire<FeedItem>[]> {
  const thoughts = await load(
    reading,
    rows.map((row) => row.id),
  );
  const originals = await load(
    reading,
    [...thoughts.values()].flatMap((each) => each.mirrorOf ?? each.quoteOf ?? []),
  );
  return rows
    .flatMap((row) => thoughts.get(row.id) ?? [])
    .map((each) => ({ ...each, original: originals.get(each.mirrorOf ?? each.quoteOf ?? "") ?? null }));
}

async function load({ sql, now }: Reading, ids: string[]): Promise<Map<string, Wire<FoundThought>>> {
  if (ids.length === 0) return new Map();
  const rows = await run<Wire<FoundThought>>(
    sql,
    q`select t.id, ${personOf(q`t.author`, now)} as author, t.header, t.body, t.tags, t.kind, t.category, t.medias, t.nft,
        t.quote_of as "quoteOf", t.reply_to as "replyTo", t.mirror_of as "mirrorOf",
        (select coalesce(json_object_agg(reaction, count), '{}') from (
          select reaction, count(*) from reactions where thought_id = t.id and ${IN_TIME} group by reaction) counts) as reactions,
        (select count(*)::int from thoughts reply where reply.reply_to = t.id and not reply.hidden and ${IN_TIME}) as replies,
        ${iso(q`t.created_at`)} as "createdAt", ${iso(q`t.edited_at`)} as "editedAt"
      from thoughts t where t.id = any (${ids}::bigint[]) and not t.hidden`,
  );
  return new Map(rows.map((row) => [row.id, row]));
}
