import type { Client, ReadOptions } from "../../client/client";
import { isolating, unlessBroken } from "../../client/reading/isolate";
import { list, pageOf, type Position } from "../../client/reading/pages";
import { query } from "../../client/reading/query";
import { lazily } from "../../client/seam/lazily";
import { served } from "../../client/seam/served";
import * as cadence from "../../generated/assets";
import type { Amount } from "../../values/amount";
import type { User } from "../../values/name";
import { accepted } from "../tokens";
import { entriesFor } from "./catalogued";
import { addressOf, identifierOf, storedIn } from "./stored";

export type CatalogEntry = cadence.FindCatalogEntry;

export interface Balance {
  /** The identifier of the vault's type. */
  type: string;
  /** Null for a token that the deployment has not registered. */
  alias: string | null;
  path: string;
  balance: Amount;
}

export interface Collection {
  /** Where it is stored. Pass it as `collection` to read its NFTs. */
  path: string;
  collectionType: string;
  /** The type of its NFTs, if it names one from its own contract. */
  type: string | null;
  alias: string | null;
  /** By the catalog. The name and image are whatever the collection says of itself. */
  verified: boolean;
  name: string | null;
  image: string | null;
  /** Null if the collection aborts when asked. */
  count: number | null;
}

const registeredTokens = served(
  async (client, options: ReadOptions) => ("FTRegistry" in client.contracts ? accepted(client, options) : []),
  lazily(() => import("./publicFind/reads").then(({ registeredTokens }) => registeredTokens)),
);

const catalogPage = served(
  (client, position: Position, options: ReadOptions) => query(client, cadence.getCatalog, position, options),
  lazily(() => import("./publicFind/reads").then(({ catalogPage }) => catalogPage)),
);

/** Every vault in a user's account. */
export async function balances(client: Client, user: User, options: ReadOptions = {}): Promise<Balance[]> {
  const vaults = await storedIn(client, await addressOf(client, user, options), true, options);
  const tokens = await registeredTokens(client, options);
  return vaults.map(({ type, path, balance }) => ({
    type,
    alias: tokens.find((token) => token.type === type)?.alias ?? null,
    path,
    balance: balance ?? "0",
  }));
}

/** Every NFT collection in a user's account. A broken one has nulls for what it cannot tell, and hides no other. */
export const collections = list<{ user: User }, Collection>(async (client, options, position) => {
  const address = await addressOf(client, options.user, options);
  const { items: stored, cursor } = pageOf(await storedIn(client, address, false, options), position);
  const paths = stored.map(({ path }) => path);
  const describe = (some: string[], parts: string[]): Promise<cadence.CollectionSummary[]> =>
    query(client, cadence.describeCollections, { address, paths: some.map(identifierOf), parts }, options);
  const summaries = await isolating(
    paths,
    (some) => describe(some, ["count", "types", "display"]),
    async (path) => {
      const read = async (...parts: string[]): Promise<cadence.CollectionSummary | undefined> =>
        (await unlessBroken(describe([path], parts)))?.[0];
      const count = (await read("count"))?.count ?? null;
      const types = await read("types");
      const display = await (types ? read("types", "display") : read("display"));
      return { count, nftTypes: types?.nftTypes ?? [], name: display?.name ?? null, image: display?.image ?? null };
    },
  );
  const nftTypes = summaries.map((summary) => summary.nftTypes);
  const collectionTypes = stored.map(({ type }) => type);
  const entries = await entriesFor(client, { collectionTypes, paths, nftTypes }, options);

  const items = stored.map(({ path, type }, at) => ({
    path,
    collectionType: type,
    type: entries[at]?.type ?? summaries[at]?.nftTypes[0] ?? null,
    alias: entries[at]?.alias ?? null,
    verified: entries[at]?.verified ?? false,
    name: summaries[at]?.name ?? null,
    image: summaries[at]?.image ?? null,
    count: summaries[at]?.count ?? null,
  }));
  return { items, cursor };
});

/** The collections that governance has named. */
export const catalog = list<object, CatalogEntry>((client, options, position) =>
  catalogPage(client, position, options),
);
