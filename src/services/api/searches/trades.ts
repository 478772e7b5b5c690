import { z } from "zod";
import { parseId } from "../../../values/id";
import { normalizeName } from "../../../values/name";
import type { Reading } from "../protocol/route";
import { amount, asset, orderId, paging, person, text, texts, typeName, user } from "../protocol/shapes";
import { IN_TIME } from "../sql/deadline";
import { addressOf, aliasOf, assetOf, fullType, personOf, typeOf } from "../sql/lookups";
import { allOf, type Fragment, given, oneOf, q } from "../sql/statement";

// What listings and sales share. Either row is `t`.

export const collection = typeName.describe('An NFT type or its alias, or "name" for names');

export const tradeRequest = z.strictObject({
  asset: asset.optional(),
  collection: collection.optional(),
  tenant: text.optional(),
  token: typeName.optional().describe("A vault's type or its alias"),
  ways: texts.optional().describe("Any of these"),
  seller: user.optional(),
  ...paging,
});

export const trade = z.object({
  orderId,
  tenant: z.string(),
  way: z.string(),
  asset,
  seller: person,
  token: z.string(),
  tokenAlias: z.string().nullable(),
  price: amount,
});

export async function tradesMatching(
  reading: Reading,
  request: Partial<z.output<typeof tradeRequest>>,
): Promise<Fragment> {
  const { asset, ways } = request;
  const { normalName = normalizeName } = reading;
  return allOf([
    IN_TIME,
    asset &&
      ("name" in asset
        ? q`t.name = ${normalName(asset.name)} and t.subject = ${`@${normalName(asset.name)}`}`
        : q`t.asset_type = ${await typeOf(reading, "collection", asset.type)} and t.nft_id = ${String(parseId(asset.id))}`),
    given(await typeOf(reading, "collection", request.collection), (type) => q`t.asset_type = ${type}`),
    given(await typeOf(reading, "token", request.token), (type) => q`t.token = ${type}`),
    given(request.tenant, (tenant) => q`t.tenant = ${tenant}`),
    given(ways?.length ? ways : null, (each) => oneOf(q`t.way`, each)),
    given(await addressOf(reading, request.seller), (seller) => q`t.seller = ${seller}`),
  ]);
}

export function tradeColumns(now: Date): Fragment {
  return q`t.tenant, t.way, ${assetOf(q`t`)} as asset, ${personOf(q`t.seller`, now)} as seller,
    ${fullType(q`t.token`)} as token, ${aliasOf(q`t.token`)} as "tokenAlias"`;
}
