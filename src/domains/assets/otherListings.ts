import type { Client, ReadOptions } from "../../client/client";
import { parseId } from "../../values/id";
import { entryFor } from "./catalogued";
import { details, type DetailsOptions } from "./details";
import { listingsOfFlovatar, type OtherListing, type OtherListings } from "./parties";
import { addressOf } from "./stored";

export type { OtherListing, OtherListings };

/**
 * An NFT's listings on the first NFTStorefront, Flowty and Flovatar. Unlike `details`, it also finds one that is for
 * sale in Flovatar's market, which has left the user's collection.
 */
export async function otherListings(
  client: Client,
  { user, asset, signal }: Pick<DetailsOptions, "user" | "asset"> & ReadOptions,
): Promise<OtherListings> {
  const id = parseId(asset?.id);
  const owner = await addressOf(client, user, { signal });
  const held = await details(client, { user: owner, asset, signal });
  if (held !== null) return { otherListings: held.otherListings, brokenMarkets: held.brokenMarkets };
  const type = (await entryFor(client, asset.type, { signal }))?.type ?? asset.type;
  return listingsOfFlovatar(client, { type, id, owner }, { signal });
}
