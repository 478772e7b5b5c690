import { build, type Built } from "../../client/cadence/source";
import type { Client } from "../../client/client";
import { signerAddress } from "../../client/signing/users";
import type { Job, JobOptions } from "../../client/writes/jobs";
import * as cadence from "../../generated/airdrops";
import { batchOf } from "../../values/changes";
import { type IdInput, parseId } from "../../values/id";
import { normalizeUser, type User } from "../../values/name";
import { columnsOf, findAborts, type Row } from "./obstacles";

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

export function airdropJob(client: Client, options: AirdropOptions): Job {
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
  return { content, total: rows.length, batchSize: 100, build: buildBatch, recover };
}

export function rowsOf({ items }: Pick<AirdropOptions, "items">): Row[] {
  return batchOf("items", items, 100_000).map(({ id, to }) => ({ id: parseId(id), to: normalizeUser(to) }));
}
