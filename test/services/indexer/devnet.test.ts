// Following, where the emulator's own habits matter.
import { setTimeout as sleep } from "node:timers/promises";
import type { BlockEvent } from "../../../src";
import {
  type Database,
  type Indexer,
  type IndexerOptions,
  openDatabase,
  readStatus,
  startIndexer,
} from "../../../src/services/indexer";
import { INDEXED_TYPES } from "../../../src/services/indexer/ingest";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { deployFixtures, refused, withDevnet } from "../../support";
import { type FaultProxy, GET_EVENTS, GET_RESULT, withProxy } from "../../support/proxy";
import { until } from "../../support/until";

const DAY_MS = 86_400_000;

let net: Devnet;
let alice: TestAccount;
let proxy: FaultProxy;
let database: Database;
let indexer: Indexer | undefined;

afterEach(() => indexer?.stop());
withDevnet(async (started) => {
  net = started;
  [alice, database] = await Promise.all([net.createAccount(), openDatabase()]);
});
withProxy(
  () => net,
  (started) => (proxy = started).passStreams(),
);
afterAll(() => database.close());

/** From the next block on. */
async function follow(options: Partial<IndexerOptions> = {}): Promise<Indexer> {
  await database.exec("truncate checkpoint, events");
  const from = await net.kit.events.head();
  let isLive = false;
  const onStream: IndexerOptions["onStream"] = ({ live }) => (isLive = live);
  indexer = await startIndexer(proxy.kit().client, { database, from, interval: 50, onStream, ...options });
  await indexer.caughtUp();
  await until(() => isLive);
  return indexer;
}

async function newBlock(): Promise<void> {
  await (await fetch(`${net.adminUrl}/emulator/newBlock`, { method: "POST" })).text();
}

async function reachesHead(): Promise<void> {
  const head = await net.kit.events.head();
  await until(async () => (await readStatus(database))?.height === head);
}

test("streamed events are stored with their blocks' times, at one request for events a block", async () => {
  await follow();
  const from = await net.kit.events.head();
  const before = proxy.count(/Scheduler/);
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
  await reachesHead();
  await alice.kit.profiles.edit({ description: "語" });
  await reachesHead();
  expect([proxy.count(/Scheduler/) - before, proxy.count(/events.*\.Profile\./)]).toEqual([2, 0]);
  const { items } = await net.kit.events.range({ types: INDEXED_TYPES, from });
  expect(items.length).toBeGreaterThan(2);
  expect(await database.query("select type, transaction_id, at from events order by seq")).toEqual(
    items.map(({ type, transactionId, blockTime }) => ({ type, transaction_id: transactionId, at: blockTime })),
  );
});

test("a moved clock is seen at once by `caughtUp`, and without it too", async () => {
  const daysAhead = async (): Promise<number> =>
    Math.round((Number((await readStatus(database))?.now) - Date.now()) / DAY_MS);
  const { caughtUp } = await follow();
  await net.advanceTime({ days: 3 });
  await caughtUp();
  expect(await daysAhead()).toBe(3);
  await net.advanceTime({ days: 3 });
  await until(async () => (await daysAhead()) === 6);
});

test.each([0, 1, 2])("a rollback of one block is noticed, after %i new ones", async (blocks) => {
  // The stream says nothing of it, and with this interval only new blocks or `caughtUp` make the indexer look.
  const { caughtUp, done } = await follow({ interval: 600_000 });
  const before = await net.snapshot();
  await net.advanceTime({ seconds: 1 });
  await caughtUp();
  await net.restore(before);
  for (let made = 0; made < blocks; made++) await newBlock();
  await refused(blocks > 1 ? done : caughtUp(), "DATABASE_MISMATCH");
  expect((await readStatus(database))?.height).toBe(before.height + 1);
});

test("a scheduled transaction's event comes by the stream and by a survey of the block", async () => {
  const from = (await net.kit.events.head()) + 1;
  const types = [...INDEXED_TYPES, "FindRent.CreditAdded"] as const;
  const stopping = new AbortController();
  const found: BlockEvent[] = [];
  const reading = [true, false].map(async (stream) => {
    for await (const event of proxy
      .kit()
      .events.subscribe({ types, from, stream, interval: 50, signal: stopping.signal })) {
      found.push(event);
    }
  });
  try {
    // The first poll surveys nothing.
    await newBlock();
    await until(() => proxy.count(GET_EVENTS) >= INDEXED_TYPES.length);
    await deployFixtures(net, alice, "Alarm");
    const ran = async (): Promise<BlockEvent[]> =>
      (await net.kit.events.range({ types: ["FindRent.CreditAdded"], from })).items;
    while ((await ran()).length === 0) await sleep(300).then(newBlock);
    await until(() => found.length >= 2);
    expect(found).toEqual([...(await ran()), ...(await ran())]);
    expect(proxy.count(GET_RESULT)).toBeGreaterThan(1);
  } finally {
    stopping.abort();
    await Promise.all(reading);
  }
});
