import { z } from "zod";
import type { Wire } from "../../../domains/search/call";
import type { FoundDrop, PackActivity } from "../../../domains/search/packs";
import { route } from "../protocol/route";
import { amount, id, nft, paging, person, text, time, typeName, user } from "../protocol/shapes";
import { addressOf, aliasOf, fullType, iso, personOf, shortest, typeOf } from "../sql/lookups";
import { contains, type Fragment, given, oneOf, q } from "../sql/statement";
import { hasId, launchpadPage, newestFirst } from "./launchpad";

const state = z.enum(["filling", "launched", "ended"]);
const kind = z.enum(["filled", "bought", "opened", "delivered", "forfeited", "takenBack"]);

const drop = z.object({
  dropId: id,
  creator: person,
  name: z.string(),
  description: z.string(),
  image: z.string(),
  packSize: z.int(),
  token: z.string(),
  tokenAlias: z.string().nullable(),
  state,
  phases: z.array(
    z.object({
      name: z.string(),
      startsAt: time,
      endsAt: time.nullable(),
      price: amount,
      limitPerAccount: z.int().nullable(),
      allowList: z.boolean(),
      holdsName: z.boolean(),
      holdsNft: z.string().nullable(),
      requireAll: z.boolean(),
    }),
  ),
  supply: z.int(),
  forSale: z.int(),
  sold: z.int(),
  sealed: z.int(),
  opened: z.int(),
  volume: amount,
  lapsesAt: time.nullable(),
  createdAt: time,
}) satisfies z.ZodType<Wire<FoundDrop>>;

const packsOf = (kind: Fragment): Fragment => q`coalesce(sum(packs) filter (where kind = ${kind}), 0)`;

// As `FindPack` counts. Taking back ends a drop only once it is launched, and a forfeited pack is for sale again.
const DROPS = q`(
  select d.*, coalesce(l.phases, '[]') as phases, coalesce(l.supply, 0) as supply, sums.*, standing.state,
    case when standing.state = 'launched' then l.supply - sums.sold + sums.forfeited else 0 end as for_sale
  from drops d left join launches l on l.drop_id = d.id,
  lateral (
    select ${packsOf(q`'bought'`)} as sold, ${packsOf(q`'opened'`)} as opened, ${packsOf(q`'forfeited'`)} as forfeited,
      ${packsOf(q`'takenBack'`)} as taken, coalesce(sum(paid), 0) as volume,
      max(last_seq) filter (where kind = 'takenBack') as taken_seq
    from drop_totals where drop_id = d.id) sums,
  lateral (select case when l.seq is null then 'filling' when sums.taken_seq > l.seq then 'ended' else 'launched' end as state) standing)`;

function isOnSale(now: Date): Fragment {
  return q`(t.for_sale > 0 and exists (
    select from jsonb_to_recordset(t.phases) as phase ("startsAt" timestamptz, "endsAt" timestamptz)
    where "startsAt" <= ${now} and coalesce("endsAt", 'infinity') > ${now}))`;
}

export const drops = route({
  path: "/search/drops",
  summary: "Drops of packs, newest first",
  request: z.strictObject({
    dropId: id.optional(),
    creator: user.optional(),
    text: text.optional().describe("Part of the name, in any case"),
    token: typeName.optional().describe("A vault's type or its alias"),
    states: z.array(state).max(state.options.length).optional().describe("Any of these"),
    onSale: z.boolean().optional().describe("Whether it has packs left and a phase that is open"),
    ...paging,
  }),
  response: launchpadPage(drop),
  answer: async (reading, request) =>
    newestFirst<Wire<FoundDrop>>(reading, request, {
      name: "drops",
      from: DROPS,
      key: q`t.id`,
      where: [
        given(request.dropId, (each) => hasId(q`t.id`, each)),
        given(await addressOf(reading, request.creator), (creator) => q`t.creator = ${creator}`),
        given(request.text, (part) => contains(q`t.name`, part)),
        given(await typeOf(reading, "token", request.token), (type) => q`t.token = ${type}`),
        given(request.states?.length ? request.states : null, (each) => oneOf(q`t.state`, each)),
        given(request.onSale, (each) => q`${isOnSale(reading.now)} = ${each}`),
      ],
      columns: q`t.id as "dropId", ${personOf(q`t.creator`, reading.now)} as creator, t.name, t.description, t.image,
        t.pack_size as "packSize", ${fullType(q`t.token`)} as token, ${aliasOf(q`t.token`)} as "tokenAlias", t.state, t.phases,
        t.supply::int, t.for_sale::int as "forSale", t.sold::int, t.opened::int,
        greatest(t.sold + t.taken - t.opened - t.forfeited, 0)::int as sealed, ${shortest(q`t.volume`)} as volume,
        (select ${iso(q`lapses_at`)} from lapses where drop_id = t.id) as "lapsesAt", ${iso(q`t.created_at`)} as "createdAt"`,
    }),
});

const activity = z.object({
  kind,
  dropId: id,
  user: person.nullable(),
  packs: z.int(),
  paid: amount.nullable(),
  nfts: z.array(nft),
  at: time,
}) satisfies z.ZodType<Wire<PackActivity>>;

export const packActivity = route({
  path: "/search/drops/activity",
  summary: "What has gone into drops, and been bought, opened and delivered, newest first",
  request: z.strictObject({
    dropId: id.optional(),
    user: user.optional().describe("The buyer or the opener"),
    kinds: z.array(kind).max(kind.options.length).optional().describe("Any of these"),
    ...paging,
  }),
  response: launchpadPage(activity),
  answer: async (reading, request) =>
    newestFirst<Wire<PackActivity>>(reading, request, {
      name: "pack activity",
      from: q`pack_activity`,
      key: q`t.seq`,
      where: [
        given(request.dropId, (each) => hasId(q`t.drop_id`, each)),
        given(await addressOf(reading, request.user), (account) => q`t.account = ${account}`),
        given(request.kinds?.length ? request.kinds : null, (each) => oneOf(q`t.kind`, each)),
      ],
      columns: q`t.kind, t.drop_id as "dropId", ${personOf(q`t.account`, reading.now)} as user, t.packs,
        ${shortest(q`t.paid`)} as paid, t.nfts, ${iso(q`t.at`)} as at`,
    }),
});
