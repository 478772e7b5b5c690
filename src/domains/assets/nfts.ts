import type { Client, ReadOptions } from "../../client/client";
import { isolating, unlessBroken } from "../../client/reading/isolate";
import { list } from "../../client/reading/pages";
import { query } from "../../client/reading/query";
import * as cadence from "../../generated/assets";
import type { Address } from "../../values/address";
import type { User } from "../../values/name";
import { addressOf, type Places, placesOf } from "./stored";

export interface CollectionOptions {
  user: User;
  /** An alias in the catalog, the type of the NFT or of its collection, or a storage path. */
  collection: string;
}

interface Listing {
  readAt: number;
  wants: Places["wants"];
  /** Highest id first. */
  held: { id: bigint; path: string }[];
}

// The standard gives a collection's ids only all at once, so the pages after the first reuse them.
const listings = new WeakMap<Client, Map<string, Listing>>();
const LISTINGS_KEPT = 16;
const LISTING_LIFE_MS = 300_000;

/** A user's NFTs in one collection, highest id first. */
export const nfts = list<CollectionOptions, cadence.Nft>(async (client, options, { cursor, limit }) => {
  const address = await addressOf(client, options.user, options);
  const { held, wants } = await listingFor(client, address, options, cursor === null);
  const remaining = held.filter(({ id }) => cursor === null || id < cursor);
  // Two paths can hold the same id, and a cursor cannot point between them.
  const last = remaining.slice(0, limit).at(-1)?.id ?? 0n;
  const page = remaining.filter(({ id }) => id >= last);
  const items: cadence.Nft[] = [];
  for (const path of new Set(page.map((each) => each.path))) {
    const load = (ids: bigint[], withDisplay: boolean): Promise<(cadence.Nft | null)[]> =>
      query(client, cadence.getNFTs, { address, path, ids, withDisplay }, options);
    const found = await isolating(
      page.filter((each) => each.path === path).map(({ id }) => id),
      (ids) => load(ids, true),
      async (id) => (await unlessBroken(load([id], false)))?.[0] ?? null,
    );
    items.push(...found.filter((nft) => nft !== null).filter(({ type }) => wants(type)));
  }
  return { items: items.sort(highestFirst), cursor: remaining.length > page.length ? last : null };
});

async function listingFor(
  client: Client,
  address: Address,
  options: CollectionOptions & ReadOptions,
  fresh: boolean,
): Promise<Listing> {
  const kept = listings.get(client) ?? new Map<string, Listing>();
  listings.set(client, kept);
  const key = `${address} ${options.collection}`;
  const known = kept.get(key);
  if (!fresh && known !== undefined && Date.now() - known.readAt < LISTING_LIFE_MS) return known;

  const { paths, wants } = await placesOf(client, address, options.collection, options);
  const lists: Listing["held"][] = [];
  for (const path of paths) {
    const ids = new Set(await query(client, cadence.getNFTCatalogIDs, { address, path }, options));
    lists.push([...ids].map((id) => ({ id, path })));
  }
  const listing = { readAt: Date.now(), wants, held: lists.flat().sort(highestFirst) };
  kept.delete(key);
  kept.set(key, listing);
  for (const oldest of [...kept.keys()].slice(0, -LISTINGS_KEPT)) kept.delete(oldest);
  return listing;
}

function highestFirst(a: { id: bigint }, b: { id: bigint }): number {
  return Number(b.id - a.id);
}
