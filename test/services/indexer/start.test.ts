import type { FindKitError } from "../../../src";
import { readyRoutes } from "../../../src/services/api/ready";
import {
  type Database,
  type IndexerOptions,
  openDatabase,
  readStatus,
  startIndexer,
} from "../../../src/services/indexer";
import { deployHeight } from "../../../src/services/indexer/deployHeight";
import type { Devnet } from "../../../src/tools/testing";
import { rawTransaction, refused, withDevnet } from "../../support";
import { nodeFrom, nodeUpTo, withoutBlocks } from "../../support/nodes";
import { type FaultProxy, POST_SCRIPT, withProxy } from "../../support/proxy";
import { findkit, folderWith } from "../../tools/cli/support";

let net: Devnet;
let proxy: FaultProxy;
let database: Database;
let deployed: number;
/** Between the registrations of "alice" and "bobby". */
let middle: number;
withDevnet(async (started) => {
  net = started;
  deployed = (await deployHeight(net.kit.client)) as number;
  const user = await net.createAccount();
  await user.kit.names.register({ name: "alice", maxAmount: "5" });
  middle = (await net.kit.events.head()) + 1;
  await user.kit.names.register({ name: "bobby", maxAmount: "5" });
  database = await openDatabase();
});
withProxy(
  () => net,
  (started) => (proxy = started),
);
beforeEach(async () => {
  const tables = await database.query<{ name: string }>(
    "select tablename as name from pg_tables where schemaname = 'public' and tablename <> 'findkit_migrations'",
  );
  await database.exec(`truncate ${tables.map(({ name }) => name).join(", ")}`);
});
afterAll(() => database.close());

/** Catches up, and gives the names in the index. */
async function index(options: Partial<IndexerOptions> = {}, { client } = net.kit): Promise<string[]> {
  const indexer = await startIndexer(client, { database, interval: 5, ...options });
  await indexer.caughtUp().finally(() => indexer.stop());
  return (await database.query<{ name: string }>("select name from names order by name")).map(({ name }) => name);
}

async function ready(): Promise<unknown> {
  return (await readyRoutes(database).request("/ready")).json();
}

const forgetDeployHeight = (): Promise<unknown> =>
  rawTransaction(net.admin, "signer.storage.load<UInt64>(from: /storage/findDeployHeight)");

test("a new index starts at the deployment, on a live network too, and is whole", async () => {
  proxy.on(/^/, nodeFrom(deployed, "spork"));
  expect(await index({}, proxy.kit({ network: "testnet" }))).toEqual(["alice", "bobby"]);
  expect(await readStatus(database)).toMatchObject({ partial: false, firstHeight: deployed, deployHeight: deployed });
  expect(await ready()).toEqual({ ok: true, height: middle, head: middle });
});

test("one that starts later is partial, and stays so", async () => {
  expect(await index({ from: middle })).toEqual(["bobby"]);
  await index();
  expect(await readStatus(database)).toMatchObject({ partial: true, firstHeight: middle, deployHeight: deployed });
  expect(await ready()).toMatchObject({ ok: true, partial: true, warning: expect.stringContaining(`at ${deployed}.`) });
});

test("the deploy height is learned later if the node is down at the start", async () => {
  proxy.on(POST_SCRIPT, () => "drop", 1);
  await index({ from: deployed }, proxy.kit());
  expect(await readStatus(database)).toMatchObject({ partial: false, deployHeight: deployed });
});

test("with no recorded height, a live index needs `from` and cannot tell that it is whole", async () => {
  await forgetDeployHeight();
  const live = proxy.kit({ network: "testnet" });
  await refused(index({}, live), "INVALID_ARGUMENT");
  await index({ from: deployed }, live);
  expect(await readStatus(database)).toMatchObject({ partial: true, deployHeight: null });
});

test("with no recorded height, an emulator's index starts at 0 and is whole", async () => {
  await forgetDeployHeight();
  expect(await index()).toEqual(["alice", "bobby"]);
  expect(await readStatus(database)).toMatchObject({ partial: false, firstHeight: 0 });
});

test("an index of the first schema keeps its rows and goes on, but cannot tell where it started", async () => {
  await index();
  // As the migration leaves it.
  await database.exec("update checkpoint set first_height = null, deploy_height = null");
  await (await net.createAccount()).kit.names.register({ name: "carol", maxAmount: "5" });
  expect(await index()).toEqual(["alice", "bobby", "carol"]);
  expect(await readStatus(database)).toMatchObject({ partial: true, firstHeight: null });
});

test.each(["spork", "omits"] as const)(
  "it stops at history that the node lacks (%s), until told of an older node",
  async (habit) => {
    proxy.on(/^/, nodeFrom(middle, habit));
    await refused(index({}, proxy.kit()), "HISTORY_UNAVAILABLE");
    const historicNodes = [{ accessNode: net.accessNode, before: middle }];
    expect(await index({}, proxy.kit({ historicNodes }))).toEqual(["alice", "bobby"]);
  },
);

test("it waits at a gap, and a node that lags its checkpoint is not taken for another chain", async () => {
  proxy.on(
    /FIND\.Register/,
    withoutBlocks((height) => height === middle - 1),
  );
  const errors: string[] = [];
  const onError = ({ code }: FindKitError): void => (errors.push(code), proxy.heal());
  expect(await index({ onError }, proxy.kit({ requestTimeout: 1000 }))).toEqual(["alice", "bobby"]);
  expect(errors).toEqual(["NODE_BEHIND"]);
  proxy.on(/^/, nodeUpTo(middle - 1, "received"));
  expect(await index({}, proxy.kit())).toEqual(["alice", "bobby"]);
});

describe("the command", () => {
  const project = (): string =>
    folderWith({ "flow.json": { networks: { emulator: proxy.url } }, "findkit.json": { emulator: net.contracts } });

  test("`serve` warns of a partial index", async () => {
    const interrupt = new AbortController();
    const stdout = { write: (): void => interrupt.abort() };
    const { err } = await findkit(project(), `serve --port 0 --from ${middle}`, { stdout, signal: interrupt.signal });
    expect(err).toContain(`partial: it starts at block ${middle}`);
  });

  test("`events` names the flag for older blocks, takes it, and waits for the last block", async () => {
    proxy.on(
      /start_height=/,
      withoutBlocks((height) => height === middle),
      2,
    );
    const all = "events FIND.Register --from 0";
    expect((await findkit(project(), all)).out).toMatch(/alice[^]*bobby/);
    proxy.on(/^/, nodeFrom(middle, "spork"));
    expect(await findkit(project(), all)).toMatchObject({
      code: 1,
      err: expect.stringContaining(`--historic-node ${middle}=`),
    });
    expect((await findkit(project(), `${all} --historic-node ${middle}=${net.accessNode}`)).out).toMatch(
      /alice[^]*bobby/,
    );
    expect((await findkit(project(), `${all} --historic-node ${net.accessNode}`)).code).toBe(2);
  });
});
