import { build, type Built } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { signerAddress } from "../../client/signing/users";
import { splitWrite } from "../../client/writes/batchWrite";
import { FOREIGN_UNITS } from "../../client/writes/fit";
import { type JobOptions, type JobResult, runJob } from "../../client/writes/jobs";
import * as cadence from "../../generated/airdrops";
import { parseAddress } from "../../values/address";
import { batchOf } from "../../values/changes";
import { type IdInput, parseId } from "../../values/id";
import { normalizeUser, type User } from "../../values/name";
import { assertUnlocked } from "./locks";
import { columnsOf, findAborts, findObstacles, type Row } from "./obstacles";

export * from "./locks";

/**
 * "safe" passes over an account with no collection or no room. "subsidised" also delivers to a full one.
 * "forced" puts what cannot be delivered in the inbox.
 */
export type AirdropMode = "safe" | "subsidised" | "forced";

export interface AirdropOptions extends JobOptions {
  /** An alias in the catalog, or the identifier of the NFT's type. */
  collection: string;
  /** Up to 100,000. */
  items: readonly { id: IdInput; to: User }[];
  /** Default "safe". */
  mode?: AirdropMode;
  /** Up to 256 characters, in each event. */
  message?: string;
}

/** Sends the signer's NFTs, in as many transactions as it takes. Run it again to resume. */
export async function send(client: Client, options: AirdropOptions): Promise<JobResult> {
  const { collection, mode = "safe", message = "" } = options;
  const rows = rowsOf(options);
  const { ids, recipients } = columnsOf(rows);
  const aborts = Array<string | null>(rows.length).fill(null);

  function buildBatch(job: string, from: number, to: number): Built {
    const args = { job, from, collection, mode, message, ...columnsOf(rows.slice(from, to)) };
    const some = aborts.slice(from, to);
    return some.some(Boolean)
      ? build(client, cadence.airdropExcept, { ...args, aborts: some })
      : build(client, cadence.airdrop, args);
  }
  async function recover(from: number, to: number): Promise<boolean> {
    const trial = { sender: await signerAddress(client), collection, mode, signal: options.signal };
    const found = await findAborts(client, rows.slice(from, to), trial);
    const isNews = found.some((reason, at) => reason !== null && aborts[from + at] === null);
    found.forEach((reason, at) => (aborts[from + at] ??= reason));
    return isNews;
  }
  const content = ["airdrop", collection, mode, ids, recipients];
  return runJob(client, { content, total: rows.length, batchSize: 100, build: buildBatch, recover }, options);
}

/** For each item, the reason with which `send` would pass it over now, or null. */
export async function obstacles(
  client: Client,
  options: Pick<AirdropOptions, "collection" | "items" | "mode"> & { sender: string } & ReadOptions,
): Promise<(string | null)[]> {
  const { collection, mode = "safe", signal } = options;
  return findObstacles(client, rowsOf(options), { sender: parseAddress(options.sender), collection, mode, signal });
}

function rowsOf({ items }: Pick<AirdropOptions, "items">): Row[] {
  return batchOf("items", items, 100_000).map(({ id, to }) => ({ id: parseId(id), to: normalizeUser(to) }));
}

/** Destroys up to 100 of the signer's NFTs, with a public message. */
export const burn = splitWrite(
  (
    client,
    {
      collection,
      ids,
      message = "",
      signal,
    }: { collection: string; ids: readonly IdInput[]; message?: string } & ReadOptions,
  ) => ({
    noun: "NFTs",
    items: batchOf("ids", ids, 100),
    unitsEach: FOREIGN_UNITS,
    build: (some: readonly IdInput[]) => build(client, cadence.burnNFTs, { collection, ids: some, message }),
    explain: () => assertUnlocked(client, { collection, ids, signal }),
  }),
);
