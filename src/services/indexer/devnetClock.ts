import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import type { Writer } from "./database/database";
import type { Indexing } from "./indexing";

/** Moving the clock emits no event, so any new block may have done it. */
const AFTER_A_BLOCK_MS = 3000;
/** A clock that stands still drifts from ours without a block. */
const IN_ANY_CASE_MS = 10_000;

export interface DevnetClock {
  /** Stores how far the contracts' clock is ahead, if that is due or `isUrgent`. `height` is the last indexed. */
  sync(options: { height: number; isUrgent: boolean } & ReadOptions): Promise<void>;
}

export function devnetClock(client: Client, writer: Writer, indexing: Indexing): DevnetClock {
  let last = { at: -Infinity, height: -1 };
  return {
    async sync({ height, isUrgent, signal }) {
      const pause = height === last.height ? IN_ANY_CASE_MS : AFTER_A_BLOCK_MS;
      if (client.network !== "emulator" || (!isUrgent && performance.now() - last.at < pause)) return;
      const time = await query(indexing.clientFor(client), indexing.clock, {}, { signal });
      const offset = time.getTime() - Date.now();
      await writer.transaction((sql) => sql.query("update checkpoint set clock_offset_ms = $1", [offset]));
      last = { at: performance.now(), height };
    },
  };
}
