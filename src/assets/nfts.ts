import type { Client, ReadOptions } from "../client/client";
import { isolating, unlessBroken } from "../client/isolate";
import { list } from "../client/pages";
import { query } from "../client/query";
import * as cadence from "../generated/assets";
import type { Address } from "../values/address";
import type { User } from "../values/name";
import { addressOf, placesOf } from "./stored";

export interface CollectionOptions {
  user: User;
  /** An alias in the catalog, the type of the NFT or of its collection, or a storage path. */
  collection: string;
}

interface Listing {
  key: string;
  /** Highest id first. */
  held: { id: bigint; path: string }[];
}

// The standard gives a collection's ids only all at once, so the pages after the first reuse them.
const lastListing = new WeakMap<Client, Listing>();

/** A user's NFTs in one collection, highest id first. */
export const nfts = list<CollectionOptions, cadence.Nft>(async (client, options, { cursor, limit }) => {
  const address = await addressOf(client, options.user, options);
  const key = `${address} ${options.collection}`;
  const known = lastListing.get(client);
  const listing = cursor !== null && known?.key === key ? known : { key, held: await heldIn(client, address, options) };
  lastListing.set(client, listing);

  const remaining = listing.held.filter(({ id }) => cursor === null || id < cursor);
  const page = remaining.slice(0, limit);
  const items: cadence.Nft[] = [];
  for (const path of new Set(page.map((each) => each.path))) {
    const load = (ids: bigint[], withDisplay: boolean): Promise<(cadence.Nft | null)[]> =>
      query(client, cadence.getNFTs, { address, path, ids, withDisplay }, options);
    const found = await isolating(
      page.filter((each) => each.path === path).map(({ id }) => id),
      (ids) => load(ids, true),
      async (id) => (await unlessBroken(load([id], false)))?.[0] ?? null,
    );
    items.push(...found.filter((nft) => nft !== null));
  }
  return { items: items.sort(highestFirst), cursor: remaining.length > limit ? (page.at(-1)?.id ?? null) : null };
});

async function heldIn(
  client: Client,
  address: Address,
  options: CollectionOptions & ReadOptions,
): Promise<Listing["held"]> {
  const lists: Listing["held"][] = [];
  for (const path of await placesOf(client, address, options.collection, options)) {
    lists.push((await query(client, cadence.getNFTCatalogIDs, { address, path }, options)).map((id) => ({ id, path })));
  }
  return lists.flat().sort(highestFirst);
}

function highestFirst(a: { id: bigint }, b: { id: bigint }): number {
  return Number(b.id - a.id);
}
