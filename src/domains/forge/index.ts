import { build, type Built } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import { eventsOf } from "../../client/sending/receipt";
import { type JobOptions, type JobResult, runJob } from "../../client/writes/jobs";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/forge";
import { type Amount, fromUnits, toUnits } from "../../values/amount";
import { batchOf } from "../../values/changes";
import { FindKitError, quote } from "../../values/error";
import type { IdInput } from "../../values/id";
import { normalizeName, normalizeUser, type User } from "../../values/name";
import { checkSeries, columnsOf } from "./series";

export type { ForgeCollection } from "../../generated/forge";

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

export interface ForgeItem {
  /** Up to 128 characters. */
  title: string;
  /** Up to 1,024 characters. */
  description?: string;
  thumbnail: string;
  /** Up to 4. */
  medias?: readonly { url: string; mediaType: string }[];
  /** Up to 32. */
  traits?: Record<string, string>;
  /** Default 1. */
  editions?: number;
}

export interface MintOptions extends JobOptions {
  name: string;
  items: readonly ForgeItem[];
  /** Up to 5 fractions of a sale's price, which add up to at most 0.25. */
  royalties?: readonly { receiver: User; cut: Amount }[];
  /** Where another contract's `FindForge.Forge` is published. By default findkit's own. */
  forge?: { address: string; path: string };
}

export interface MintResult extends JobResult {
  /** Those that this call minted, into the signer's collection. */
  nfts: { type: string; id: bigint }[];
}

const MAX_EDITIONS = 1_000_000;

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
  const { address = client.contracts.FindForgeNFT ?? "", path = "findForge" } = options.forge ?? {};
  const shared = {
    name: normalizeName(options.name),
    forgeHost: address,
    forgePath: path.replace(/^\/public\//, ""),
    royalties: royaltiesOf(options),
  };
  let total = 0;
  const series = batchOf("items", options.items, 100_000).map((item, index) => {
    const { title, description = "", thumbnail, medias = [], traits = {}, editions = 1 } = item;
    if (!Number.isInteger(editions) || editions < 1) {
      throw new FindKitError(
        "INVALID_ARGUMENT",
        `items[${index}].editions is ${quote(editions)}. Give a whole number from 1.`,
      );
    }
    total += editions;
    const mediaTypes = Object.fromEntries(medias.map(({ url, mediaType }) => [url, mediaType]));
    return { index, first: total - editions, editions, title, description, thumbnail, mediaTypes, traits };
  });
  if (total > MAX_EDITIONS)
    throw new FindKitError("TOO_MANY", `A job mints at most ${MAX_EDITIONS} NFTs, not ${total}.`);

  function buildBatch(job: string, from: number, to: number): Built {
    const parts = series.filter(({ first, editions }) => first < to && first + editions > from);
    return build(client, cadence.mintEditions, {
      ...shared,
      job,
      from,
      keys: parts.map(({ index }) => `${job} ${index}`),
      counts: parts.map(({ first, editions }) => Math.min(first + editions, to) - Math.max(first, from)),
      editions: parts.map(({ editions }) => editions),
      ...columnsOf(parts),
    });
  }

  const result = await runJob(
    client,
    {
      content: ["mint", shared, series],
      total,
      batchSize: 200,
      build: buildBatch,
      check: () => checkSeries(client, series, options),
    },
    options,
  );
  return {
    ...result,
    nfts: result.receipts.flatMap((receipt) =>
      eventsOf(receipt, "FindForge.Minted").map(({ type, id }) => ({ type, id })),
    ),
  };
}

function royaltiesOf({ royalties = [] }: MintOptions): Record<string, Amount> {
  const units = new Map<string, bigint>();
  for (const { receiver, cut } of royalties) {
    const user = normalizeUser(receiver);
    units.set(user, (units.get(user) ?? 0n) + toUnits(cut));
  }
  return Object.fromEntries([...units].map(([user, cut]) => [user, fromUnits(cut)]));
}
