import { build } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/forge";
import type { IdInput } from "../../values/id";
import { normalizeName, normalizeUser, type User } from "../../values/name";
import { mintJob, type MintOptions, type MintResult, runMint } from "./job";

export type { ForgeCollection } from "../../generated/forge";
export type { ForgeItem, MintOptions, MintResult } from "./job";

/** Each URL starts with ipfs://, https:// or http://, and has up to 512 characters. */
export interface DescribeOptions {
  /** One of the signer's names, with the `forge` or `premiumForge` add-on. */
  name: string;
  title: string;
  description?: string;
  squareImage: string;
  /** By default the square image. */
  bannerImage?: string;
  externalUrl?: string;
  /** Up to 8 URLs, by site. */
  socials?: Record<string, string>;
}

/** Describes the collection of a name, or changes that. */
export const describe = write((client, options: DescribeOptions) => {
  const { title, description = "", squareImage, bannerImage = squareImage, externalUrl = "", socials = {} } = options;
  return build(client, cadence.describeCollection, {
    name: normalizeName(options.name),
    title,
    description,
    externalUrl,
    squareImage,
    bannerImage,
    socials,
  });
});

/** Null unless the name's present holder has described one. */
export async function collection(
  client: Client,
  name: string,
  options?: ReadOptions,
): Promise<cadence.ForgeCollection | null> {
  return query(client, cadence.getCollection, { name: normalizeName(name) }, options);
}

/**
 * The id of an NFT of a user's that was forged under a name, which is the proof for a gate that names its creator.
 * `generation` is by default the name's present one.
 */
export async function findHeld(
  client: Client,
  options: { user: User; name: string; generation?: IdInput } & ReadOptions,
): Promise<bigint | null> {
  const args = { user: normalizeUser(options.user), name: normalizeName(options.name), generation: options.generation };
  let cursor: bigint | null = null;
  do {
    const page: cadence.HeldPage = await query(client, cadence.findHeld, { ...args, cursor }, options);
    if (page.items[0] !== undefined) return page.items[0];
    cursor = page.cursor;
  } while (cursor !== null);
  return null;
}

/** Mints every edition of every item, in as many transactions as it takes. Run it again to resume. */
export async function mint(client: Client, options: MintOptions): Promise<MintResult> {
  return runMint(client, mintJob(client, options), options);
}
