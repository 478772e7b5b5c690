import type { Client, ReadOptions } from "../../client/client";
import { unlessBroken } from "../../client/reading/isolate";
import { query } from "../../client/reading/query";
import * as cadence from "../../generated/assets";
import type { Address } from "../../values/address";
import { FindKitError, quote } from "../../values/error";
import type { User } from "../../values/name";
import { resolve } from "../names";
import { entryFor } from "./catalogued";

export async function addressOf(client: Client, user: User, options: ReadOptions): Promise<Address> {
  const address = await resolve(client, user, options);
  if (address === null) throw new FindKitError("NAME_NOT_REGISTERED", `${quote(user)} does not resolve to an account.`);
  return address;
}

/** In the order of their paths. */
export async function storedIn(
  client: Client,
  address: Address,
  vaults: boolean,
  options: ReadOptions,
): Promise<cadence.Stored[]> {
  const stored = await query(client, cadence.getStored, { address, vaults }, options);
  return stored.sort((a, b) => (a.path < b.path ? -1 : 1));
}

export function identifierOf(path: string): string {
  return path.replace(/^\/storage\//, "");
}

export interface Places {
  /** Without "/storage/". */
  paths: string[];
  /** Whether an NFT found there is of the type asked for. One contract can declare several. */
  wants(nftType: string): boolean;
}

/** Where an account may keep a collection, which is an alias, a type or a path. */
export async function placesOf(
  client: Client,
  address: Address,
  collection: string,
  options: ReadOptions,
): Promise<Places> {
  if (typeof collection !== "string")
    throw new FindKitError("INVALID_ARGUMENT", "Name the collection by its alias or type.");
  if (collection.startsWith("/storage/")) return { paths: [identifierOf(collection)], wants: () => true };
  const entry = await entryFor(client, collection, options);
  const contract = /^A\.[0-9a-f]{16}\.\w+\./.exec(entry?.type ?? collection)?.[0];
  if (contract === undefined) {
    throw new FindKitError(
      "COLLECTION_UNKNOWN",
      `${quote(collection)} is not an alias in the catalog, a type or a storage path.`,
    );
  }
  const kin = (await storedIn(client, address, false, options)).filter(({ type }) => type.startsWith(contract));
  const exact = kin.filter(({ type }) => type === collection);
  if (exact.length > 0) return { paths: exact.map(({ path }) => identifierOf(path)), wants: () => true };
  const nftType = entry?.type ?? collection;
  const paths =
    kin.length > 0
      ? kin.map(({ path }) => path)
      : ((await unlessBroken(query(client, cadence.getSharedPaths, { address, nftType }, options)))?.sort() ?? []);
  return {
    paths: [
      ...paths.filter((path) => path === entry?.storagePath),
      ...paths.filter((path) => path !== entry?.storagePath),
    ].map(identifierOf),
    wants: (found) => found === nftType,
  };
}
