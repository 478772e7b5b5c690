import { build } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { halving } from "../../client/reading/batch";
import { isolating } from "../../client/reading/isolate";
import { query } from "../../client/reading/query";
import { dryRun } from "../../client/sending/dryRun";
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

const ROWS_A_SCRIPT = 100;

export function columnsOf(rows: readonly Row[]): { ids: bigint[]; recipients: string[] } {
  return { ids: rows.map(({ id }) => id), recipients: rows.map(({ to }) => to) };
}

/** For each row, why other people's code would abort it, or null. Only a dry run of the row can tell. */
export async function findAborts(client: Client, rows: Row[], trial: Trial): Promise<(string | null)[]> {
  const { sender, collection, mode, signal } = trial;
  async function run(some: Row[], as = mode): Promise<null[]> {
    // No real job has this id, so its count is 0.
    const args = { job: "trial", from: 0, collection, mode: as, message: "", ...columnsOf(some) };
    try {
      await dryRun(client, build(client, cadence.airdrop, args), { authorizers: [sender], signal });
    } catch (error) {
      // A refusal of ours is the whole job's, and sending reports it.
      if (!hasCode(error, "PAUSED", "RENT_UNPAID", "MODE_INVALID")) throw error;
    }
    return some.map(() => null);
  }
  async function blame(row: Row): Promise<string | null> {
    if ((await locked(client, { holder: sender, collection, ids: [row.id], signal })).length > 0) return "nftLocked";
    const [reason = null] = await isolating<Row, string | null>(
      [row],
      async (alone) => (await run(alone, "inbox")).map(() => "brokenReceiver"),
      () => "nftBroken",
    );
    return reason;
  }
  return isolating<Row, string | null>(rows, run, blame);
}

/** For each row, why an airdrop would pass it over, or null. */
export async function findObstacles(client: Client, rows: Row[], trial: Trial): Promise<(string | null)[]> {
  const { sender, collection, mode } = trial;
  const ask = (some: Row[]): Promise<(string | null)[]> =>
    query(client, cadence.getObstacles, { sender, collection, mode, ...columnsOf(some) }, trial);
  const obstacles: (string | null)[] = [];
  for (let from = 0; from < rows.length; from += ROWS_A_SCRIPT) {
    const chunk = rows.slice(from, from + ROWS_A_SCRIPT);
    const aborts = await findAborts(client, chunk, trial);
    const plain = await halving(
      chunk.filter((_, at) => aborts[at] === null),
      ask,
    );
    for (const abort of aborts) {
      if (abort === null) obstacles.push(plain.shift() ?? null);
      else obstacles.push(abort === "brokenReceiver" && mode === "forced" ? null : abort);
    }
  }
  return obstacles;
}
