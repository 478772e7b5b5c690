import { expectStoragePaid, FLOW_VAULT, later, rawTransaction, refused, usd, withDevnet } from "../../support";
import { heldIds, sell, sorted } from "../forge/support";

let net, creator, alice, bob, carol, dropId, ids, start;
withDevnet(async (started) => {
  net = started;
  [creator, alice, bob, carol] = await net.createAccounts(4);
  await net.freezeTime();
  start = await net.now();
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
  await net.mintNft({ to: bob.address });
  ids = sorted((await net.mintNfts(12, { to: creator.address })).map(({ id }) => id));
  ({ dropId } = await creator.kit.packs.create({ name: "Moths", image: "ipfs://pack", packSize: 3 }));
  await creator.kit.packs.fill({ dropId, collection, ids });
});

const collection = "DevNFT";
const launch = (...phases) => creator.kit.packs.launch({ dropId, phases });
const buy = (buyer, count = 1, maxAmount = "100") => buyer.kit.packs.buy({ dropId, count, maxAmount });
const quote = ({ address }) => net.kit.packs.quote({ dropId, user: address });
const idsOf = ({ nfts }) => nfts.map(({ id }) => id);

async function onSale(buyer, count): Promise<bigint[]> {
  await launch({ price: "1" });
  return (await buy(buyer, count)).packIds;
}

test("only the creator launches, with sound phases, and then nothing is added", async () => {
  await refused(buy(alice), "SALE_CLOSED");
  await refused(alice.kit.packs.launch({ dropId, phases: [{ price: "1" }] }), "NOT_CREATOR");
  await refused(alice.kit.packs.takeBack({ dropId }), "NOT_CREATOR");
  await refused(launch({ price: "1", endsAt: start }), "PHASE_INVALID");
  await refused(launch({ price: "1", require: "either" }), "INVALID_ARGUMENT");
  await launch({ price: "1" });
  const { id } = await net.mintNft({ to: creator.address });
  await refused(creator.kit.packs.fill({ dropId, collection, ids: [id] }), "DROP_LAUNCHED");
});

test("a phase that skipped its init is checked", async () => {
  const host = net.admin.address;
  const none = { type: "Optional", value: null };
  const no = { type: "Bool", value: false };
  const zero = { type: "UFix64", value: "0.00000000" };
  const values = {
    name: { type: "String", value: "x".repeat(5000) },
    startsAt: zero,
    endsAt: none,
    price: zero,
    limitPerAccount: none,
    allowList: no,
    holdsName: no,
    holdsNft: none,
    requireAll: no,
  };
  const fields = Object.entries(values).map(([name, value]) => ({ name, value }));
  const cadence = `import FindPack from ${host}
    import FindPackPhases from ${host}
    transaction(phase: FindPackPhases.Phase) { prepare(signer: auth(FindPack.Create) &Account) {
      FindPack.launch(signer, dropId: ${dropId}, phases: [phase], rent: nil)
    } }`;
  const args = [{ type: "Struct", value: { id: `A.${host.slice(2)}.FindPackPhases.Phase`, fields } }];
  await refused(creator.kit.send({ name: "raw", cadence, args }), "TEXT_TOO_LONG");
});

test("each phase has its own window, price and limit", async () => {
  const [opens, turns, closes] = [10, 20, 30].map((seconds) => later(start, seconds));
  await launch(
    { price: "10", startsAt: opens, endsAt: turns, limitPerAccount: 1 },
    { price: "30", startsAt: turns, endsAt: closes },
  );
  await refused(quote(bob), "SALE_CLOSED");
  await net.freezeTime(opens);
  await buy(bob);
  await refused(buy(bob), "LIMIT_REACHED");
  expect(await quote(carol)).toEqual({ phase: 0, amount: "10", token: "USD" });
  await net.freezeTime(turns);
  await refused(buy(bob, 1, "10"), "PRICE_ABOVE_MAX");
  await refused(buy(bob, 4), "SOLD_OUT");
  await buy(bob);
  await net.freezeTime(closes);
  await refused(buy(bob), "SALE_CLOSED");
  expect([await usd(bob), await usd(creator)]).toEqual(["9960", "10039"]);
});

describe("Alice holds a name, Bob an NFT, and Carol is on the list", () => {
  const every = { allowList: true, holdsName: true, holdsNft: collection };
  const allow = (account) => creator.kit.packs.allow({ dropId, phase: 0, users: [account.address] });

  test("each condition alone admits its own buyer, at the lowest price open to them", async () => {
    await launch(
      { price: "1", allowList: true },
      { price: "2", holdsName: true },
      { price: "3", holdsNft: collection },
      { price: "4" },
    );
    await allow(carol);
    expect((await Promise.all([carol, alice, bob, creator].map(quote))).map(({ phase }) => phase)).toEqual([
      0, 1, 2, 3,
    ]);
  });

  test("any one of them is enough", async () => {
    await launch({ price: "1", ...every, require: "any" });
    await allow(carol);
    expect((await Promise.all([carol, alice, bob].map(quote))).map(({ phase }) => phase)).toEqual([0, 0, 0]);
    await creator.kit.packs.disallow({ dropId, phase: 0, users: [carol.address] });
    await refused(buy(carol), "NOT_ELIGIBLE");
  });

  test("all of them are needed", async () => {
    await launch({ price: "1", ...every });
    await creator.kit.packs.allow({ dropId, phase: 0, users: ["alice", bob.address] });
    for (const lacking of [alice, bob]) await refused(quote(lacking), "NOT_ELIGIBLE");
    await net.mintNft({ to: alice.address });
    expect((await buy(alice)).packIds).toHaveLength(1);
    await creator.kit.packs.disallow({ dropId, phase: 0, users: ["alice"] });
    await refused(quote(alice), "NOT_ELIGIBLE");
  });
});

test("a pack cannot be drawn in the block of its commitment", async () => {
  const [packId] = await onSale(alice, 1);
  const both = `let packs = signer.storage.borrow<auth(NonFungibleToken.Withdraw) &FindPack.Collection>(from: /storage/findPacks)!
    let id = FindPack.open(signer, pack: <-(packs.withdraw(withdrawID: ${packId}) as! @FindPack.NFT), rent: ${FLOW_VAULT})
    FindPackPool.draw(dropId: ${dropId}, upTo: id, budget: 20)`;
  await refused(rawTransaction(alice, both, { auth: "FindPack.Buy" }), "PACK_NOT_READY");
});

test("an abort, the order and who completes change nothing, and every NFT comes out once", async () => {
  const openings = [];
  for (const packId of await onSale(alice, 4)) openings.push((await alice.kit.packs.commit({ packId })).openingId);
  async function completeAll(account, order) {
    const contents = {};
    for (const openingId of order) contents[openingId] = idsOf(await account.kit.packs.complete({ openingId }));
    return contents;
  }
  const committed = await net.snapshot();
  const inOrder = await completeAll(alice, openings);
  await net.restore(committed);

  const peek = `FindPackPool.draw(dropId: ${dropId}, upTo: ${openings[3]}, budget: 20); panic("disliked")`;
  expect((await refused(rawTransaction(alice, peek), "EXECUTION_FAILED")).message).toContain("disliked");
  expect((await net.kit.packs.openings({ user: "alice" })).items).toHaveLength(4);
  expect(await completeAll(carol, [...openings].reverse())).toEqual(inOrder);

  const drawn = Object.values(inOrder).flat() as bigint[];
  expect(sorted(drawn)).toEqual(ids);
  expect(drawn).not.toEqual(ids);
  expect(sorted((await net.kit.inbox.list({ user: "alice" })).items.map(({ nftId }) => nftId))).toEqual(ids);
  await refused(carol.kit.packs.complete({ openingId: openings[0] }), "OPENING_NOT_FOUND");
});

test("a sealed pack trades, opens while paused, and then the creator gets the other NFTs back", async () => {
  const [packId] = await onSale(alice, 1);
  const asset = { type: "FindPack", id: packId };
  await sell(alice, carol, asset);
  expect(await net.kit.assets.details({ user: carol.address, asset })).toMatchObject({
    display: { name: "Moths" },
    brokenViews: [],
  });
  await net.admin.kit.admin.pause({ state: "paused" });
  const got = sorted(idsOf(await carol.kit.packs.open({ packId })));
  expect(await heldIds(carol, collection)).toEqual(got);
  expect(await creator.kit.packs.takeBack({ dropId })).toEqual({ nfts: 9, packs: 0 });
  expect(sorted([...got, ...(await heldIds(creator, collection))])).toEqual(ids);
});

test("while a pack is sealed the creator gets sealed packs, and the sale ends", async () => {
  const [packId] = await onSale(alice, 1);
  expect(await creator.kit.packs.takeBack({ dropId })).toEqual({ nfts: 0, packs: 3 });
  expect(await heldIds(creator, "FindPack")).toHaveLength(3);
  await refused(buy(bob), "SALE_CLOSED");
  expect((await alice.kit.packs.open({ packId })).nfts).toHaveLength(3);
  expect(await net.kit.packs.get(dropId)).toMatchObject({ state: "ended", nfts: 9, unsold: 0, sealed: 3 });
});

test("a pack that is burned unopened strands no NFT", async () => {
  await alice.kit.airdrops.burn({ collection: "FindPack", ids: await onSale(alice, 1) });
  expect(await creator.kit.packs.takeBack({ dropId })).toEqual({ nfts: 12, packs: 0 });
});

test("every step pays for its storage", async () => {
  const paid = async (step) => {
    let result;
    await expectStoragePaid(net, [creator, carol], async () => (result = await step()));
    return result;
  };
  const { packs } = creator.kit;
  const more = (await net.mintNfts(20, { to: creator.address })).map(({ id }) => id);
  const drop = { dropId: (await paid(() => packs.create({ name: "M", image: "ipfs://m", packSize: 20 }))).dropId };
  await paid(async () => {
    await paid(() => packs.fill({ ...drop, collection, ids: more }));
    const phase = { name: "🦋".repeat(64), price: "0", allowList: true, holdsNft: collection, require: "any" };
    await paid(() => packs.launch({ ...drop, phases: Array(8).fill(phase) }));
    await paid(() => packs.allow({ ...drop, phase: 0, users: [carol.address, bob.address] }));
    const { packIds } = await paid(() => carol.kit.packs.buy({ ...drop, maxAmount: "0" }));
    const { openingId } = await paid(() => carol.kit.packs.commit({ packId: packIds[0] }));
    // It refunds the margin of earlier estimates, so only the total must be covered.
    expect((await carol.kit.packs.complete({ openingId })).inboxIds).toHaveLength(20);
  });
});
