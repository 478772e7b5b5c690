import { checkCount, type Client } from "../../client/client";
import type { EventType } from "../../client/events/decoding";
import { checkSettings } from "../../client/events/follower";
import { checkTypes } from "../../client/events/range";
import { FindKitError } from "../../values/error";
import { loadIndexing } from "./loadIndexing";
import { lockWriter } from "./lockedWriter";
import { type IndexerOptions, Run } from "./run";

export type { IndexerOptions };

export interface Indexer {
  /** Resolves once all that was sealed at the time of the call is indexed. */
  caughtUp(): Promise<void>;
  /** Resolves after `stop`, and rejects if the indexer cannot go on. */
  done: Promise<void>;
  /** Leaves the database open. */
  stop(): Promise<void>;
}

/** Follows sealed events into a database, from wherever it stopped. Only one at a time can. */
export async function startIndexer(client: Client, options: IndexerOptions): Promise<Indexer> {
  const indexing = await loadIndexing(client);
  const selection = checkTypes(client, Object.keys(indexing.handlers) as EventType[]);
  const { interval } = checkSettings(options);
  if (options.from !== undefined) checkCount("from", options.from);
  const writer = await lockWriter(options.database);
  const run = new Run(client, indexing, selection, writer, { ...options, interval });
  try {
    await run.check();
  } catch (error) {
    await writer.release();
    throw error;
  }
  const done = run.follow().finally(() => {
    run.stopping.abort();
    return writer.release();
  });
  const ended = done.then(() => Promise.reject(new FindKitError("ABORTED", "The indexer was stopped.")));
  // A failure is for whoever awaits `done` or `caughtUp`, and must not end the process unasked.
  ended.catch(() => undefined);
  return {
    done,
    caughtUp: () => Promise.race([ended, run.caughtUp()]),
    stop: async () => {
      run.stopping.abort();
      await done.catch(() => undefined);
    },
  };
}
