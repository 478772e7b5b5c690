import type { Client, ReadOptions } from "../../client/client";
import type { Page } from "../../client/reading/pages";
import type { Address } from "../../values/address";
import type { Amount } from "../../values/amount";
import { type IdInput, parseId } from "../../values/id";
import type { Way } from "../../values/market";
import type { User } from "../../values/name";
import type { TokenName } from "../../values/token";
import { call, dateOrNull, paged, type Wire } from "./call";
import type { Person } from "./people";

export type FoundAsset = { type: string; id: bigint } | { name: string };

interface Trade {
  orderId: bigint;
  tenant: string;
  way: Way;
  asset: FoundAsset;
  seller: Person;
  /** The vault's type. */
  token: string;
  tokenAlias: string | null;
  price: Amount;
}

/** `price` is a falling price as it stands now, or an auction's standing bid or else its start price. */
export interface Listing extends Trade {
  bidder: Person | null;
  reservedFor: Address | null;
  /** Where a falling price stops. */
  endPrice: Amount | null;
  /** When a price stops falling, or an auction ends. */
  endsAt: Date | null;
  validUntil: Date | null;
  createdAt: Date;
}

export interface Sale extends Trade {
  buyer: Person;
  at: Date;
}

interface TradeOptions {
  asset?: { type: string; id: IdInput } | { name: string };
  /** An NFT type or its alias, or "name" for names. */
  collection?: string;
  tenant?: string;
  token?: TokenName;
  /** Any of these. */
  ways?: Way[];
  seller?: User;
}

export interface ListingOptions extends TradeOptions {
  minPrice?: Amount;
  maxPrice?: Amount;
  /** Default "price". Prices are compared as numbers, so give a `token`. */
  sort?: "price" | "createdAt";
  /** Default "asc" for "price" and "desc" for "createdAt". */
  order?: "asc" | "desc";
}

export interface SaleOptions extends TradeOptions {
  buyer?: User;
}

export interface MarketStatsOptions extends Pick<TradeOptions, "tenant" | "token"> {
  /** An NFT type or its alias, or "name" for names. */
  collection: string;
  /** Where `volume` and `sales` start. By default they are for all time. */
  since?: Date;
}

export interface MarketStats {
  token: string;
  tokenAlias: string | null;
  /** The lowest price at which anyone can buy now. */
  floor: Amount | null;
  volume: Amount;
  sales: number;
}

/** Live sales and auctions, by default cheapest first. */
export const listings = paged<ListingOptions, Page<Listing>>(async (client, options) => {
  const { items, cursor } = await call<Page<Listing>>(client, "listings", withBareAsset(options));
  return {
    items: items.map((item) => ({
      ...item,
      orderId: BigInt(item.orderId),
      asset: toAsset(item.asset),
      endsAt: dateOrNull(item.endsAt),
      validUntil: dateOrNull(item.validUntil),
      createdAt: new Date(item.createdAt),
    })),
    cursor,
  };
});

/** Completed trades, newest first. */
export const sales = paged<SaleOptions, Page<Sale>>(async (client, options) => {
  const { items, cursor } = await call<Page<Sale>>(client, "sales", withBareAsset(options));
  return {
    items: items.map((item) => ({
      ...item,
      orderId: BigInt(item.orderId),
      asset: toAsset(item.asset),
      at: new Date(item.at),
    })),
    cursor,
  };
});

/** A collection's floor and volume, in each token that has either. */
export async function marketStats(client: Client, options: MarketStatsOptions & ReadOptions): Promise<MarketStats[]> {
  return (await call<{ tokens: MarketStats[] }>(client, "market/stats", options)).tokens;
}

export function toAsset(asset: Wire<FoundAsset>): FoundAsset {
  return "name" in asset ? asset : { type: asset.type, id: BigInt(asset.id) };
}

/** So that an NFT from `assets.nfts`, or a name from `names`, can be passed whole. */
function withBareAsset<Options extends TradeOptions>(options: Options): Options {
  const { asset } = options;
  if (typeof asset !== "object" || asset === null) return options;
  return { ...options, asset: "type" in asset ? { type: asset.type, id: parseId(asset.id) } : { name: asset.name } };
}
