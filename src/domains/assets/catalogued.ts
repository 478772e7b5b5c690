import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import { lazily } from "../../client/seam/lazily";
import { served } from "../../client/seam/served";
import * as cadence from "../../generated/assets";

type Entry = Pick<cadence.FindCatalogEntry, "alias" | "type" | "storagePath" | "verified">;

interface StoredCollections {
  collectionTypes: string[];
  paths: string[];
  nftTypes: string[][];
}

function hasCatalog(client: Client): boolean {
  return "FindCatalog" in client.contracts;
}

/** The catalog's entry for an alias or an NFT type. */
export const entryFor = served(
  async (client: Client, collection: string, options: ReadOptions): Promise<Entry | null> =>
    hasCatalog(client) ? query(client, cadence.getCatalogEntry, { collection }, options) : null,
  lazily(() => import("./publicFind/reads").then(({ entryFor }) => entryFor)),
);

/** The catalog's entry for each collection in an account. */
export const entriesFor = served(
  async (client: Client, stored: StoredCollections, options: ReadOptions): Promise<(Entry | null)[]> =>
    hasCatalog(client) ? query(client, cadence.getCatalogEntries, stored, options) : [],
  lazily(() => import("./publicFind/reads").then(({ entriesFor }) => entriesFor)),
);
