import { cpSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import * as today from "findkit";
import { type Database, type Indexer, openDatabase, readStatus, startIndexer } from "findkit/indexer";
import { type RunningServer, startServer } from "findkit/server";
import { type Devnet, startDevnet } from "findkit/testing";
import { breaksOf } from "./lines";
import { COLD_START } from "./packages";
import { RELEASES } from "./releases";
import { withScratch } from "./scratch";
import { castOf } from "./stored/cast";
import { accountsOf, type Fixture, fixtureOf } from "./stored/fixture";
import { readIndex, type Readings } from "./stored/readings";
import { type OpenApi, routesOf } from "./surface/routes";

const scratch = withScratch();

describe.each(RELEASES)("today's server, on an index that $version wrote", (release) => {
  let fixture: Fixture;
  let net: Devnet, database: Database, indexer: Indexer, server: RunningServer;
  let heightOnOpening: number | undefined;
  let firstAnswers: Readings[];

  beforeAll(async () => {
    fixture = await fixtureOf(release, scratch());
    const directory = scratch();
    cpSync(fixture.savedIndex, directory, { recursive: true });
    [net, database] = await Promise.all([startDevnet({ from: fixture.savedDevnet }), openDatabase({ directory })]);
    heightOnOpening = (await readStatus(database))?.height;
    indexer = await startIndexer(net.kit.client, { database });
    server = await startServer(net.kit.client, { database, sponsor: { signer: net.admin.signer } });
    await indexer.caughtUp();
    const kits = [today, fixture.code.root].map((each) => each.createFindKit({ network: "emulator", api: server.url }));
    firstAnswers = await Promise.all(kits.map((kit) => readIndex(kit, fixture.world)));
  }, COLD_START);

  afterAll(async () => {
    await Promise.all([server?.stop(), indexer?.stop()]);
    await Promise.all([database?.close(), net?.stop()]);
  });

  test("finds it at the height where it stopped", () => {
    expect(heightOnOpening).toBe(fixture.indexedHeight);
  });

  test("answers either client as the release did", () => {
    const empty = Object.entries(fixture.search).filter(([, page]) => (page as { items?: [] }).items?.length === 0);
    expect(empty).toEqual([]);
    expect(firstAnswers).toMatchObject([fixture.search, fixture.search]);
  });

  test("reads the packs and mints that the release did not index", async () => {
    const { search } = today.createFindKit({ network: "emulator", api: server.url });
    const { packs, forged } = fixture.world;
    while ((await search.drops({})).backfilling) await sleep(200);
    expect((await search.drops({})).items).toMatchObject([
      { dropId: packs.dropId, state: "launched", sold: 2, sealed: 1, opened: 1, volume: "8" },
    ]);
    expect((await search.forgeCollections({})).items).toMatchObject([{ name: "alice", title: "Insects" }]);
    expect((await search.mints({})).items.map(({ asset }) => asset.id).reverse()).toEqual(forged.map(({ id }) => id));
    expect((await search.packActivity({ kinds: ["filled"] })).items).toHaveLength(forged.length - 1);
  });

  test("goes on indexing what happens to the release's rows", async () => {
    const { bobby } = castOf(today, net, accountsOf(net, "devnet"));
    const { search } = today.createFindKit({ network: "emulator", api: server.url });
    const { orders, thoughts } = fixture.world;
    const orderId = orders["name sale"];
    await bobby.market.buy({ orderId, maxAmount: "10" });
    await bobby.thoughts.publish({ body: "Again.", replyTo: thoughts.post });
    await indexer.caughtUp();
    expect((await search.sales({})).items).toMatchObject([{ orderId, price: "10" }, { price: "7" }]);
    expect((await search.listings({})).items.map((listing) => listing.orderId)).not.toContain(orderId);
    expect((await search.names({ owner: "bobby" })).items.map(({ name }) => name)).toContain("by-sale");
    expect((await search.thread({ id: thoughts.post })).items).toMatchObject([{ body: "Lovely." }, { body: "Again." }]);
  });

  test("sponsors the release's client", async () => {
    const { accessNode, contracts } = net;
    const { address, privateKey } = await net.createAccount({ flow: "0" });
    const { createFindKit, localSigner } = fixture.code.root;
    const signer = localSigner({ address, privateKey });
    const kit = createFindKit({ network: "emulator", accessNode, contracts, signer, sponsor: server.url });
    await kit.profiles.edit({ name: "Erika" });
    expect(await kit.profiles.get(address)).toMatchObject({ name: "Erika" });
    expect(await kit.tokens.balance({ user: address, token: "FLOW" })).toBe("0.001");
  });

  test("describes every route of the release, with its fields", async () => {
    const before = routesOf(fixture.openApi as OpenApi);
    const after = routesOf((await (await fetch(`${server.url}/openapi.json`)).json()) as OpenApi);
    expect(before.offers).toContain("POST /search/names body.prefix: string");
    expect(breaksOf(before, after)).toEqual([]);
  });

  test("serves every route of the release", async () => {
    const unserved: string[] = [];
    for (const [path, operations] of Object.entries((fixture.openApi as OpenApi).paths)) {
      for (const method of Object.keys(operations)) {
        const response = await fetch(server.url + path, { method, body: method === "post" ? "{}" : undefined });
        const said = await response.text();
        // A 400 is a route that wants more than an empty request.
        if (![200, 400].includes(response.status)) unserved.push(`${method} ${path}: ${response.status} ${said}`);
      }
    }
    expect(unserved).toEqual([]);
  });
});
