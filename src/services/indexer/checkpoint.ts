import type { Client, ReadOptions } from "../client/client";
import { isNotFound, request } from "../client/http";
import { FindKitError } from "../values/error";
import type { Sql } from "./database";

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
}

interface Row {
  deployment: string;
  next_height: string;
  last_block_id: string | null;
  head_height: string;
  clock_offset_ms: string;
  polled_at: Date | null;
}

/** Null until an indexer has started on the database. */
export async function readStatus(sql: Sql): Promise<IndexStatus | null> {
  const [row] = await sql.query<Row>("select * from checkpoint");
  if (row === undefined) return null;
  const now = new Date(Date.now() + Number(row.clock_offset_ms));
  return { height: Number(row.next_height) - 1, head: Number(row.head_height), polledAt: row.polled_at, now };
}

/** Refuses a database that was made from another network or deployment. Null if it is new. */
export async function readCheckpoint(sql: Sql, client: Client): Promise<Checkpoint | null> {
  const [row] = await sql.query<Row>("select * from checkpoint");
  if (row === undefined) return null;
  if (row.deployment !== deploymentOf(client)) throw mismatch(`of ${row.deployment}, not ${deploymentOf(client)}`);
  return { nextHeight: Number(row.next_height), lastBlockId: row.last_block_id };
}

export async function createCheckpoint(sql: Sql, client: Client, from: number): Promise<Checkpoint> {
  await sql.query("insert into checkpoint (deployment, next_height) values ($1, $2)", [deploymentOf(client), from]);
  return { nextHeight: from, lastBlockId: null };
}

/** Two devnets share their addresses, and one can be rolled back, so only a block's id tells chains apart. */
export async function assertSameChain(
  client: Client,
  { nextHeight, lastBlockId }: Checkpoint,
  options: ReadOptions,
): Promise<void> {
  if (lastBlockId === null) return;
  const id = await blockIdAt(client, nextHeight - 1, options);
  // A live node can lag, or have dropped old blocks.
  if (id === null ? client.network === "emulator" : id !== lastBlockId)
    throw mismatch("of another chain, or of one that has been rolled back");
}

export async function blockIdAt(client: Client, height: number, { signal }: ReadOptions): Promise<string | null> {
  try {
    const [block] = await request<{ header: { id: string } }[]>(client, `/v1/blocks?height=${height}`, {
      signal,
      fits: Array.isArray,
    });
    return block?.header.id ?? null;
  } catch (error) {
    if (isNotFound(error)) return null;
    throw error;
  }
}

function deploymentOf({ network, contracts }: Client): string {
  return `${contracts.FindRegistry} on ${network}`;
}

function mismatch(what: string): FindKitError {
  return new FindKitError("DATABASE_MISMATCH", `The database holds the index ${what}. Give this one a new database.`);
}
