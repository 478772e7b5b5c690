import type { Client, ReadOptions } from "../../client/client";
import { unlessBroken } from "../../client/reading/isolate";
import { query } from "../../client/reading/query";
import { lazily } from "../../client/seam/lazily";
import { served } from "../../client/seam/served";
import * as cadence from "../../generated/assets";
import type { Address } from "../../values/address";
import type { Way } from "../../values/market";
import { allowedActions, type Order, ordersFor } from "../market";
import { listingsOfHeld, type OtherListings } from "./parties";

export interface Trading extends OtherListings {
  /** Its latest 100 listings and offers in findkit's market. None on the public .find deployment. */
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

/** Null where there is no market to ask. */
const inMarket = served(
  async (client, nft: Nft, { tenant, signal }: { tenant?: string } & ReadOptions) => {
    if (!("FindMarket" in client.contracts)) return null;
    const asset = { type: nft.type, id: nft.id };
    const [orders, allowed] = await Promise.all([
      unlessBroken(ordersFor(client, { asset, holder: nft.owner, limit: 100, signal })),
      nft.soulBound ? {} : allowedActions(client, { asset, tenant, signal }),
    ]);
    return { orders: orders?.items, allowed };
  },
  lazily(() => import("./publicFind/reads").then(({ inMarket }) => inMarket)),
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
