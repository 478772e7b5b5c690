import { createFindKit, type FindKit } from "findkit";
import { openDatabase } from "findkit/indexer";
import { startServer } from "findkit/server";
import { type Postgres, startPostgres } from "../tools/postgres";
import { load, type Loaded } from "./index/load";
import { collectionOf, nameOf, pick, tagOf, wordOf } from "./index/population";
import { addressOf } from "./index/wire";
import { milliseconds } from "./measure";
import type { Row } from "./report";

const PROFILES = 100_000;
const ROUNDS = 60;
const limit = 25;

/** Each asks about account `n`, which differs from round to round. */
type Query = (search: FindKit["search"], n: number) => Promise<{ items: unknown[] }>;

const QUERIES: Record<string, Query[]> = {
  Search: [
    (search, n) => search.profiles({ identity: wordOf(n).slice(0, 5), limit }),
    (search, n) => search.profiles({ identity: `name:${nameOf(n)}`, exact: true, limit }),
    (search, n) => search.profiles({ identity: `twitter:${wordOf(n, 2)}`, limit }),
    (search, n) => search.profiles({ wallets: [addressOf(n)], exact: true, limit }),
    (search, n) => search.profiles({ tags: [tagOf(n, 22)], mainRole: ["design", "engineering"], limit }),
    (search, n) => search.profiles({ score: { min: n % 900 }, sort: "score", limit }),
    (search, n) => search.names({ prefix: wordOf(n).slice(0, 3), limit }),
    (search, n) => search.listings({ collection: collectionOf(n), token: "USD", limit }),
  ],
  Feed: [
    (search, n) => search.feed({ followedBy: addressOf(n), limit }),
    (search, n) => search.feed({ tag: tagOf(n, 29), limit }),
    (search, n) => search.feed({ author: addressOf(n), limit }),
    (search) => search.feed({ limit }),
  ],
};

export async function search(): Promise<Row[]> {
  const postgres = await startPostgres();
  try {
    const small = await measure(postgres, PROFILES / 10);
    const full = await measure(postgres, PROFILES);
    const [firstHalf, secondHalf] = full.peaks;
    return [
      { what: "Ingest", measured: full.eventsASecond, atLeast: 5000, unit: "a sec." },
      { what: "Peak memory in the first half of the ingest", measured: firstHalf, unit: "MB" },
      { what: "In the second half, against the first", measured: secondHalf / firstHalf, atMost: 1.2, unit: "times" },
      {
        what: "First page of a point in time over every profile",
        measured: full.pointInTime,
        atMost: 4000,
        unit: "ms",
      },
      ...Object.entries(full.p95).flatMap(([group, p95]) => [
        { what: `${group} p95`, measured: p95, atMost: 50, unit: "ms" },
        {
          what: `${group} p95, against a tenth of the size`,
          measured: p95 / (small.p95[group] ?? NaN),
          atMost: 2,
          unit: "times",
        },
      ]),
    ];
  } finally {
    await postgres.stop();
  }
}

async function measure(
  postgres: Postgres,
  profiles: number,
): Promise<Loaded & { p95: Record<string, number>; pointInTime: number }> {
  const database = await openDatabase({ url: await postgres.createDatabase() });
  try {
    const loaded = await load(database, profiles);
    // What autovacuum does within minutes of a first load.
    await database.exec("vacuum analyze");
    const server = await startServer(loaded.client, { database });
    const kit = createFindKit({ network: "emulator", api: server.url });
    const p95: Record<string, number> = {};
    try {
      for (const [group, queries] of Object.entries(QUERIES)) p95[group] = await p95Of(kit, queries, profiles);
      const pointInTime = await milliseconds(() => kit.search.profiles({ sort: "score", keepAliveMinutes: 1, limit }));
      return { ...loaded, p95, pointInTime };
    } finally {
      await server.stop();
    }
  } finally {
    await database.close();
  }
}

/** Over HTTP, through the typed client. The first round warms up, and is not counted. */
async function p95Of(kit: FindKit, queries: Query[], profiles: number): Promise<number> {
  const times: number[] = [];
  for (const [index, query] of queries.entries()) {
    let found = 0;
    for (let round = 0; round <= ROUNDS; round++) {
      const time = await milliseconds(
        async () => (found += (await query(kit.search, pick(profiles, round, index))).items.length),
      );
      if (round > 0) times.push(time);
    }
    if (found === 0) throw new Error(`This never found anything: ${String(query)}`);
  }
  return times.sort((a, b) => a - b)[Math.floor(times.length * 0.95)] ?? NaN;
}
