import { build } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { chunksOf, halving, inLanes } from "../../client/reading/batch";
import { isolating, isScriptFailure, unlessBroken } from "../../client/reading/isolate";
import { query } from "../../client/reading/query";
import { dryRun } from "../../client/sending/dryRun";
import type { JobOptions } from "../../client/writes/jobs";
import * as cadence from "../../generated/airdrops";
import type { Address } from "../../values/address";
import { hasCode } from "../../values/error";
import { locked } from "./locks";

export interface Row {
  id: bigint;
  to: string;
}

interface Trial extends ReadOptions {
  sender: Address;
  collection: string;
  mode: string;
}

/** About half of a script's compute units, which leaves room for NFTs that cost more than ours. */
const ROWS_A_SCRIPT = 500;

export function columnsOf(rows: readonly Row[]): { ids: bigint[]; recipients: string[] } {
  return { ids: rows.map(({ id }) => id), recipients: rows.map(({ to }) => to) };
}

/** For each row, why other people's code would abort it, or null. Only a dry run of the row can tell. */
export function findAborts(client: Client, rows: Row[], trial: Trial): Promise<(string | null)[]> {
  return isolating<Row, string | null>(
    rows,
    (some) => rehearse(client, some, trial),
    (row) => blame(client, row, trial),
  );
}

/** For each row, why an airdrop would pass it over, or null. */
export async function findObstacles(
  client: Client,
  rows: Row[],
  trial: Trial & Pick<JobOptions, "onProgress">,
): Promise<(string | null)[]> {
  const { sender, collection, mode } = trial;
  const ask = (some: Row[]): Promise<(string | null)[]> =>
    query(client, cadence.tryAirdrop, { sender, collection, mode, ...columnsOf(some) }, trial);
  async function explain(row: Row): Promise<string | null> {
    const abort = await blame(client, row, trial);
    return abort === "brokenReceiver" && mode === "forced" ? null : abort;
  }
  const isOfTheRows = (error: unknown): boolean => isScriptFailure(error) && !hasCode(error, "MODE_INVALID");
  const chunks = chunksOf(rows, ROWS_A_SCRIPT);
  return (await inLanes(chunks, (chunk) => halving(chunk, ask, isOfTheRows, explain), trial.onProgress)).flat();
}

async function rehearse(client: Client, rows: Row[], { sender, collection, mode, signal }: Trial): Promise<null[]> {
  // No real job has this id, so its count is 0.
  const args = { job: "trial", from: 0, collection, mode, message: "", ...columnsOf(rows) };
  try {
    await dryRun(client, build(client, cadence.airdrop, args), { authorizers: [sender], signal });
  } catch (error) {
    // A refusal of ours is the whole job's, and sending reports it.
    if (!hasCode(error, "PAUSED", "RENT_UNPAID", "MODE_INVALID")) throw error;
  }
  return rows.map(() => null);
}

/** Whose code it is that aborts a row. */
async function blame(client: Client, row: Row, trial: Trial): Promise<string> {
  const { sender, collection, signal } = trial;
  if ((await locked(client, { holder: sender, collection, ids: [row.id], signal })).length > 0) return "nftLocked";
  return (await unlessBroken(rehearse(client, [row], { ...trial, mode: "inbox" }))) ? "brokenReceiver" : "nftBroken";
}
