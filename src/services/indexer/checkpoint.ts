import type { Client, ReadOptions } from "../../client/client";
import type { Position } from "../../client/events/follower";
import { nodeAt } from "../../client/events/history";
import { twoIds } from "../../client/events/window";
import { sleep } from "../../client/node/abort";
import { blockIdAt, isRolledBack, latestBlock } from "../../client/node/blocks";
import { pauseBefore } from "../../client/node/http";
import { served } from "../../client/seam/served";
import { FindKitError } from "../../values/error";
import type { Sql } from "./database/database";

export type Checkpoint = Position;

/** How often a node has to say that it lacks the checkpoint's block before it is believed. */
const WITNESSES = 3;
const PUBLIC_FIND = "the public .find";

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
  /** Whether it indexes the public .find, and not a findkit deployment. */
  ofPublicFind: boolean;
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
    ofPublicFind: row.deployment.startsWith(PUBLIC_FIND),
  };
}

/** Why an index is partial, and what to do. Null if it is whole. */
export function whyPartial({ partial, firstHeight, deployHeight, ofPublicFind }: IndexStatus): string | null {
  if (!partial) return null;
  if (ofPublicFind) {
    return (
      `The index is partial: its sales and notifications start at block ${firstHeight}. ` +
      "What is older is read from the chain, for each account that it comes to know of."
    );
  }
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

/** Fails the transaction unless the checkpoint is still at `from`, so that no block can be written twice. */
export async function advanceCheckpoint(sql: Sql, from: number, to: Checkpoint, head: number): Promise<void> {
  const rows = await sql.query(
    `update checkpoint set next_height = $1, last_block_id = $2, head_height = $3, polled_at = now()
      where next_height = $4 returning 1`,
    [to.nextHeight, to.lastBlockId, head, from],
  );
  if (rows.length === 0) throw new FindKitError("DATABASE_UNAVAILABLE", `The checkpoint has moved from block ${from}.`);
}

export async function noteHead(sql: Sql, head: number): Promise<void> {
  await sql.query("update checkpoint set head_height = $1, polled_at = now()", [head]);
}

/** Two devnets share their addresses, and one can be rolled back, so only a block's id tells chains apart. */
export async function assertSameChain(
  client: Client,
  { nextHeight, lastBlockId }: Checkpoint,
  options: ReadOptions,
): Promise<void> {
  if (lastBlockId === null) return;
  const height = nextHeight - 1;
  const { node } = nodeAt(client, height);
  const answers = new Set<string | null>();
  for (let asked = 0; asked < WITNESSES; asked++) {
    if (asked > 0) await sleep(pauseBefore(client, asked - 1), options.signal);
    const id = await blockIdAt(node, height, options);
    if (id === lastBlockId) return;
    answers.add(id);
  }
  if (answers.size > 1) throw twoIds(node, height);
  if (answers.has(null)) {
    // A node can lag, or have dropped old blocks.
    if (!(await isRolledBack(node, lastBlockId, options))) return;
    // A chain that was cut short has a head below the block.
    if ((await latestBlock(node, "sealed", options)).height >= height) throw twoIds(node, height);
  }
  throw mismatch("of another chain, or of one that has been rolled back");
}

const deploymentOf = served(
  ({ network, contracts }) => `${contracts.FindRegistry} on ${network}`,
  ({ network, contracts }) => `${PUBLIC_FIND} at ${contracts.FIND} on ${network}`,
);

function mismatch(what: string): FindKitError {
  return new FindKitError("DATABASE_MISMATCH", `The database holds the index ${what}. Give this one a new database.`);
}
