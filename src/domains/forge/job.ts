import { build, type Built } from "../../client/cadence/source";
import type { Client } from "../../client/client";
import { eventsOf } from "../../client/sending/receipt";
import { type Job, type JobOptions, type JobResult, runJob } from "../../client/writes/jobs";
import * as cadence from "../../generated/forge";
import { type Amount, fromUnits, toUnits } from "../../values/amount";
import { batchOf } from "../../values/changes";
import { FindKitError, invalid, quote } from "../../values/error";
import { normalizeName, normalizeUser, type User } from "../../values/name";
import { checkSeries, columnsOf, type Series } from "./series";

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

/** `knownAs` is the same items in the spelling that identifies the job, if that is another. */
export function mintJob(client: Client, options: MintOptions, knownAs = options.items): Job {
  const { address = client.contracts.FindForgeNFT ?? "", path = "findForge" } = options.forge ?? {};
  const shared = {
    name: normalizeName(options.name),
    forgeHost: address,
    forgePath: path.replace(/^\/public\//, ""),
    royalties: royaltiesOf(options),
  };
  const series = seriesOf(options.items);
  const total = series.reduce((sum, { editions }) => sum + editions, 0);
  if (total > MAX_EDITIONS) {
    throw new FindKitError("TOO_MANY", `A job mints at most ${MAX_EDITIONS} NFTs, not ${total}.`);
  }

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

  return {
    content: ["mint", shared, seriesOf(knownAs)],
    total,
    batchSize: 200,
    build: buildBatch,
    check: (onProgress) => checkSeries(client, series, { signal: options.signal, onProgress }),
  };
}

export async function runMint(client: Client, job: Job, options: JobOptions): Promise<MintResult> {
  const result = await runJob(client, job, options);
  const minted = result.receipts.flatMap((receipt) => eventsOf(receipt, "FindForge.Minted"));
  return { ...result, nfts: minted.map(({ type, id }) => ({ type, id })) };
}

/** Every field is part of the job's identity, so a change here would make a begun job start again. */
function seriesOf(items: readonly ForgeItem[]): Series[] {
  let total = 0;
  return batchOf("items", items, 100_000).map((item, index) => {
    const { title, description = "", thumbnail, medias = [], traits = {}, editions = 1 } = item;
    if (!Number.isInteger(editions) || editions < 1) {
      throw invalid(`items[${index}].editions is ${quote(editions)}. Give a whole number from 1.`);
    }
    total += editions;
    const mediaTypes = Object.fromEntries(medias.map(({ url, mediaType }) => [url, mediaType]));
    return { index, first: total - editions, editions, title, description, thumbnail, mediaTypes, traits };
  });
}

function royaltiesOf({ royalties = [] }: MintOptions): Record<string, Amount> {
  const units = new Map<string, bigint>();
  for (const { receiver, cut } of royalties) {
    const user = normalizeUser(receiver);
    units.set(user, (units.get(user) ?? 0n) + toUnits(cut));
  }
  return Object.fromEntries([...units].map(([user, cut]) => [user, fromUnits(cut)]));
}
