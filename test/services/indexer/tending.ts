import type { Client } from "../../../src";
import type { Database } from "../../../src/services/indexer";
import type { Indexing } from "../../../src/services/indexer/indexing";
import { createUpkeep } from "../../../src/services/indexer/upkeep";

export interface Tending {
  /** Runs the upkeep once a second of a made-up clock. `height` gives the height at each second. */
  pass(seconds: number, height: () => number): Promise<void>;
  /** Moves that clock on, with no work done. */
  skip(seconds: number): void;
  errors: string[];
}

export function tending(client: Client, database: Database, indexing?: Indexing): Tending {
  let time = 0;
  const errors: string[] = [];
  const writer = { transaction: database.transaction, release: async () => undefined };
  const upkeep = createUpkeep(client, writer, indexing, () => time);
  const { signal } = new AbortController();
  return {
    errors,
    skip: (seconds) => void (time += seconds * 1000),
    async pass(seconds, height) {
      for (const end = time + seconds * 1000; time < end; time += 1000) {
        await upkeep.run({ signal, height: height() }).catch((error: Error) => errors.push(error.message));
        await upkeep.answered();
      }
    },
  };
}
