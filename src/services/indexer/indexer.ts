import { checkCount, type Client, type ReadOptions } from "../../client/client";
import { checkTypes, readWindows } from "../../client/events/range";
import { sleep } from "../../client/node/abort";
import { latestBlock } from "../../client/node/blocks";
import { isTransient } from "../../client/node/http";
import { behind } from "../../client/node/lag";
import { query } from "../../client/reading/query";
import { getTime } from "../../generated/devnet";
import { FindKitError, messageOf } from "../../values/error";
import { assertSameChain, type Checkpoint } from "./checkpoint";
import type { Database } from "./database/database";
import { INDEXED_TYPES, ingest } from "./ingest";
import { learnDeployHeight, resume, unlessDown } from "./start";

export interface IndexerOptions {
  database: Database;
  /** For a new database: the first height to index. By default that of the deployment. */
  from?: number;
  /** Milliseconds between looks at the head. Default 1,000. */
  interval?: number;
  onProgress?: (progress: { height: number; head: number; events: number }) => void;
  /** Hears of each outage or rate limit that is being waited out. */
  onError?: (error: FindKitError) => void;
}

export interface Indexer {
  /** Resolves once all that was sealed at the time of the call is indexed. */
  caughtUp(): Promise<void>;
  /** Resolves after `stop`, and rejects if the indexer cannot go on. */
  done: Promise<void>;
  /** Leaves the database open. */
  stop(): Promise<void>;
}

const ANALYZE_AFTER_EVENTS = 5000;
const READ_TABLES =
  "profiles, identities, credentials, names, generations, follows, thoughts, thought_tags, orders, sales";

/** Follows sealed events into a database, from wherever it stopped. Only one at a time can. */
export async function startIndexer(client: Client, options: IndexerOptions): Promise<Indexer> {
  checkTypes(client, INDEXED_TYPES);
  const interval = checkCount("interval", options.interval ?? 1000);
  const writer = await options.database.lockWriter();
  let checkpoint: Checkpoint;
  let askedDeployHeight: boolean;
  try {
    checkpoint = await resume(client, writer, options.from);
    // One try: if the node is down, the first round that reaches it asks again.
    askedDeployHeight = (await unlessDown(learnDeployHeight({ ...client, retries: 0 }, writer, {}))) !== null;
  } catch (error) {
    await writer.release();
    throw error;
  }
  const stopping = new AbortController();
  const { signal } = stopping;
  let waiting: (() => void)[] = [];
  let wake = (): void => undefined;

  const written = { events: 0, whenAnalyzed: 0 };

  /** PGlite gathers no statistics by itself, and PostgreSQL too late for a first load. */
  async function analyzeAfter(events: number): Promise<void> {
    written.events += events;
    if (written.events < Math.max(ANALYZE_AFTER_EVENTS, written.whenAnalyzed * 3)) return;
    written.whenAnalyzed = written.events;
    await writer.transaction((sql) => sql.exec(`analyze ${READ_TABLES}`));
  }

  async function catchUp(): Promise<void> {
    const head = (await latestBlock(client, "sealed", { signal })).height;
    await assertSameChain(client, checkpoint, { signal });
    if (!askedDeployHeight) await learnDeployHeight(client, writer, { signal });
    askedDeployHeight = true;
    const windows = readWindows(client, INDEXED_TYPES, { from: checkpoint.nextHeight, to: head, signal });
    for (let next = await windows.next(); !next.done;) {
      const { items, cursor, lastBlockId } = next.value;
      const reached = { nextHeight: cursor, lastBlockId };
      // The next window is fetched while this one is written.
      const following = windows.next();
      following.catch(() => undefined);
      await writer.transaction(async (sql) => {
        await ingest(sql, items);
        await sql.query(
          "update checkpoint set next_height = $1, last_block_id = $2, head_height = $3, polled_at = now()",
          [cursor, reached.lastBlockId, head],
        );
      });
      checkpoint = reached;
      await analyzeAfter(items.length);
      options.onProgress?.({ height: cursor - 1, head, events: items.length });
      next = await following;
    }
    const offset = await clockOffset(client, { signal });
    await writer.transaction((sql) =>
      sql.query("update checkpoint set head_height = $1, clock_offset_ms = $2, polled_at = now()", [head, offset]),
    );
    if (checkpoint.nextHeight <= head) throw behind(client, "has no events yet for its latest blocks");
  }

  async function follow(): Promise<void> {
    while (!signal.aborted) {
      const served = waiting;
      const woken = new Promise<void>((resolve) => (wake = resolve));
      waiting = [];
      try {
        await catchUp();
        for (const resolve of served) resolve();
      } catch (error) {
        if (signal.aborted) return;
        if (!isTransient(error)) throw error instanceof FindKitError ? error : databaseFailure(error);
        waiting.push(...served);
        options.onError?.(error);
      }
      await Promise.race([sleep(interval, signal).catch(() => undefined), woken]);
    }
  }

  const done = follow().finally(() => {
    stopping.abort();
    return writer.release();
  });
  const ended = done.then(() => Promise.reject(new FindKitError("ABORTED", "The indexer was stopped.")));
  // A failure is for whoever awaits `done` or `caughtUp`, and must not end the process unasked.
  ended.catch(() => undefined);
  return {
    done,
    caughtUp: () => Promise.race([ended, new Promise<void>((resolve) => (waiting.push(resolve), wake()))]),
    stop: async () => {
      stopping.abort();
      await done.catch(() => undefined);
    },
  };
}

async function clockOffset(client: Client, options: ReadOptions): Promise<number> {
  return client.network === "emulator" ? (await query(client, getTime, {}, options)).getTime() - Date.now() : 0;
}

function databaseFailure(cause: unknown): FindKitError {
  return new FindKitError(
    "DATABASE_UNAVAILABLE",
    `Writing the index failed (${messageOf(cause)}). Start again to resume.`,
    { cause },
  );
}
