import { z } from "zod";
import type { Wire } from "../../../domains/search/call";
import type { FoundProfile, GroupField, ProfileField, ProfileStats } from "../../../domains/search/people";
import { invalid } from "../../../values/error";
import { LIMITS } from "../protocol/limits";
import { type Reading, route } from "../protocol/route";
import { order, pageOf, paging, person, text, time } from "../protocol/shapes";
import { DIRECTIONS, Keyset } from "../sql/keyset";
import { iso } from "../sql/lookups";
import { allOf, type Fragment, given, q, run } from "../sql/statement";
import { criteria, matching, NO_SCORE, valueOf } from "./criteria";
import { operator, PROFILE_FIELDS } from "./filter";

const profile = person.extend({
  description: z.string(),
  location: z.string(),
  mainRole: z.string().nullable(),
  openTo: z.string().nullable(),
  tags: z.array(z.string()),
  links: z.array(z.object({ title: z.string(), type: z.string(), url: z.string() })),
  human: z.boolean(),
  score: z.int().nullable(),
  createdAt: time,
}) satisfies z.ZodType<Wire<FoundProfile>>;

export const profiles = route({
  path: "/search/profiles",
  summary: "Public profiles that meet all the criteria",
  request: criteria.extend({
    sort: z.enum(["createdAt", "score", "displayName"]).default("createdAt"),
    order: order.optional().describe("By default desc, and asc for displayName"),
    page: z.int().min(1).optional().describe("In place of a cursor"),
    count: z.boolean().default(false).describe("Asks for total"),
    ...paging,
  }),
  response: pageOf(profile).extend({ total: z.int().nullable() }),
  async answer(reading, request) {
    const { sql, now } = reading;
    const { sort, page = 1, limit, order = sort === "displayName" ? "asc" : "desc" } = request;
    if (request.page !== undefined && request.cursor) throw invalid("Give a page or a cursor, and not both.");
    if (page * limit > LIMITS.numberedItems) {
      throw invalid(`Numbered pages reach ${LIMITS.numberedItems} profiles. Use the cursor to go further.`);
    }
    const key = {
      createdAt: q`p.id`,
      score: q`coalesce(${valueOf(request.score?.slug ?? "score")}, ${NO_SCORE})`,
      displayName: q`lower(p.name) collate "C"`,
    }[sort];
    const { direction, beyond } = DIRECTIONS[order];
    const keyset = new Keyset(
      `profiles ${sort} ${order}`,
      [sort === "displayName" ? "text" : "integer", "integer"],
      request,
    );
    const where = matching(request, now);
    const after = given(keyset.after, ([value, id]) =>
      sort === "createdAt" ? q`p.id ${beyond} ${id}` : q`(${key}, p.id) ${beyond} (${value}, ${id})`,
    );
    const found = await run<{ key: string; id: string; item: Wire<FoundProfile> }>(
      sql,
      q`select key, id, json_build_object(
          'address', address, 'name', primary_name(address, ${now}), 'displayName', nullif(name, ''),
          'avatar', nullif(avatar, ''), 'description', description, 'location', location, 'mainRole', main_role,
          'openTo', open_to, 'tags', tags, 'links', links, 'human', human, 'score', score,
          'createdAt', ${iso(q`created_at`)}) as item
        from (
          select p.*, ${key} as key from profiles p where ${allOf([where, after])}
          order by key ${direction}, p.id ${direction} limit ${keyset.rowsToRead} offset ${(page - 1) * limit}
        ) page order by key ${direction}, id ${direction}`,
    );
    const { rows, cursor } = keyset.page(found, (row) => [row.key, row.id]);
    return { items: rows.map((row) => row.item), cursor, total: request.count ? await count(reading, where) : null };
  },
});

const GROUPS: Record<GroupField, Fragment> = {
  mainRole: q`p.main_role`,
  openTo: q`p.open_to`,
  // A profile can list a tag twice.
  tags: q`unnest(array(select distinct unnest(p.tags)))`,
  location: q`nullif(p.location, '')`,
  human: q`p.human`,
};
const groupField = z.enum(Object.keys(GROUPS) as GroupField[]);
const figure = z.number().nullable();

export const profileStats = route({
  path: "/search/profiles/stats",
  summary: "Counts and aggregations over the public profiles that meet the criteria",
  request: criteria.extend({
    groupBy: z.array(groupField).max(groupField.options.length).default([]),
    summarize: z.array(text).max(LIMITS.credentials).default([]).describe('Credential slugs, such as "score"'),
  }),
  response: z.object({
    total: z.int(),
    groups: z.partialRecord(
      groupField,
      z.array(z.object({ value: z.union([z.string(), z.boolean()]), count: z.int() })),
    ),
    summaries: z.array(z.object({ slug: z.string(), count: z.int(), min: figure, max: figure, average: figure })),
  }) satisfies z.ZodType<ProfileStats>,
  async answer(reading, request) {
    const where = matching(request, reading.now);
    const stats: ProfileStats = { total: await count(reading, where), groups: {}, summaries: [] };
    for (const field of request.groupBy) {
      stats.groups[field] = await run(
        reading.sql,
        q`select value, count(*)::int as count from (select ${GROUPS[field]} as value from profiles p where ${where}) each
          where value is not null group by value order by count desc, value::text collate "C" limit ${LIMITS.groups}`,
      );
    }
    for (const slug of request.summarize) {
      const rows = await run<ProfileStats["summaries"][number]>(
        reading.sql,
        q`select ${slug}::text as slug, count(value)::int as count, min(value)::float8 as min, max(value)::float8 as max,
            avg(value)::float8 as average
          from (select ${valueOf(slug)} as value from profiles p where ${where} offset 0) each`,
      );
      stats.summaries.push(...rows);
    }
    return stats;
  },
});

export const profileFields = route({
  path: "/search/profiles/fields",
  summary: "The fields that a filter can name",
  request: z.strictObject({}),
  response: z.object({
    fields: z.array(
      z.object({
        name: z.string(),
        label: z.string(),
        type: z.enum(["text", "keyword", "list", "number", "boolean", "time"]),
        operators: z.array(operator),
        values: z.array(z.string()).nullable(),
      }) satisfies z.ZodType<ProfileField>,
    ),
  }),
  answer: async () => ({ fields: PROFILE_FIELDS }),
});

async function count({ sql }: Reading, where: Fragment): Promise<number> {
  const [row] = await run<{ total: number }>(sql, q`select count(*)::int as total from profiles p where ${where}`);
  return row?.total ?? 0;
}
