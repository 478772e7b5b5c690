import { z } from "zod";
import type { Wire } from "../../../domains/search/call";
import type { ForgeCollection, FoundMint, FoundSeries } from "../../../domains/search/forge";
import { parseId } from "../../../values/id";
import { normalizeName } from "../../../values/name";
import { route } from "../protocol/route";
import { id, nft, paging, person, text, time, user } from "../protocol/shapes";
import { addressOf, fullType, iso, personOf, typeOf } from "../sql/lookups";
import { contains, given, q } from "../sql/statement";
import { hasId, launchpadPage, newestFirst } from "./launchpad";

const name = text.optional().describe("The name that it is minted under, whoever held it then");
const part = text.optional().describe("Part of the title, in any case");

export const forgeCollections = route({
  path: "/search/forge/collections",
  summary: "The collections described under names, by the newest lease first",
  request: z.strictObject({ name, text: part, ...paging }),
  response: launchpadPage(
    z.object({
      name: z.string(),
      generation: id,
      holder: person.nullable(),
      title: z.string(),
      description: z.string(),
      squareImage: z.string(),
      bannerImage: z.string().nullable(),
      externalUrl: z.string().nullable(),
      socials: z.record(z.string(), z.string()),
    }) satisfies z.ZodType<Wire<ForgeCollection>>,
  ),
  answer: (reading, request) =>
    newestFirst<Wire<ForgeCollection>>(reading, request, {
      name: "forge collections",
      from: q`forge_collections`,
      key: q`t.generation`,
      where: [
        given(request.name, (each) => q`t.name = ${normalizeName(each)}`),
        given(request.text, (each) => contains(q`t.title`, each)),
      ],
      columns: q`t.name, t.generation, t.title, t.description, t.square_image as "squareImage",
        t.banner_image as "bannerImage", nullif(t.external_url, '') as "externalUrl", t.socials,
        (select ${personOf(q`n.owner`, reading.now)} from names n
          where n.name = t.name and n.generation = t.generation and n.valid_until > ${reading.now}) as holder`,
    }),
});

export const series = route({
  path: "/search/forge/series",
  summary: "Series of editions, newest first",
  request: z.strictObject({ seriesId: id.optional(), name, creator: user.optional(), text: part, ...paging }),
  response: launchpadPage(
    z.object({
      seriesId: id,
      name: z.string(),
      generation: id,
      creator: person.nullable(),
      title: z.string(),
      description: z.string().nullable(),
      thumbnail: z.string().nullable(),
      traits: z.record(z.string(), z.string()),
      editions: id,
      minted: id,
      createdAt: time,
    }) satisfies z.ZodType<Wire<FoundSeries>>,
  ),
  answer: async (reading, request) =>
    newestFirst<Wire<FoundSeries>>(reading, request, {
      name: "series",
      from: q`series`,
      key: q`t.id`,
      where: [
        given(request.seriesId, (each) => hasId(q`t.id`, each)),
        given(request.name, (each) => q`t.name = ${normalizeName(each)}`),
        given(await addressOf(reading, request.creator), (creator) => q`t.creator = ${creator}`),
        given(request.text, (each) => contains(q`t.title`, each)),
      ],
      columns: q`t.id as "seriesId", t.name, t.generation, ${personOf(q`t.creator`, reading.now)} as creator, t.title,
        t.description, t.thumbnail, t.traits, t.editions::text, ${iso(q`t.created_at`)} as "createdAt",
        coalesce((select max(number) from mints where series_id = t.id), 0) as minted`,
    }),
});

export const mints = route({
  path: "/search/forge/mints",
  summary: "Minted editions, newest first",
  request: z.strictObject({ seriesId: id.optional(), name, asset: nft.optional(), ...paging }),
  response: launchpadPage(
    z.object({ seriesId: id, number: id, asset: nft, at: time }) satisfies z.ZodType<Wire<FoundMint>>,
  ),
  answer: async (reading, request) =>
    newestFirst<Wire<FoundMint>>(reading, request, {
      name: "mints",
      from: q`mints`,
      key: q`t.seq`,
      where: [
        given(request.seriesId, (each) => hasId(q`t.series_id`, each)),
        given(request.name, (each) => q`t.series_id in (select id from series where name = ${normalizeName(each)})`),
        given(await typeOf(reading, "collection", request.asset?.type), (type) => q`t.asset_type = ${type}`),
        given(request.asset, (each) => q`t.nft_id = ${String(parseId(each.id))}`),
      ],
      columns: q`t.series_id as "seriesId", t.number, ${iso(q`t.at`)} as at,
        json_build_object('type', ${fullType(q`t.asset_type`)}, 'id', t.nft_id::text) as asset`,
    }),
});
