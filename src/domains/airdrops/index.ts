import { build } from "../../client/cadence/source";
import type { Client } from "../../client/client";
import { splitWrite } from "../../client/writes/batchWrite";
import { FOREIGN_UNITS } from "../../client/writes/fit";
import { type JobOptions, type JobResult, runJob } from "../../client/writes/jobs";
import * as cadence from "../../generated/airdrops";
import { batchOf } from "../../values/changes";
import { type IdInput, parseId } from "../../values/id";
import { normalizeUser, type User } from "../../values/name";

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
  const ids = batchOf("items", options.items, 100_000).map(({ id }) => parseId(id));
  const recipients = options.items.map(({ to }) => normalizeUser(to));
  return runJob(
    client,
    {
      content: ["airdrop", collection, mode, ids, recipients],
      total: ids.length,
      batchSize: 100,
      build: (job, from, to) =>
        build(client, cadence.airdrop, {
          job,
          from,
          collection,
          ids: ids.slice(from, to),
          recipients: recipients.slice(from, to),
          mode,
          message,
        }),
    },
    options,
  );
}

/** Destroys up to 100 of the signer's NFTs, with a public message. */
export const burn = splitWrite(
  (client, { collection, ids, message = "" }: { collection: string; ids: readonly IdInput[]; message?: string }) => ({
    noun: "NFTs",
    items: batchOf("ids", ids, 100),
    unitsEach: FOREIGN_UNITS,
    build: (some: readonly IdInput[]) => build(client, cadence.burnNFTs, { collection, ids: some, message }),
  }),
);
