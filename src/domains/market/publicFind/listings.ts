import type { Plain } from "../../../client/cadence/decode";
import type { Client, ReadOptions } from "../../../client/client";
import { withPublicFind } from "../../../client/parties";
import { isolating, unlessBroken } from "../../../client/reading/isolate";
import { query } from "../../../client/reading/query";
import type { Auction } from "../../../generated/market";
import * as cadence from "../../../generated/publicOrders";
import type { IdInput } from "../../../values/id";
import { DEFAULT_TENANT, type Way } from "../../../values/market";
import {
  parsePublicOrderId,
  type PublicMarket,
  publicOrderId,
  type PublicOrderKey,
  tokenMark,
} from "../../../values/publicOrder";
import { fromTimestamp } from "../../../values/time";
import type { DeadReason, Order } from "../orderTypes";

/** Where a listing lies. Its token, its offerer and its serial complete its id. */
export type Place = Pick<PublicOrderKey, "market" | "holder" | "subject">;

export function wayOf(market: PublicMarket): Way {
  if (market.endsWith("Sale")) return "sale";
  return (market.includes("Auction") ? "auction" : "offer") + (market.endsWith("Escrow") ? "Escrow" : "Soft");
}

export async function ordersWithIds(
  client: Client,
  orderIds: readonly IdInput[],
  options?: ReadOptions,
): Promise<(Order | null)[]> {
  const keys = orderIds.map(parsePublicOrderId);
  const found = await ordersAt(
    client,
    keys.filter((key) => key !== null),
    options,
  );
  // The same place may now hold another's offer, or a listing in another token.
  const byId = new Map(found.map((order) => [order.orderId, order]));
  return keys.map((key) => (key && byId.get(publicOrderId(key))) ?? null);
}

/**
 * The orders that lie in these places. One is left out if the market's own getters abort on it, as they do once its
 * bidder has unlinked their bids.
 */
export async function ordersAt(client: Client, places: Place[], options?: ReadOptions): Promise<Order[]> {
  const load = async (some: Place[], checkAsset: boolean, withdraw: boolean): Promise<(Order | null)[]> => {
    const markets = some.map(({ market }) => market);
    const holders = some.map(({ holder }) => holder);
    const subjects = some.map(({ subject }) => String(subject));
    const args = { markets, holders, subjects, checkAsset, withdraw };
    const listings = await query(withPublicFind(client), cadence.getListings, args, options);
    return some.map((place, at) => (listings[at] ? toOrder(place, listings[at]) : null));
  };
  const without = async (place: Place, checkAsset: boolean, fault: DeadReason): Promise<Order | null> => {
    const [order = null] = (await unlessBroken(load([place], checkAsset, false))) ?? [];
    return order && { ...order, deadReason: order.deadReason ?? fault };
  };
  const orders = await isolating(
    places,
    (some) => load(some, true, true),
    async (place) => (await without(place, true, "assetLocked")) ?? without(place, false, "assetBroken"),
  );
  return orders.filter((order) => order !== null);
}

function toOrder({ market, holder, subject }: Place, listing: cadence.Listing): Order {
  const { buyer, token, price, validUntil, bound, serial } = listing;
  const way = wayOf(market);
  const offerer = way.startsWith("offer") ? buyer : null;
  return {
    orderId: publicOrderId({ market, holder, subject, offerer, token: tokenMark(listing.tokenType), serial }),
    tenant: DEFAULT_TENANT,
    way,
    maker: offerer ?? holder,
    seller: holder,
    buyer,
    reservedFor: null,
    asset: typeof subject === "string" ? { name: subject } : { type: listing.assetType, id: listing.nftId },
    token,
    price,
    escrow: buyer !== null && way.endsWith("Escrow") ? price : "0",
    validUntil,
    bound,
    deadReason: listing.deadReason as DeadReason | null,
    auction: listing.auction && toAuction(listing, listing.auction),
    falling: null,
  };
}

function toAuction({ price }: cadence.Listing, terms: cadence.AuctionTerms): Auction {
  const { reservePrice, raisedPrice, extensionSeconds, endsAt } = terms;
  const { auctionDuration, auctionStartedAt } = terms.stored as Record<string, Plain>;
  return {
    reservePrice,
    // An auction with a set start wants a step above its starting price even from the first bid.
    minimumBid: endsAt === null ? price : raisedPrice,
    durationSeconds: Math.trunc(Number(auctionDuration)),
    extensionSeconds,
    startsAt: typeof auctionStartedAt === "string" ? fromTimestamp(auctionStartedAt) : null,
    endsAt,
    refundableAt: null,
  };
}
