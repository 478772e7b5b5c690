import { type ClientOptions, FindKitError } from "../../../src";
import {
  type Database,
  type Indexer,
  type IndexerOptions,
  openDatabase,
  readStatus,
  startIndexer,
} from "../../../src/services/indexer";
import type { Sql } from "../../../src/services/indexer/database/database";
import { Dice } from "../../model/dice";
import { refused } from "../../support";
import { type MadeUpNode, withMadeUpNode } from "../../support/madeUpNode";
import { BAD_REPLIES, edited, narrowNode, OTHER_ID, refusal } from "../../support/nodes";
import { DATABASES, withPostgres } from "../../support/postgres";
import { type FaultProxy, GET_EVENTS, GET_RESULT, OPEN_STREAM, POST_SCRIPT, withProxy } from "../../support/proxy";
import { until } from "../../support/until";

// Its scripts need a real chain.
const mockUpkeep = jest.fn();
jest.mock("../../../src/services/indexer/upkeep", () => ({ createUpkeep: () => ({ run: mockUpkeep }) }));

const GET_BLOCK = /blocks\?height=\d/;
const newPostgres = withPostgres();

let node: MadeUpNode;
let proxy: FaultProxy;
let database: Database;
let errors: string[];
let sealed: number[];
const indexers: Indexer[] = [];

beforeAll(async () => void (database = await openDatabase()));
afterAll(() => database.close());
beforeEach(async () => {
  [errors, sealed] = [[], []];
  mockUpkeep.mockReset();
  await database.exec("truncate checkpoint, events, credentials");
});
afterEach(() => Promise.all(indexers.splice(0).map((indexer) => indexer.stop())));
withMadeUpNode((started) => (node = started));
withProxy(
  () => node,
  (started) => (proxy = started),
);

async function index(options: Partial<IndexerOptions> = {}, settings: Partial<ClientOptions> = {}): Promise<Indexer> {
  const { client } = proxy.kit({ network: "testnet", retries: 0, ...settings });
  const onError = ({ code }: FindKitError): number => errors.push(code);
  const indexer = await startIndexer(client, { database, from: 0, interval: 5, onError, ...options });
  indexers.push(indexer);
  return indexer;
}

const seal = (): void => node.seal(sealed.push(sealed.length + 1));
const reachesHead = (sql: Sql = database): Promise<void> =>
  until(async () => (await readStatus(sql).catch(() => null))?.height === node.head());

async function expectAllOnce(indexer: Indexer, sql: Sql = database): Promise<void> {
  await indexer.caughtUp();
  const rows = await sql.query<{ value: number }>("select (data->>'value')::int as value from events order by seq");
  expect(rows.map(({ value }) => value)).toEqual(sealed);
}

/** The requests that each of ten blocks takes, once the indexer is at the head. */
async function requestsABlock(indexer: Indexer, next: () => Promise<void>): Promise<number> {
  seal();
  await indexer.caughtUp();
  const before = proxy.count();
  for (let block = 0; block < 10; block++) {
    seal();
    await next();
  }
  const requests = proxy.count() - before;
  await expectAllOnce(indexer);
  return requests / 10;
}

describe("at the head", () => {
  test("a streamed block takes no request", async () => {
    proxy.passStreams();
    expect(await requestsABlock(await index({ interval: 60_000 }), reachesHead)).toBe(0);
    expect(await readStatus(database)).toMatchObject({ height: 11, head: 11 });
  });

  test("a polled block takes the head, its results, its one type and the chain check", async () => {
    const indexer = await index({ interval: 60_000, stream: false });
    expect(await requestsABlock(indexer, indexer.caughtUp)).toBe(4);
  });

  test("a node with no results by block is asked for every type, and not for them again at once", async () => {
    proxy.on(GET_RESULT, () => ({ status: 404, text: "404 page not found" }));
    const indexer = await index({ interval: 60_000, stream: false });
    await requestsABlock(indexer, indexer.caughtUp);
    expect([proxy.count(GET_RESULT), errors]).toEqual([1, []]);
  });

  test("on a quiet chain the status stays fresh and upkeep runs, though it fails", async () => {
    proxy.passStreams();
    seal();
    mockUpkeep.mockRejectedValue(new FindKitError("NODE_REFUSED", "no"));
    const indexer = await index();
    await indexer.caughtUp();
    const first = (await readStatus(database))?.polledAt ?? NaN;
    await until(async () => Number((await readStatus(database))?.polledAt) > Number(first) && errors.length > 2);
    expect(mockUpkeep).toHaveBeenLastCalledWith({ signal: expect.anything(), height: 1 });
    expect(proxy.count(OPEN_STREAM)).toBe(1);
  });

  test("`caughtUp` does not take a stalled stream's word", async () => {
    proxy.passStreams((message) => (message.includes('"block_height":"2"') ? "stall" : [message]));
    seal();
    const indexer = await index({ interval: 60_000 }, { requestTimeout: 1200 });
    await indexer.caughtUp();
    seal();
    await expectAllOnce(indexer);
  });

  test("sockets that drop at random points lose and double nothing", async () => {
    const dice = new Dice(16);
    proxy.passStreams((message) => (dice.oneIn(5) ? "drop" : [message]));
    const indexer = await index();
    for (let block = 0; block < 40; block++) {
      seal();
      if (block % 3 === 0) await reachesHead();
    }
    await expectAllOnce(indexer);
    expect(proxy.count(OPEN_STREAM)).toBeGreaterThan(2);
  });
});

describe("it waits out", () => {
  test.each(Object.entries(BAD_REPLIES))("%s, at the start and on every route", async (_, fault) => {
    const first = await index({ stream: false });
    seal();
    await first.caughtUp();
    await first.stop();
    seal();
    proxy.on(/^/, fault, 6);
    const indexer = await index({ stream: false });
    await indexer.caughtUp();
    for (const route of [GET_BLOCK, GET_EVENTS, GET_RESULT]) {
      proxy.on(route, fault, 2);
      seal();
      await indexer.caughtUp();
    }
    await expectAllOnce(indexer);
    expect(errors).not.toEqual([]);
  });

  test("a request that is never answered", async () => {
    seal();
    proxy.on(/^/, () => "hang", 1);
    await expectAllOnce(await index({ stream: false }, { requestTimeout: 1000 }));
    expect(errors[0]).toBe("TIMEOUT");
  });

  test("a node that is down when a new index has to ask where to start", async () => {
    seal();
    proxy.on(POST_SCRIPT, () => ({ body: btoa(JSON.stringify({ type: "UInt64", value: "soon" })) }), 1);
    proxy.on(POST_SCRIPT, () => refusal(403, "no"), 2);
    proxy.on(POST_SCRIPT, () => ({ body: btoa(JSON.stringify({ type: "UInt64", value: "1" })) }));
    await expectAllOnce(await index({ from: undefined }));
    expect(await readStatus(database)).toMatchObject({ firstHeight: 1, partial: false });
    expect(errors).toEqual(["UNEXPECTED_RESPONSE", "NODE_REFUSED", "NODE_REFUSED"]);
  });

  test.each([true, false])("one head that is far too high (stream: %s)", async (stream) => {
    proxy.passStreams();
    const indexer = await index({ stream }, { requestTimeout: 1500 });
    await indexer.caughtUp();
    proxy.on(/height=sealed/, edited(/"height":"\d+"/, '"height":"9000"'), 1);
    seal();
    await expectAllOnce(indexer);
    await indexer.caughtUp();
    expect(await readStatus(database)).toMatchObject({ height: node.head(), head: node.head() });
  });

  test("a range that is too wide", async () => {
    for (let block = 0; block < 8; block++) seal();
    proxy.on(/Attested/, narrowNode(2, refusal(500, "too large")));
    await expectAllOnce(await index({ stream: false }));
  });
});

test("an event with a number out of range is left out, and `onError` hears of it once", async () => {
  proxy.passStreams();
  node.seal(-(2n ** 200n));
  seal();
  await expectAllOnce(await index());
  expect(errors).toEqual(["UNEXPECTED_RESPONSE"]);
});

describe("another chain", () => {
  test.each([
    ["404", () => refusal(404, "could not find entity")],
    ["odd id", edited(/"id":"\w+"/, `"id":"${OTHER_ID}"`)],
  ])("is not read into one %s", async (_, fault) => {
    const indexer = await index({ stream: false });
    await indexer.caughtUp();
    proxy.on(GET_BLOCK, fault, 1);
    proxy.on(POST_SCRIPT, () => refusal(404, "could not find entity"), 1);
    seal();
    await expectAllOnce(indexer);
  });

  test("is not read into an odd id among the events, which is not stored", async () => {
    proxy.on(GET_EVENTS, edited(/"block_id":"\w+"/g, `"block_id":"${OTHER_ID}"`), 1);
    seal();
    const indexer = await index({ stream: false });
    await indexer.caughtUp();
    proxy.on(GET_EVENTS, edited(/"block_id":"\w+"/g, `"block_id":"${OTHER_ID}"`), 1);
    seal();
    await indexer.caughtUp();
    seal();
    await expectAllOnce(indexer);
    expect(errors).toEqual(["UNEXPECTED_RESPONSE", "UNEXPECTED_RESPONSE"]);
  });

  test.each(["polls", "streams"])("ends an indexer that %s, and none of its blocks is written", async (how) => {
    let isForked = false;
    // As when the address moves to another node.
    if (how === "streams")
      proxy.passStreams((message) => (isForked && proxy.count(OPEN_STREAM) === 1 ? "drop" : [message]));
    seal();
    const indexer = await index();
    await indexer.caughtUp();
    isForked = true;
    node.fork(1);
    seal();
    await refused(indexer.done, "DATABASE_MISMATCH");
    expect((await readStatus(database))?.height).toBe(1);
    await refused(index(), "DATABASE_MISMATCH");
  });
});

describe("the database", () => {
  test.each(["before", "after"])("fails %s a commit, and nothing is lost or doubled", async (when) => {
    let failures = 0;
    const lockWriter: Database["lockWriter"] = async () => {
      const writer = await database.lockWriter();
      let isLost = false;
      const lose = (): never => {
        isLost = true;
        throw new Error("The connection has ended");
      };
      const countIn = async (sql: Sql): Promise<unknown> => (await sql.query("select count(*) from events"))[0]?.count;
      const transaction: Database["transaction"] = async (work) => {
        if (isLost) lose();
        let fails = false;
        const result = await writer.transaction(async (sql) => {
          const before = await countIn(sql);
          const done = await work(sql);
          fails = before !== (await countIn(sql)) && failures++ % 2 === 0;
          return fails && when === "before" ? lose() : done;
        });
        return fails ? lose() : result;
      };
      return { ...writer, transaction };
    };
    proxy.passStreams();
    const indexer = await index({ database: { ...database, lockWriter } });
    for (let block = 0; block < 4; block++) {
      seal();
      await indexer.caughtUp();
    }
    await expectAllOnce(indexer);
    expect(errors).toEqual(Array(when === "before" ? 4 : 2).fill("DATABASE_UNAVAILABLE"));
    await refused(index(), "DATABASE_LOCKED");
  });

  test.each(DATABASES)("is closed under the indexer, which then ends (%s)", async (kind) => {
    const own = await openDatabase(kind === "PGlite" ? {} : { url: await newPostgres() });
    const indexer = await index({ database: own });
    await indexer.caughtUp();
    await own.close();
    await refused(indexer.done, "DATABASE_UNAVAILABLE");
  });

  describe.each(DATABASES.filter((kind) => kind === "PostgreSQL"))("is %s", () => {
    let postgres: Database;
    beforeEach(async () => void (postgres = await openDatabase({ url: await newPostgres() })));
    afterEach(() => postgres.close());

    test("and restarts: the indexer goes on, and is still the only one", async () => {
      proxy.passStreams();
      seal();
      const indexer = await index({ database: postgres });
      await indexer.caughtUp();
      await newPostgres.restart(async () => {
        seal();
        await until(() => errors.length >= 2);
      });
      seal();
      await expectAllOnce(indexer, postgres);
      expect(new Set(errors)).toEqual(new Set(["DATABASE_UNAVAILABLE"]));
      await refused(index({ database: postgres }), "DATABASE_LOCKED");
    });

    test("and another indexer takes the lost lock: the first waits, and goes on from where that one stopped", async () => {
      proxy.passStreams();
      let mayLock = true;
      const lockWriter: Database["lockWriter"] = () => until(() => mayLock).then(() => postgres.lockWriter());
      const first = await index({ database: { ...postgres, lockWriter } });
      await first.caughtUp();
      mayLock = false;
      await postgres.query("select pg_terminate_backend(pid) from pg_locks where locktype = 'advisory'");
      await until(async () => (await postgres.query("select from pg_locks where locktype = 'advisory'")).length === 0);
      const second = await index({ database: postgres });
      mayLock = true;
      seal();
      await second.caughtUp();
      await until(() => errors.includes("DATABASE_LOCKED"));
      await second.stop();
      seal();
      await expectAllOnce(first, postgres);
    });
  });
});
