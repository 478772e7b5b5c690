import { z } from "zod";
import type { Wire } from "../../../domains/search/call";
import type { FoundProfile, GroupField, ProfileField, ProfileStats } from "../../../domains/search/people";
import { invalid } from "../../../values/error";
import { LIMITS } from "../protocol/limits";
import { type Reading, route } from "../protocol/route";
import { order, pageOf, paging, person, text, time } from "../protocol/shapes";
import { IN_TIME } from "../sql/deadline";
import { DIRECTIONS, Keyset } from "../sql/keyset";
import { iso } from "../sql/lookups";
import { allOf, type Fragment, given, listOf, q, run } from "../sql/statement";
import { criteria, matching, NO_SCORE, valueOf } from "./criteria";
import { operator, PROFILE_FIELDS } from "./filter";
import { holdsPoint, pageAtPoint } from "./pointInTime";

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

function itemOf(name: Fragment): Fragment {
  return q`json_build_object(
    'address', p.address, 'name', ${name}, 'displayName', nullif(p.name, ''), 'avatar', nullif(p.avatar, ''),
    'description', p.description, 'location', p.location, 'mainRole', p.main_role, 'openTo', p.open_to, 'tags', p.tags,
    'links', p.links, 'human', p.human, 'score', p.score, 'createdAt', ${iso(q`p.created_at`)})`;
}

export const profiles = route({
  path: "/search/profiles",
  summary: "Public profiles that meet all the criteria",
  request: criteria.extend({
    sort: z.enum(["createdAt", "score", "displayName"]).default("createdAt"),
    order: order.optional().describe("By default desc, and asc for displayName"),
    page: z.int().min(1).optional().describe("In place of a cursor"),
    count: z.boolean().default(false).describe("Asks for total"),
    keepAliveMinutes: z
      .int()
      .min(1)
      .max(LIMITS.keepAliveMinutes)
      .optional()
      .describe("Holds the first page's point in time, for this long after each page"),
    ...paging,
  }),
  response: pageOf(profile).extend({
    total: z.int().nullable(),
    pointInTime: z.object({ takenAt: time, expiresAt: time }).optional(),
  }),
  writes: holdsPoint,
  async answer(reading, request) {
    const { sql, now } = reading;
    const { sort, page = 1, limit, order = sort === "displayName" ? "asc" : "desc" } = request;
    if (request.page !== undefined && request.cursor) throw invalid("Give a page or a cursor, and not both.");
    if (page * limit > LIMITS.numberedItems) {
      throw invalid(`Numbered pages reach ${LIMITS.numberedItems} profiles. Use the cursor to go further.`);
    }
    const key = {
      createdAt: q`p.id`,
      score: q`coalesce(${await valueOf(reading, request.score ?? { slug: "score" })}, ${NO_SCORE})`,
      displayName: q`lower(p.name) collate "C"`,
    }[sort];
    const { direction, beyond } = DIRECTIONS[order];
    const where = await matching(reading, request);
    if (holdsPoint(request)) {
      if (request.page !== undefined) throw invalid("A point in time is paged by its cursor. Leave out page.");
      const terms = [sort, order, ...criteria.keyof().options.map((option) => request[option])];
      const ordering = q`${key} ${direction}, p.id ${direction}`;
      return pageAtPoint<Wire<FoundProfile>>(reading, { terms, where, ordering, itemOf }, request);
    }
    const keyset = new Keyset(
      `profiles ${sort} ${order}`,
      [sort === "displayName" ? "text" : "integer", "integer"],
      request,
    );
    const after = given(keyset.after, ([value, id]) =>
      sort === "createdAt" ? q`p.id ${beyond} ${id}` : q`(${key}, p.id) ${beyond} (${value}, ${id})`,
    );
    const found = await run<{ key: string; id: string; item: Wire<FoundProfile> }>(
      sql,
      q`select key, id, ${itemOf(q`primary_name(p.address, ${now})`)} as item
        from (
          select p.*, ${key} as key from profiles p where ${allOf([where, after])}
          order by key ${direction}, p.id ${direction} limit ${keyset.rowsToRead} offset ${(page - 1) * limit}
        ) p order by key ${direction}, id ${direction}`,
    );
    const { rows, cursor } = keyset.page(found, (row) => [row.key, row.id]);
    const total = request.count ? await count(reading, where) : null;
    return { items: rows.map((row) => row.item), cursor, total };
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
    const fields = [...new Set(request.groupBy)];
    const summaries: Fragment[] = [];
    for (const slug of request.summarize) {
      summaries.push(q`(
        select json_build_object('slug', ${slug}::text, 'count', count(value), 'min', min(value), 'max', max(value),
          'average', avg(value)::float8)
        from (select ${await valueOf(reading, { slug })} as value from matches p offset 0) each)`);
    }
    const groups = fields.map(
      (field) => q`${field}::text, array(
        select json_build_object('value', value, 'count', count(*))
        from (select ${GROUPS[field]} as value from matches p where ${IN_TIME}) each
        where value is not null group by value order by count(*) desc, value::text collate "C" limit ${LIMITS.groups})`,
    );
    // The criteria can be costly, so each profile meets them once, however much is asked about it.
    const [stats] = await run<ProfileStats>(
      reading.sql,
      q`with matches as (
          select address, main_role, open_to, tags, location, human, score from profiles p
          where ${await matching(reading, request)}
        ) select (select count(*)::int from matches) as total, json_build_object(${listOf(groups)}) as groups,
          json_build_array(${listOf(summaries)}) as summaries`,
    );
    return stats as ProfileStats;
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
