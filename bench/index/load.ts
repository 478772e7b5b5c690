import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { type Client, createClient } from "findkit";
import { type Database, startIndexer } from "findkit/indexer";
import { contractsFor } from "../../src/services/disk/cadenceFiles";
import { milliseconds } from "../measure";
import { CONTRACT_ACCOUNT, EVENTS_A_PROFILE } from "./population";

export interface Loaded {
  client: Client;
  eventsASecond: number;
  /** The most memory that this process held, in MB, in the first and in the second half of the run. */
  peaks: [number, number];
}

/** Indexes so many made-up profiles through the real ingest path. */
export async function load(database: Database, profiles: number): Promise<Loaded> {
  const node = fork(join(__dirname, "standIn.ts"), [String(profiles)], { execArgv: ["-r", "ts-node/register"] });
  try {
    const [port] = (await once(node, "message")) as [number];
    const contracts = Object.fromEntries(contractsFor("live").map(({ name }) => [name, CONTRACT_ACCOUNT]));
    const client = createClient({
      network: "testnet",
      accessNode: `http://127.0.0.1:${port}`,
      contracts,
      requestTimeout: 60_000,
    });
    const peaks: [number, number] = [0, 0];
    let events = 0;
    const onProgress = (progress: { height: number; head: number; events: number }): void => {
      const half = progress.height * 2 > progress.head ? 1 : 0;
      peaks[half] = Math.max(peaks[half], process.memoryUsage.rss() / 2 ** 20);
      events += progress.events;
    };
    const elapsed = await milliseconds(async () => {
      const indexer = await startIndexer(client, { database, from: 0, onProgress });
      await indexer.caughtUp();
      await indexer.stop();
    });
    if (events < profiles * EVENTS_A_PROFILE) throw new Error(`Only ${events} events were indexed`);
    return { client, eventsASecond: (events / elapsed) * 1000, peaks };
  } finally {
    node.kill();
  }
}
