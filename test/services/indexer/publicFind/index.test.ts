import { WalletUtils } from "@onflow/fcl";
import { createFindKit } from "../../../../src";
import { openDatabase, startIndexer } from "../../../../src/services/indexer";
import { createCheckpoint } from "../../../../src/services/indexer/checkpoint";
import { devnetClock } from "../../../../src/services/indexer/devnetClock";
import { ingest } from "../../../../src/services/indexer/ingest";
import { PUBLIC_INDEXING } from "../../../../src/services/indexer/publicFind/indexing";
import { RANKS, writeMarks } from "../../../../src/services/indexer/publicFind/marks";
import { createSignIn, startServer } from "../../../../src/services/server";
import { deployWayward } from "../../../domains/packs/wayward";
import { withPublicFind } from "../../../domains/publicFind/world";
import { collect, deployFixtures, rawTransaction, refused } from "../../../support";
import { findkit, folderWith } from "../../../tools/cli/support";
import { tending } from "../tending";
import { activity, NAMES, onProfile, transfer } from "./activity";
import { expectSameAsChain } from "./compare";

const SEED = Number(process.env.FINDKIT_INDEX_SEED ?? 1);
const STEPS = Number(process.env.FINDKIT_INDEX_STEPS ?? 24);

let world, kit, users, alice, bob, carol, nfts, firstHeight, database, server, search, upkeep, nextHeight;

withPublicFind(async (started) => {
  world = started;
  ({ kit } = world);
  firstHeight = (await kit.events.head()) + 1;
  users = [alice, bob, carol] = await world.createUsers(3, { flow: "500" });
  nfts = [];
  for (const [at, user] of users.entries()) {
    nfts.push(await world.mintNft({ to: user.address }));
    await user.kit.names.register({ name: NAMES[at], years: 1 + (at % 2), maxAmount: "20" });
  }
  database = await openDatabase({});
  server = await startServer(kit.client, { database });
  ({ search } = createFindKit({ network: "emulator", api: server.url }));
});

afterAll(async () => {
  await server?.stop();
  await database?.close();
});

async function empty(): Promise<void> {
  const tables = await database.query(
    "select tablename from pg_tables where schemaname = 'public' and tablename !~ 'migr'",
  );
  await database.exec(tables.map(({ tablename }) => `delete from ${tablename}`).join(";"));
}

async function startAt(height: number): Promise<void> {
  await empty();
  await createCheckpoint(database, kit.client, height);
  upkeep = tending(kit.client, database, PUBLIC_INDEXING);
  nextHeight = height;
}

async function takeEvents(): Promise<void> {
  const { items, cursor } = await kit.events.range({ types: Object.keys(PUBLIC_INDEXING.handlers), from: nextHeight });
  await database.transaction((sql) => ingest(sql, items, PUBLIC_INDEXING));
  nextHeight = cursor;
  await devnetClock(kit.client, database, PUBLIC_INDEXING).sync({ height: cursor - 1, isUrgent: true });
}

/** Indexes what is new, and lets the upkeep work after `idle` seconds. */
async function sync(idle = 0, seconds = 40): Promise<void> {
  await takeEvents();
  upkeep.skip(idle);
  await upkeep.pass(seconds, () => nextHeight - 1);
  expect(upkeep.errors).toEqual([]);
  expect(await database.query("select type, reason from set_aside")).toEqual([]);
  expect(await database.query("select part, key from readings where rank is not null")).toEqual([]);
}

test("after random activity the index agrees with the chain, and so does one that starts only then", async () => {
  await startAt(firstHeight);
  const taken = [];
  for await (const isTaken of activity(world, users, nfts, { seed: SEED, steps: STEPS })) {
    if (taken.push(isTaken) % 12 !== 0) continue;
    await sync(3600);
    await expectSameAsChain(kit, search, users, NAMES);
  }
  expect(taken.filter(Boolean).length).toBeGreaterThan(STEPS / 3);

  // An index hears of an account by its names.
  for (const [at, user] of users.entries()) await user.kit.names.register({ name: `late-${at}`, maxAmount: "20" });
  const asset = { name: "late-0" };
  await alice.kit.market
    .auction({ asset, startPrice: "1", escrowed: false })
    .then(({ orderId }) => bob.kit.market.bid({ orderId, amount: "2" }));
  const { thoughtId: id } = await bob.kit.thoughts.publish({ header: "Old", body: "Before the index." });
  await carol.kit.thoughts.react({ author: bob.address, id, reaction: "+" });
  await startAt((await kit.events.head()) + 1);
  await sync();
  await expectSameAsChain(kit, search, users, [...NAMES, "late-0", "late-1", "late-2"]);
  expect((await search.listings({ asset })).items).toMatchObject([{ price: "2", createdAt: new Date(0) }]);
  expect((await search.thread({ id })).thought).toMatchObject({ reactions: { "+": 1 } });
});

test("an id that comes back keeps each sale, and a listing follows its token and its asset", async () => {
  await startAt(firstHeight);
  const [asset, name] = [nfts[0], { name: NAMES[3] }];
  const sell = async (price: string) => {
    const { orderId } = await alice.kit.market.list({ asset, price });
    await bob.kit.market.buy({ orderId, maxAmount: price });
    return orderId;
  };
  const auction = await alice.kit.market.auction({ asset, startPrice: "1" });
  for (const [bidder, amount] of [
    [bob, "2"],
    [carol, "20"],
  ])
    await bidder.kit.market.bid({ orderId: auction.orderId, amount });
  const orderId = await sell("3");
  await transfer(bob, asset.id, alice);
  expect(await sell("4")).toBe(orderId);
  await alice.kit.names.register({ ...name, maxAmount: "20" });
  await world.giveFusd(alice, "1.0");
  await alice.kit.market.list({ asset: name, price: "5" });
  const named = await alice.kit.market.list({ asset: name, price: "6", token: "FUSD" });
  await takeEvents();
  expect((await search.listings({})).items).toMatchObject([{ orderId: named.orderId, asset: name, price: "6" }]);
  expect(String(named.orderId).length).toBeGreaterThan(90);

  await transfer(bob, asset.id, alice);
  await alice.kit.names.move({ ...name, to: bob.address });
  await sync();
  expect(await expectSameAsChain(kit, search, users, NAMES)).toEqual(expect.arrayContaining([null, "assetGone"]));
  expect((await collect(search.sales.all({ asset, limit: 1 }))).map((sale) => [sale.orderId, sale.price])).toEqual([
    [orderId, "4"],
    [orderId, "3"],
  ]);
  expect(await search.marketStats({ collection: "DevNFT", token: "FLOW" })).toMatchObject([{ volume: "7", sales: 2 }]);
  expect((await search.notifications({ user: "alice" })).items).toMatchObject([
    { kind: "sold", orderId, asset, price: "4", tokenAlias: "FLOW", actor: { name: "bobby" } },
    { kind: "sold", orderId, price: "3" },
  ]);
  expect((await search.notifications({ user: "bobby" })).items).toMatchObject([
    { kind: "outbid", orderId: auction.orderId, asset },
  ]);

  await bob.kit.names.move({ ...name, to: alice.address });
  await sync();
  expect((await search.listings({ asset: name, seller: name.name, token: "FUSD" })).items).toMatchObject([
    { orderId: named.orderId },
  ]);
});

test("privacy holds from the first event on, and neither odd text nor a broken account holds up the others", async () => {
  await startAt(firstHeight);
  const shown = async () => (await search.profiles({})).items.map(({ address }) => address).sort();
  await onProfile(carol, "profile.setPrivateMode(true)");
  await alice.kit.profiles.ban({ users: [carol.address] });
  await bob.kit.profiles.follow({ users: [alice.address] });
  await onProfile(carol, `profile.follow(${alice.address}, tags: [])`);
  await alice.kit.accounts.add({ name: "cold", address: bob.address });
  await bob.kit.accounts.add({ name: "main", address: alice.address });
  // One grapheme, of 6 kB that do not compress well.
  const marks = Array.from(
    { length: 3000 },
    (_, at) => `\\u{${(0x300 + (((at * at * at) % 9973) % 0x4f)).toString(16)}}`,
  ).join("");
  await onProfile(
    bob,
    `let long = "a${marks}"; profile.setName(long); profile.setTags([long, "\\0"])
    signer.storage.borrow<auth(FindRelatedAccounts.Owner) &FindRelatedAccounts.Accounts>(from: FindRelatedAccounts.storagePath)!
      .addRelatedAccount(name: long, network: "Flow", address: long)`,
  );
  await bob.kit.thoughts.publish({ header: "Mine", body: "Look.", nft: { ...nfts[0], holder: alice.address } });
  await rawTransaction(
    bob,
    `signer.storage.borrow<auth(FindThoughts.Owner) &FindThoughts.Collection>(from: FindThoughts.CollectionStoragePath)!
    .publish(header: "\\0", body: "", tags: ["a${marks}", "x"], media: nil, nftPointer: nil,
      quote: FindThoughts.ThoughtPointer(creator: signer.address, id: UInt64.max))`,
  );
  await takeEvents();
  expect(await shown()).toEqual([]);
  expect((await search.names({ owner: carol.address })).items).toMatchObject([{ owner: { name: null } }]);

  await sync();
  expect(await shown()).toEqual([alice.address, bob.address].sort());
  expect((await search.profiles({ wallets: [alice.address], count: true })).total).toBe(2);
  expect((await search.profiles({ tags: ["\0"] })).items).toMatchObject([{ name: "bobby", tags: ["\uFFFD"] }]);
  expect((await search.feed({})).items).toMatchObject([
    { header: "\uFFFD", tags: ["x"], quoteOf: null },
    { nft: { ...nfts[0], holder: alice.address, name: expect.any(String) } },
  ]);
  expect((await search.notifications({ user: "alice" })).items).toMatchObject([
    { kind: "followed", actor: { name: "bobby" } },
  ]);

  // A point in time outlasts a change that no event told of, and a new one shows it.
  const held = { keepAliveMinutes: 1, limit: 1, order: "desc" };
  const { cursor } = await search.profiles(held);
  await onProfile(alice, 'profile.setDescription("Unannounced")');
  await onProfile(carol, "profile.setPrivateMode(false)");
  const wayward = await deployWayward(world.net, bob);
  await rawTransaction(bob, "signer.capabilities.unpublish(Profile.publicPath)");
  await wayward.give(bob, [1], { publicPath: "findProfile" });
  await wayward.stopCompiling();
  await sync(60);
  expect(await database.query("select key from readings where batch = 0")).toEqual([{ key: bob.address }]);
  expect(await shown()).toEqual([alice.address, carol.address].sort());
  expect((await search.profiles({ ...held, cursor })).items).toMatchObject([{ name: "alice", description: "" }]);
  expect((await search.profiles({ ...held, identity: "alice" })).items).toMatchObject([{ description: "Unannounced" }]);
});

test("it asks little, drops an answer that an event has overtaken, and outlasts a refusal of either side", async () => {
  await startAt(firstHeight);
  const fetches = jest.spyOn(globalThis, "fetch");
  const scripts = (): number => fetches.mock.calls.splice(0).filter(([url]) => String(url).includes("/scripts")).length;
  await takeEvents();
  scripts();
  await upkeep.pass(30, () => nextHeight - 1);
  // The list of names and five parts of an account, of which the list has the names read again.
  expect([6, 7]).toContain(scripts());
  await upkeep.pass(30, () => nextHeight - 1);
  expect(scripts()).toBe(0);
  fetches.mockRestore();

  const described = async () => (await search.profiles({ order: "asc" })).items.map(({ description }) => description);
  await alice.kit.profiles.edit({ description: "Overtaken" });
  await takeEvents();
  await upkeep.pass(1, () => nextHeight - 1);
  await alice.kit.profiles.edit({ isPrivate: true });
  await bob.kit.profiles.edit({ description: "Refused" });
  await carol.kit.profiles.edit({ description: "Taken" });
  await takeEvents();
  await upkeep.pass(1, () => nextHeight - 1);
  expect(await described()).toEqual(["", "", ""]);
  await database.exec("alter table profiles add constraint refusing check (description <> 'Refused')");
  await sync().finally(() => database.exec("alter table profiles drop constraint refusing"));
  expect(await described()).toEqual(["Taken"]);

  const contracts = { ...kit.client.contracts, FindRelatedAccounts: alice.address };
  upkeep = tending({ ...kit.client, contracts }, database, PUBLIC_INDEXING);
  await carol.kit.profiles.edit({ description: "Unread" });
  await takeEvents();
  await upkeep.pass(20, () => nextHeight - 1);
  expect(upkeep.errors).toEqual([expect.stringContaining("getProfiles does not run")]);
  expect(await described()).toEqual(["Taken"]);
});

test("an outage loses no read, and neither a list too long to read nor endless events hold up the rest", async () => {
  await startAt((await kit.events.head()) + 1);
  const names = async () => (await search.names({})).items.map(({ name }) => name);
  const passFailing = async (status: number, message: string, fails: (script: string, keys) => boolean) => {
    const { fetch } = globalThis;
    const failing = jest.spyOn(globalThis, "fetch").mockImplementation(async (url, init) => {
      const { script, arguments: [keys] = [] } = String(url).includes("/scripts") ? JSON.parse(String(init.body)) : {};
      const isHit = script !== undefined && fails(atob(script), JSON.parse(atob(keys)).value);
      return isHit ? Response.json({ code: status, message }, { status }) : fetch(url, init);
    });
    await upkeep.pass(24, () => nextHeight - 1).finally(() => failing.mockRestore());
    return upkeep.errors.splice(0);
  };
  const isPage = (script: string, keys): boolean => script.includes("CensusPage") && keys.length > 0;
  const tooMuch = expect.stringContaining("The list of all names cannot be read");

  await alice.kit.profiles.edit({ description: "Outlasted", isPrivate: false });
  await takeEvents();
  expect(await passFailing(503, "no execution node", () => true)).not.toContainEqual(tooMuch);
  expect(await database.query("select part from readings where rank is null or batch is not null")).toEqual([]);

  expect(await passFailing(400, "[Error Code: 1110] computation exceeds limit", isPage)).toContainEqual(tooMuch);
  expect((await search.profiles({ identity: "alice" })).items).toMatchObject([{ description: "Outlasted" }]);
  const [loner] = await world.createUsers(1, { flow: "50" });
  await loner.kit.names.register({ name: "loner", maxAmount: "20" });
  nextHeight = (await kit.events.head()) + 1;
  upkeep.skip(3600);
  expect(await passFailing(504, "gave up", isPage)).toEqual([tooMuch]);
  expect(await names()).not.toContain("loner");

  // No answer is new enough for it, as for an account that emits an event in every block.
  await writeMarks(database, [{ part: "profile", key: alice.address, rank: RANKS.asked, height: 2 ** 30 }]);
  await loner.kit.profiles.edit({ description: "A new block" });
  nextHeight = (await kit.events.head()) + 1;
  upkeep.skip(3600);
  await upkeep.pass(40, () => nextHeight - 1);
  expect(await names()).toContain("loner");
});

test("a listing whose NFT's code aborts is hidden alone, and shows again once that is mended", async () => {
  await startAt((await kit.events.head()) + 1);
  const sellers = await world.createUsers(2, { flow: "50" });
  const ids = [];
  for (const seller of sellers) {
    const asset = await world.mintNft({ to: seller.address });
    ids.push((await seller.kit.market.list({ asset, price: "777" })).orderId);
  }
  const shown = async () => (await search.listings({ minPrice: "777" })).items.map(({ orderId }) => orderId);
  const move = (from: string, to: string): string =>
    `signer.storage.save(<-signer.storage.load<@AnyResource>(from: /storage/${from})!, to: /storage/${to})`;
  const wayward = await deployWayward(world.net, sellers[0]);
  await wayward.give(sellers[0], [1]);
  await rawTransaction(sellers[0], `${move("devNft", "aside")}\n${move("wayward", "devNft")}`);
  await wayward.stopCompiling();
  await sync();
  expect(await shown()).toEqual([ids[1]]);
  expect(await database.query("select public_id from orders where dead_reason = 'assetBroken'")).toEqual([
    { public_id: String(ids[0]) },
  ]);
  expect(await kit.market.getMany(ids)).toMatchObject([{ deadReason: "assetBroken" }, { deadReason: null }]);

  await deployFixtures(world.net, sellers[0], "Footing");
  await rawTransaction(sellers[0], `${move("devNft", "wayward")}\n${move("aside", "devNft")}`);
  await sync(60);
  expect(await shown()).toEqual(ids);
});

test("the indexer, the command and sign-in run there, and say what they cannot do", async () => {
  await empty();
  const mainnet = createFindKit({ network: "mainnet", accessNode: world.net.accessNode });
  expect((await refused(startIndexer(mainnet.client, { database }), "INVALID_ARGUMENT")).message).toMatch(
    /--from.*--historic-node/,
  );
  const errors = [];
  const indexer = await startIndexer(kit.client, {
    database,
    from: firstHeight,
    interval: 20,
    onError: (error) => errors.push(error),
  });
  try {
    await alice.kit.profiles.edit({ description: "Here" });
    await bob.kit.profiles.edit({ isPrivate: true });
    await indexer.caughtUp();
    expect((await search.profiles({ identity: "alice" })).items).toMatchObject([
      { name: "alice", description: "Here" },
    ]);
    expect((await search.profiles({ identity: "bobby" })).items).toEqual([]);
    expect(await (await fetch(`${server.url}/ready`)).json()).toMatchObject({ ok: true, partial: true });
  } finally {
    await indexer.stop();
  }
  expect(errors).toEqual([]);
  for (const lacking of [
    "drops",
    "packActivity",
    "forgeCollections",
    "series",
    "mints",
    "credentials",
    "credentialKinds",
  ]) {
    await refused(search[lacking]({}), "NOT_ON_THIS_DEPLOYMENT");
  }
  await refused(search.profiles({ sort: "score" }), "NOT_ON_THIS_DEPLOYMENT");
  await refused(search.listings({ tenant: "other" }), "NOT_ON_THIS_DEPLOYMENT");
  await refused(startServer(kit.client, { sponsor: { signer: alice.signer } }), "NOT_ON_THIS_DEPLOYMENT");

  const own = world.net.kit.client;
  await refused(startIndexer(own, { database }), "DATABASE_MISMATCH");
  await empty();
  await createCheckpoint(database, own, 0);
  await refused(startIndexer(kit.client, { database }), "DATABASE_MISMATCH");

  const signIn = createSignIn(kit.client, { appIdentifier: "app" });
  const proof = { address: alice.address, nonce: await signIn.nonce() };
  const signed = await alice.signer.sign(
    Buffer.from(WalletUtils.encodeAccountProof({ ...proof, appIdentifier: "app" }), "hex"),
  );
  const signatures = [{ keyId: 0, signature: Buffer.from(signed).toString("hex") }];
  expect(await signIn.verify({ ...proof, signatures })).toEqual({ address: alice.address, name: "alice" });

  const project = folderWith({
    "flow.json": { networks: { emulator: world.net.accessNode } },
    "findkit.json": { emulator: world.contracts },
  });
  const interrupt = new AbortController();
  const io = { stdout: { write: (): void => interrupt.abort() }, signal: interrupt.signal };
  expect((await findkit(project, `serve --port 0 --from ${firstHeight}`, io)).err).toContain(
    `start at block ${firstHeight}`,
  );
});
