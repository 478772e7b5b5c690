import type { Client, ReadOptions } from "../../../client/client";
import { withPublicFind } from "../../../client/parties";
import { query } from "../../../client/reading/query";
import { notOnPublicFind, refuseOptions } from "../../../client/seam/refusal";
import { nameFor } from "../../../client/signing/users";
import type { Quote } from "../../../generated/market";
import * as cadence from "../../../generated/publicOrders";
import { FindKitError } from "../../../values/error";
import { DEFAULT_TENANT, type Way } from "../../../values/market";
import { parsePublicOrderId, PUBLIC_MARKETS } from "../../../values/publicOrder";
import { type Asset, isNft } from "../assets";
import type { QuoteOptions } from "../orderTypes";
import { ordersWithIds, wayOf } from "./listings";

export async function sharesOf(client: Client, options: QuoteOptions & ReadOptions): Promise<Quote> {
  const { orderId, seller, nftId } = options;
  refuseOptions({ seller, nftId });
  const key = parsePublicOrderId(orderId);
  const [order] = await ordersWithIds(client, [orderId], options);
  const place = key && order ? { ...key, subject: String(key.subject) } : null;
  const shares = place && (await query(withPublicFind(client), cadence.getShares, place, options));
  if (shares === null) throw new FindKitError("ORDER_NOT_FOUND", `Order ${orderId} is not open.`);
  return shares;
}

export async function allowedWays(
  client: Client,
  options: { asset: Asset; tenant?: string } & ReadOptions,
): Promise<Partial<Record<Way, string[]>>> {
  const { asset, tenant = DEFAULT_TENANT } = options;
  if (tenant !== DEFAULT_TENANT) throw notOnPublicFind(`A tenant other than "${DEFAULT_TENANT}"`);
  const [name, nftType] = isNft(asset) ? [null, asset.type] : [nameFor(client, asset.name), ""];
  const markets = PUBLIC_MARKETS.filter((market) => market.includes("Lease") === (name !== null));
  const tokens = await query(withPublicFind(client), cadence.getAllowedTokens, { markets, name, nftType }, options);
  const ways = markets.map((market, at) => [wayOf(market), tokens[at]?.sort() ?? []] as const);
  return Object.fromEntries(ways.filter(([, aliases]) => aliases.length > 0));
}
