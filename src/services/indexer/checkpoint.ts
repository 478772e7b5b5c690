import type { Client, ReadOptions } from "../../client/client";
import { nodeAt } from "../../client/events/history";
import { blockIdAt, isRolledBack } from "../../client/node/blocks";
import { FindKitError } from "../../values/error";
import type { Sql } from "./database/database";

export interface Checkpoint {
  /** The first height that has not been indexed. */
  nextHeight: number;
  lastBlockId: string | null;
}

export interface IndexStatus {
  /** Every event up to this height is in. */
  height: number;
  /** The sealed head, when the indexer last looked. */
  head: number;
  polledAt: Date | null;
  /** The time that the contracts see, which on a devnet can be ahead. */
  now: Date;
  /** True unless the index is known to start no later than the deployment. */
  partial: boolean;
  /** Where the index starts. Null for one that was started before this was kept. */
  firstHeight: number | null;
  /** Null if the deployment did not record it, or the index starts at 0 and has no need of it. */
  deployHeight: number | null;
}

interface Row {
  deployment: string;
  next_height: string;
  last_block_id: string | null;
  head_height: string;
  clock_offset_ms: string;
  polled_at: Date | null;
  first_height: string | null;
  deploy_height: string | null;
}

/** Null until an indexer has started on the database. */
export async function readStatus(sql: Sql): Promise<IndexStatus | null> {
  const [row] = await sql.query<Row>("select * from checkpoint");
  if (row === undefined) return null;
  const now = new Date(Date.now() + Number(row.clock_offset_ms));
  const firstHeight = row.first_height === null ? null : Number(row.first_height);
  const deployHeight = row.deploy_height === null ? null : Number(row.deploy_height);
  return {
    height: Number(row.next_height) - 1,
    head: Number(row.head_height),
    polledAt: row.polled_at,
    now,
    partial: firstHeight === null || firstHeight > (deployHeight ?? 0),
    firstHeight,
    deployHeight,
  };
}

/** Why an index is partial, and what to do. Null if it is whole. */
export function whyPartial({ partial, firstHeight, deployHeight }: IndexStatus): string | null {
  if (!partial) return null;
  if (firstHeight === null) {
    return "The index may be partial: it has no record of the block that it started at. A new database keeps one.";
  }
  return deployHeight === null
    ? `The index may be partial: it starts at block ${firstHeight}, and the height of the deployment is not known.`
    : `The index is partial: it starts at block ${firstHeight}, and the contracts were deployed at ${deployHeight}. ` +
        "For all events, start a new database from there.";
}

/** Refuses a database that was made from another network or deployment. Null if it is new. */
export async function readCheckpoint(sql: Sql, client: Client): Promise<Checkpoint | null> {
  const [row] = await sql.query<Row>("select * from checkpoint");
  if (row === undefined) return null;
  if (row.deployment !== deploymentOf(client)) throw mismatch(`of ${row.deployment}, not ${deploymentOf(client)}`);
  return { nextHeight: Number(row.next_height), lastBlockId: row.last_block_id };
}

export async function createCheckpoint(sql: Sql, client: Client, from: number): Promise<Checkpoint> {
  await sql.query("insert into checkpoint (deployment, next_height, first_height) values ($1, $2, $2)", [
    deploymentOf(client),
    from,
  ]);
  return { nextHeight: from, lastBlockId: null };
}

/** Two devnets share their addresses, and one can be rolled back, so only a block's id tells chains apart. */
export async function assertSameChain(
  client: Client,
  { nextHeight, lastBlockId }: Checkpoint,
  options: ReadOptions,
): Promise<void> {
  if (lastBlockId === null) return;
  const { node } = nodeAt(client, nextHeight - 1);
  const id = await blockIdAt(node, nextHeight - 1, options);
  // A node can lag, or have dropped old blocks.
  if (id === null ? await isRolledBack(node, lastBlockId, options) : id !== lastBlockId)
    throw mismatch("of another chain, or of one that has been rolled back");
}

function deploymentOf({ network, contracts }: Client): string {
  return `${contracts.FindRegistry} on ${network}`;
}

function mismatch(what: string): FindKitError {
  return new FindKitError("DATABASE_MISMATCH", `The database holds the index ${what}. Give this one a new database.`);
}
