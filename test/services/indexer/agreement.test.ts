import fc from "fast-check";
import { createFindKit, FindKitError } from "../../../src";
import { openDatabase } from "../../../src/services/indexer";
import { createCheckpoint } from "../../../src/services/indexer/checkpoint";
import { INDEXED_TYPES, ingest } from "../../../src/services/indexer/ingest";
import { startServer } from "../../../src/services/server";
import { deployWayward } from "../../domains/packs/wayward";
import { collect, rawTransaction, withDevnet } from "../../support";
import { tending } from "./tending";

const SEED = Number(process.env.FINDKIT_INDEX_SEED ?? 1);
const STEPS = Number(process.env.FINDKIT_INDEX_STEPS ?? 36);
const NAMES = ["alice", "bobby", "carol", "david"];

let net, users, nfts, wayward, database, server, search, upkeep, nextHeight;

withDevnet(async (started) => {
  net = started;
  users = await net.createAccounts(3);
  nfts = (await Promise.all(users.map(({ address }) => net.mintNfts(2, { to: address })))).flat();
  wayward = await deployWayward(net, users[0]);
  await wayward.give(users[0], [1, 2]);
  for (const [at, name] of NAMES.entries()) {
    await users[at % 3].kit.names.register({ name, years: 1 + (at % 2), maxAmount: "10" });
  }
  database = await openDatabase({});
  server = await startServer(net.kit.client, { database });
  ({ search } = createFindKit({ network: "emulator", api: server.url }));
});

beforeEach(async () => {
  const tables = await database.query("select tablename from pg_tables where schemaname = 'public'");
  await database.exec(tables.map(({ tablename }) => `delete from ${tablename}`).join(";"));
  await createCheckpoint(database, net.kit.client, 0);
  upkeep = tending(net.kit.client, database);
  nextHeight = 0;
});

afterAll(async () => {
  await server?.stop();
  await database?.close();
});

/** Indexes what is new, and gives the upkeep 30 seconds. */
async function sync(): Promise<void> {
  const { items, cursor } = await net.kit.events.range({ types: INDEXED_TYPES, from: nextHeight });
  await database.transaction((sql) => ingest(sql, items));
  nextHeight = cursor;
  await database.query("update checkpoint set clock_offset_ms = $1", [(await net.now()).getTime() - Date.now()]);
  await upkeep.pass(30, () => cursor - 1);
  expect(upkeep.errors).toEqual([]);
}

/** Returns why the chain's listings are dead, with null for one that is not. */
async function expectSameMarket(): Promise<(string | null)[]> {
  await sync();
  const listings = (await collect(net.kit.market.book.all({}))).filter(({ maker, seller }) => maker === seller);
  const live = listings.filter(({ deadReason, bound }) => deadReason === null && !bound);
  const terms = ({ orderId, price, validUntil, asset }) => ({ orderId, price, validUntil, asset });
  expect((await collect(search.listings.all({ sort: "createdAt" }))).map(terms)).toEqual(live.map(terms));
  const prices = live
    .filter(({ way, asset }) => way === "sale" && asset.type === nfts[0].type)
    .map(({ price }) => +price);
  const [stats] = await search.marketStats({ collection: "DevNFT" });
  expect(Number(stats?.floor ?? Infinity)).toBe(Math.min(...prices));
  return listings.map(({ deadReason }) => deadReason);
}

async function expectSameNames(): Promise<void> {
  const statuses = await net.kit.names.statusMany(NAMES);
  const expected = [];
  for (const { name, owner, validUntil, lockedUntil } of statuses.filter(({ state }) => state === "taken")) {
    expected.push({
      name,
      validUntil,
      lockedUntil,
      owner: { address: owner, name: await net.kit.names.reverseLookup(owner) },
    });
  }
  expect((await search.names({})).items).toMatchObject(expected);
}

function transfer(from, id: bigint, to): Promise<unknown> {
  return rawTransaction(
    from,
    `let own = signer.storage.borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: /storage/devNft)!
    getAccount(${to.address}).capabilities.borrow<&{NonFungibleToken.Receiver}>(/public/devNft)!
      .deposit(token: <-own.withdraw(withdrawID: ${id}))`,
  );
}

test("after random activity, the index has the chain's listings, floor and primary names", async () => {
  const holders = nfts.map((_, at) => users[at >> 1]);
  const orders = [];
  const list = async (by, asset, price: number, way = "list") =>
    orders.push({
      by,
      asset,
      ...(await by.kit.market[way]({ asset, [way === "list" ? "price" : "startPrice"]: String(price) })),
    });
  for (const [at, nft] of nfts.entries()) await list(holders[at], nft, 10 + at);
  const seen = new Set<string | null>();
  const numbers = fc.sample(fc.tuple(...Array(3).fill(fc.noBias(fc.nat(9999)))), { seed: SEED, numRuns: STEPS });
  for (const [step, [which, first, second]] of numbers.entries()) {
    const [me, at, name] = [users[first % 3], second % nfts.length, NAMES[second % NAMES.length]];
    const order = orders[second % orders.length];
    const nameHolder = async () => {
      const { owner } = await net.kit.names.status(name);
      return users.find(({ address }) => address === owner) ?? me;
    };
    const send = (to) => transfer(holders[at], nfts[at].id, to).then(() => (holders[at] = to));
    const actions = [
      () => list(holders[at], nfts[at], 1 + (first % 20), first % 3 ? "list" : "auction"),
      () => send(me),
      () => send(users[at >> 1]),
      async () => {
        await me.kit.market.buy({ orderId: order.orderId, maxAmount: "30" });
        if (nfts.includes(order.asset)) holders[nfts.indexOf(order.asset)] = me;
      },
      () => me.kit.market.bid({ orderId: order.orderId, amount: String(30 + step) }),
      () => net.admin.kit.tenants[second % 2 ? "ban" : "unban"]({ tenant: "find", users: [me.address] }),
      () => net.admin.kit.admin[second % 2 ? "block" : "unblock"]({ assetTypes: [nfts[0].type] }),
      () =>
        rawTransaction(
          me,
          "for each in signer.capabilities.storage.getControllers(forPath: /storage/devNft) {\n" +
            'if each.borrowType.identifier.contains("Withdraw") { each.delete() } }',
        ),
      async () => list(await nameHolder(), { name }, 3),
      async () => (await nameHolder()).kit.names.move({ name, to: me.address }),
      async () => (await nameHolder()).kit.names.setPrimary({ name }),
      () => me.kit.names[first % 2 ? "renew" : "register"]({ name, maxAmount: "2000" }),
      () => net.advanceTime({ days: second % 2 ? 2 : 200 }),
    ];
    await actions[which % actions.length]().catch((error: unknown) => {
      // What the contracts refuse is part of the activity.
      if (!(error instanceof FindKitError) || error.code === "INVALID_ARGUMENT") throw error;
    });
    if (step % 6 !== 5) continue;
    for (const reason of await expectSameMarket()) seen.add(reason);
    await expectSameNames();
  }
  expect([...seen]).toEqual(expect.arrayContaining([null, "assetGone"]));
  expect(seen.size).toBeGreaterThan(3);
});

test("a listing hides while its NFT is away, locked or broken, and the others stay", async () => {
  const [alice, bob] = users;
  await alice.kit.market.list({ asset: nfts[0], price: "1" });
  for (const id of [1, 2]) await alice.kit.market.list({ asset: { type: wayward.type, id }, price: "2" });
  await transfer(alice, nfts[0].id, bob);
  await wayward.adopt("lock 1");
  expect(await expectSameMarket()).toEqual([null, "assetLocked", "assetGone"]);
  await transfer(bob, nfts[0].id, alice);
  await wayward.stopCompiling();
  expect(await expectSameMarket()).toEqual(["assetBroken", "assetBroken", null]);
});

test("a credential's readable value comes with its event, and goes when it is replaced", async () => {
  const [issuer, holder] = users;
  await net.admin.kit.admin.approveIssuer({ issuer: issuer.address, name: "Guild" });
  const shownAfter = async (options): Promise<unknown[]> => {
    await issuer.kit.credentials.attest({ user: holder.address, slug: "rank", category: "craft", ...options });
    await sync();
    return (await search.credentials({ issuer: issuer.address })).items;
  };
  expect(await shownAfter({ value: 3, readableValue: "Master" })).toMatchObject([
    { value: 3, readableValue: "Master" },
  ]);
  expect(await shownAfter({ value: 4 })).toMatchObject([{ value: 4, readableValue: "4" }]);
});

test("a name stays due for renewal for as long as a pause has lengthened its lock", async () => {
  const due = async (): Promise<unknown[]> => {
    await sync();
    return (await search.notifications({ user: users[2].address, kinds: ["nameExpiring"] })).items;
  };
  await net.advanceTime({ days: 400 });
  await net.admin.kit.admin.pause({});
  await net.advanceTime({ days: 30 });
  await net.admin.kit.admin.setState({ state: "running" });
  await net.advanceTime({ days: 40 });
  expect(await due()).toMatchObject([{ asset: { name: "carol" } }]);
  await net.advanceTime({ days: 20 });
  expect(await due()).toEqual([]);
});

test("drops, series and mints are as on the chain, also when their events come by a backfill", async () => {
  const [alice, bob] = users;
  const image = "ipfs://moth";
  await alice.kit.names.buyAddon({ name: "alice", addon: "forge", maxAmount: "50" });
  await alice.kit.forge.describe({ name: "alice", title: "Flies", squareImage: image });
  const items = [{ title: "Moth", thumbnail: image, editions: 4, traits: { wings: "4" } }];
  const forged = (await alice.kit.forge.mint({ name: "alice", items })).nfts.map(({ type, id }) => ({ type, id }));
  const { dropId } = await alice.kit.packs.create({ name: "Moths", image, packSize: 1 });
  await alice.kit.packs.fill({ dropId, collection: "FindForgeNFT", ids: forged.map(({ id }) => id) });
  await alice.kit.packs.launch({ dropId, phases: [{ price: "1.5" }] });
  const { packIds } = await bob.kit.packs.buy({ dropId, count: 3, maxAmount: "5" });
  await sync();
  const onSale = { dropId, state: "launched", supply: 4, forSale: 1, sold: 3, sealed: 3, volume: "4.5" };
  expect((await search.drops({ onSale: true, creator: "alice", text: "MOTH", token: "USD" })).items).toMatchObject([
    onSale,
  ]);

  // As an index from before these were indexed: it lacks the events so far, and gets the later ones first.
  const tables = ["drops", "launches", "pack_activity", "drop_totals", "forge_collections", "series", "mints"];
  await database.exec(tables.map((table) => `delete from ${table}`).join(";"));
  const lastHeight = nextHeight - 1;
  await alice.kit.forge.describe({ name: "alice", title: "Insects", squareImage: image });
  const opened = await bob.kit.packs.open({ packId: packIds[0] });
  await alice.kit.packs.takeBack({ dropId });
  await alice.kit.packs.announceLapse({ dropId });
  await sync();
  const types = INDEXED_TYPES.filter((type) => /^Find(Pack|Forge)/.test(type));
  await database.query("insert into backfills select unnest($1::text[]), 0, 0, $2", [types, lastHeight]);
  expect(await search.drops({})).toEqual({ items: [], cursor: null, backfilling: true });
  upkeep = tending(net.kit.client, database);
  await sync();

  const { state, sealed, phases, lapsesAt } = await net.kit.packs.get(dropId);
  expect(await search.drops({ dropId })).toMatchObject({
    items: [{ ...onSale, state, sealed, lapsesAt, forSale: 0, opened: 1, creator: { name: "alice" } }],
    backfilling: false,
  });
  expect(phases).toMatchObject((await search.drops({ states: ["ended"] })).items[0].phases);
  expect((await search.drops({ onSale: true })).items).toEqual([]);
  expect(await collect(search.packActivity.all({ user: "bobby", limit: 2 }))).toMatchObject([
    { kind: "delivered", nfts: [{ id: opened.nfts[0].id }] },
    { kind: "opened", packs: 1 },
    { kind: "bought", packs: 3, paid: "4.5", user: { address: bob.address } },
  ]);
  const filled = (await search.packActivity({ dropId, kinds: ["filled"] })).items;
  expect(filled.flatMap(({ nfts }) => nfts).reverse()).toEqual(forged);
  expect((await search.forgeCollections({ name: "alice.find" })).items).toMatchObject([
    { title: "Insects", holder: { address: alice.address } },
  ]);
  expect((await search.series({ creator: "alice", text: "mot" })).items).toMatchObject([
    { title: "Moth", editions: 4n, minted: 4n, traits: { wings: "4" } },
  ]);
  expect((await collect(search.mints.all({ name: "alice", limit: 3 }))).map(({ asset }) => asset).reverse()).toEqual(
    forged,
  );
  expect((await search.mints({ asset: forged[1] })).items).toMatchObject([{ number: 2n }]);
});
