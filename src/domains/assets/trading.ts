import type { Client, ReadOptions } from "../../client/client";
import { unlessBroken } from "../../client/reading/isolate";
import { query } from "../../client/reading/query";
import { served } from "../../client/seam/served";
import * as cadence from "../../generated/assets";
import type { Address } from "../../values/address";
import type { Way } from "../../values/market";
import { allowedActions, type Order, ordersFor } from "../market";
import { listingsOfHeld, type OtherListings } from "./parties";

export interface Trading extends OtherListings {
  /** Its latest 100 listings and offers in the deployment's market. */
  orders: Order[];
  storefrontListings: cadence.StorefrontListing[];
  /** The tokens in which the tenant takes new orders for it, by way. */
  allowedActions: Partial<Record<Way, string[]>>;
}

interface Nft {
  type: string;
  id: bigint;
  owner: Address;
  soulBound: boolean;
}

/** The public .find's client lists only some of its contracts. */
const hasMarket = served(
  (client: Client) => "FindMarket" in client.contracts,
  () => true,
);

/** Null where there is no market to ask. */
async function inMarket(
  client: Client,
  nft: Nft,
  { tenant, signal }: { tenant?: string } & ReadOptions,
): Promise<{ orders?: Order[]; allowed: Trading["allowedActions"] | null } | null> {
  if (!hasMarket(client)) return null;
  const asset = { type: nft.type, id: nft.id };
  const [orders, allowed] = await Promise.all([
    unlessBroken(ordersFor(client, { asset, holder: nft.owner, limit: 100, signal })),
    nft.soulBound ? {} : waysFor(client, { asset, tenant, signal }),
  ]);
  return { orders: orders?.items, allowed };
}

/** On the public .find the rules load every registered token's type, and so can abort on somebody else's contract. */
const waysFor = served(
  (client: Client, options: Parameters<typeof allowedActions>[1]): Promise<Trading["allowedActions"] | null> =>
    allowedActions(client, options),
  (client, options) => unlessBroken(allowedActions(client, options)),
);

/** Each part is empty if somebody's code aborts it, so that it hides nothing else. */
export async function tradingOf(
  client: Client,
  nft: Nft,
  options: { tenant?: string } & ReadOptions,
): Promise<Trading> {
  const [elsewhere, market, storefrontListings] = await Promise.all([
    listingsOfHeld(client, nft, options),
    inMarket(client, nft, options),
    unlessBroken(
      query(client, cadence.getStorefrontListings, { address: nft.owner, nftType: nft.type, id: nft.id }, options),
    ),
  ]);
  return {
    orders: market?.orders ?? [],
    storefrontListings: storefrontListings ?? [],
    ...elsewhere,
    allowedActions: market?.allowed ?? {},
  };
}
