import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createClient, parseAmount } from "../../../src";
import { openDatabase, readStatus, startIndexer } from "../../../src/services/indexer";
import { migrate } from "../../../src/services/indexer/database/migrate";
import { MIGRATIONS } from "../../../src/services/indexer/database/schema";
import { INDEXED_TYPES } from "../../../src/services/indexer/ingest";
import { collect, refused, withDevnet } from "../../support";
import { RUN_TYPESCRIPT } from "../../support/child";
import { DATABASES, withPostgres } from "../../support/postgres";
import { NAMES, runWorkload } from "./workload";

const NUL_POST = "a\u0000b \\u0000 \\\u0000 '); drop table events; --";
const newPostgres = withPostgres();
const folder = mkdtempSync(join(tmpdir(), "indexer-test-"));
const cleanUps = [];
let net, users, eventCount;

afterEach(async () => {
  jest.restoreAllMocks();
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});
afterAll(() => rmSync(folder, { recursive: true }));

/** Databases that followed the workload as it ran, and so took it in many small steps. */
const followed = {};
withDevnet(async (started) => {
  net = started;
  users = await net.createAccounts(3);
  const nfts = await Promise.all(users.map(({ address }) => net.mintNfts(2, { to: address })));
  for (const [at, user] of users.entries()) await user.kit.names.register({ name: NAMES[at], maxAmount: "5" });
  await users[0].kit.thoughts.publish({ body: NUL_POST, tags: ["\u0000"] });
  const indexers = [];
  for (const kind of DATABASES) {
    followed[kind] = kind === "PGlite" ? { directory: join(folder, "followed") } : { url: await newPostgres() };
    const database = await openDatabase(followed[kind]);
    indexers.push({ database, indexer: await startIndexer(net.kit.client, { database, interval: 2000 }) });
  }
  expect(await runWorkload(net, users, nfts, { seed: 10, steps: 70 })).toBeGreaterThan(35);
  for (const { database, indexer } of indexers) {
    await indexer.caughtUp();
    await indexer.stop();
    await database.close();
  }
  eventCount = (await net.kit.events.range({ types: INDEXED_TYPES, from: 0 })).items.length;
});

async function open(where) {
  const database = await openDatabase(where);
  cleanUps.push(() => database.close());
  return database;
}

async function index(database, options = {}, client = net.kit.client) {
  const indexer = await startIndexer(client, { database, interval: 20, ...options });
  cleanUps.push(() => indexer.stop());
  return indexer;
}

async function expectSameAsChain(database) {
  const { kit } = net;
  const now = await net.now();
  expect(await database.query("select count(*)::int from events")).toEqual([{ count: eventCount }]);
  const held = (await kit.names.statusMany(NAMES)).filter(({ owner }) => owner !== null);
  expect(
    await database.query("select name, owner, valid_until from names where locked_until > $1 order by name", [now]),
  ).toEqual(held.map(({ name, owner, validUntil }) => ({ name, owner, valid_until: validUntil })));
  for (const { address } of users) {
    const { findName, description, tags, isPrivate } = await kit.profiles.get(address);
    expect(
      await database.query(
        "select primary_name(address, $2), description, tags, is_private from profiles where address = $1",
        [address, now],
      ),
    ).toEqual([{ primary_name: findName, description, tags, is_private: isPrivate }]);
    const followers = await collect(kit.profiles.followers.all({ user: address }));
    expect(
      await database.query("select follower from follows where following = $1 order by follower", [address]),
    ).toEqual(
      followers
        .map(({ follower }) => follower)
        .sort()
        .map((follower) => ({ follower })),
    );
    const thoughts = await collect(kit.thoughts.list.all({ author: address }));
    const reactions = "(select count(*)::int from reactions where thought_id = id) as reactions";
    expect(
      await database.query(`select id, body, ${reactions} from thoughts where author = $1 order by id desc`, [address]),
    ).toEqual(
      thoughts.map(({ id, body, reactions }) => ({
        id: String(id),
        body: body.replaceAll("\0", "\uFFFD"),
        reactions: reactions["+"] ?? 0,
      })),
    );
  }
  const rows = await database.query("select id, buyer, price, valid_until, dead_reason from orders order by id desc");
  const book = await collect(kit.market.book.all({}));
  expect(book.length).toBeGreaterThan(2);
  expect(rows.map((row) => [BigInt(row.id), row.buyer, parseAmount(row.price), row.valid_until])).toEqual(
    book.map(({ orderId, buyer, price, validUntil }) => [orderId, buyer, price, validUntil]),
  );
  book.forEach(({ deadReason }, at) => {
    if (deadReason === "expired") return;
    // Events give these two. Any other comes by a later check.
    const isOfEvents = deadReason === "cancelled" || deadReason === "soldElsewhere";
    expect(isOfEvents ? [deadReason] : [null, deadReason]).toContain(rows[at].dead_reason);
  });
}

describe.each(DATABASES)("on %s", (kind) => {
  const fresh = async () =>
    kind === "PGlite" ? { directory: mkdtempSync(join(folder, "db-")) } : { url: await newPostgres() };

  test("the index of a random workload is the same as the chain, NULs and all", async () => {
    const database = await open(followed[kind]);
    await expectSameAsChain(database);
    expect((await readStatus(database)).height).toBe(await net.kit.events.head());
  });

  test("after kill -9 in the middle of a write, an outage and rate limits, nothing is lost or doubled", async () => {
    const where = await fresh();
    const settings = JSON.stringify({
      client: { network: "emulator", accessNode: net.accessNode, contracts: net.contracts },
      database: where,
    });
    const child = spawn(process.execPath, [...RUN_TYPESCRIPT, join(__dirname, "hosts", "runIndexer.ts"), settings], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    cleanUps.push(() => child.kill("SIGKILL"));
    await once(child.stdout, "data");
    await refused(async () => index(await open(where)), "DATABASE_LOCKED");
    child.kill("SIGKILL");
    await once(child, "exit");

    const database = await open(where);
    expect(await database.query("select count(*)::int from events")).toEqual([{ count: 0 }]);
    const realFetch = globalThis.fetch;
    let requests = 0;
    jest.spyOn(globalThis, "fetch").mockImplementation(async (...args) => {
      if (++requests === 10) throw new TypeError("fetch failed");
      return requests === 30 ? new Response("{}", { status: 429 }) : realFetch(...args);
    });
    const errors = [];
    await (
      await index(database, { onError: ({ code }) => errors.push(code) }, { ...net.kit.client, retries: 0 })
    ).caughtUp();
    expect(errors).toEqual(["NODE_UNAVAILABLE", "RATE_LIMITED"]);
    await expectSameAsChain(database);
  });

  test("it has one writer, and refuses another deployment, another chain and a later version", async () => {
    const database = await open(await fresh());
    const before = await net.snapshot();
    await net.advanceTime({ days: 1 });
    const indexer = await index(database, { from: before.height });
    await indexer.caughtUp();
    await refused(index(database), "DATABASE_LOCKED");
    expect(Math.abs((await readStatus(database)).now.getTime() - (await net.now()).getTime())).toBeLessThan(60_000);
    await indexer.stop();

    const elsewhere = createClient({
      network: "emulator",
      accessNode: net.accessNode,
      contracts: { ...net.contracts, FindRegistry: "0x01" },
    });
    await refused(index(database, {}, elsewhere), "DATABASE_MISMATCH");
    await net.restore(before);
    await refused(index(database), "DATABASE_MISMATCH");
    await net.advanceTime({ days: 2 });
    await refused(index(database), "DATABASE_MISMATCH");

    await expect(migrate(database, [...MIGRATIONS, "create table later (x int)", "not sql"])).rejects.toThrow(/syntax/);
    await migrate(database, [...MIGRATIONS, "create table later (x int)"]);
    await refused(migrate(database), "DATABASE_MISMATCH");
  });
});
