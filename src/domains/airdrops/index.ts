import { build } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { splitWrite } from "../../client/writes/batchWrite";
import { FOREIGN_UNITS } from "../../client/writes/fit";
import { type JobResult, runJob } from "../../client/writes/jobs";
import * as cadence from "../../generated/airdrops";
import { parseAddress } from "../../values/address";
import { batchOf } from "../../values/changes";
import type { IdInput } from "../../values/id";
import { airdropJob, type AirdropOptions, rowsOf } from "./job";
import { assertUnlocked } from "./locks";
import { findObstacles } from "./obstacles";

export type { AirdropMode, AirdropOptions } from "./job";
export * from "./locks";

/** Sends the signer's NFTs, in as many transactions as it takes. Run it again to resume. */
export async function send(client: Client, options: AirdropOptions): Promise<JobResult> {
  return runJob(client, airdropJob(client, options), options);
}

/** For each item, the reason with which `send` would pass it over now, or null. `onProgress` counts those checked. */
export async function obstacles(
  client: Client,
  options: Pick<AirdropOptions, "collection" | "items" | "mode" | "onProgress"> & { sender: string } & ReadOptions,
): Promise<(string | null)[]> {
  const { collection, mode = "safe", signal, onProgress } = options;
  const sender = parseAddress(options.sender);
  return findObstacles(client, rowsOf(options), { sender, collection, mode, signal, onProgress });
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
