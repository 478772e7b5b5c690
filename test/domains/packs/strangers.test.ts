import { build } from "../../../src/client/cadence/source";
import { eventsOf } from "../../../src/client/sending/receipt";
import { takeBack } from "../../../src/generated/packs";
import { collect, DAY, later, rawScript, rawTransaction, refused, usd, withDevnet } from "../../support";
import { heldIds, sorted } from "../forge/support";
import { deployWayward } from "./wayward";

let net, creator, buyer, holder, wayward, sound, mixed;
withDevnet(async (started) => {
  net = started;
  [creator, buyer, holder] = await net.createAccounts(3);
  wayward = await deployWayward(net, creator);
  await wayward.give(creator, [1, 2]);
  await wayward.give(holder, [9]);
  sound = sorted((await net.mintNfts(4, { to: creator.address })).map(({ id }) => id));
  // One pack, with the wayward NFT between two sound ones.
  mixed = await filled(3, ["DevNFT", [sound[0]]], [wayward.type, [1]], ["DevNFT", [sound[1]]]);
});

async function filled(packSize, ...fills): Promise<bigint> {
  const { dropId } = await creator.kit.packs.create({ name: "Mixed", image: "ipfs://mixed", packSize });
  for (const [collection, ids] of fills) await creator.kit.packs.fill({ dropId, collection, ids });
  return dropId;
}

const launch = (dropId, phases: object[] = [{ price: "1" }]) => creator.kit.packs.launch({ dropId, phases });
const buy = async (dropId, account = buyer) => (await account.kit.packs.buy({ dropId, maxAmount: "9" })).packIds[0];
const contents = (dropId) => collect<{ key: bigint }>(net.kit.packs.contents.all({ dropId, limit: 2 }));

test("an NFT whose contract stops compiling keeps neither a pool, a pack nor a take-back from the others", async () => {
  await launch(mixed);
  const unsold = await net.snapshot();
  await wayward.stopCompiling();
  const pool = await contents(mixed);
  expect(pool).toMatchObject([{ id: sound[1], name: "Dev NFT" }, { type: null, id: null }, { id: sound[0] }]);
  const stuck = [pool[1].key];
  expect(await creator.kit.packs.takeBack({ dropId: mixed })).toEqual({ nfts: 2, packs: 0, stuck });
  expect(await heldIds(creator, "DevNFT")).toEqual(sound);

  await net.restore(unsold);
  const packId = await buy(mixed);
  await wayward.stopCompiling();
  expect(await buyer.kit.packs.open({ packId })).toMatchObject({ nfts: { length: 2 }, stuck });
  expect(await heldIds(buyer, "DevNFT")).toEqual(sound.slice(0, 2));
  const [openingId] = (await net.kit.packs.openings({ user: buyer.address })).items;
  // What has been delivered, or was never in the opening, cannot be asked for.
  const again = `FindPackPool.deliverPieces(signer, openingId: ${openingId}, keys: [${pool[0].key}], toInbox: true, rent: nil)`;
  await refused(rawTransaction(buyer, again, { auth: "FindPackPool.Deliver" }), "NFT_NOT_FOUND");
});

test("an NFT whose views abort waits in the inbox, and the rest of its pack arrives", async () => {
  await launch(mixed);
  const packId = await buy(mixed);
  await wayward.adopt("mute");
  expect((await contents(mixed))[1]).toMatchObject({ type: wayward.type, id: 1n, name: null });
  const opened = await buyer.kit.packs.open({ packId });
  const { items } = await net.kit.inbox.list({ user: buyer.address });
  expect(items).toMatchObject([{ nftId: 1n }]);
  expect({ ...opened, nfts: opened.nfts.length }).toEqual({ nfts: 3, inboxIds: [items[0].id] });
  expect(await heldIds(buyer, "DevNFT")).toEqual(sound.slice(0, 2));
  expect((await net.kit.packs.openings({ user: buyer.address })).items).toEqual([]);
});

test("such an NFT sends no other of its pack to the inbox of an opener who has a collection", async () => {
  await net.mintNft({ to: buyer.address });
  await launch(mixed);
  const { openingId } = await buyer.kit.packs.commit({ packId: await buy(mixed) });
  await wayward.adopt("mute");
  expect((await holder.kit.packs.complete({ openingId })).inboxIds).toHaveLength(1);
  expect(await heldIds(buyer, "DevNFT")).toHaveLength(3);
});

test("the first release's take-back undoes the last fill", async () => {
  await creator.kit.send(build(creator.kit.client, takeBack, { dropId: mixed, count: 1 }));
  expect(await heldIds(creator, "DevNFT")).toEqual(sound.slice(1));
});

test("a pack in another drop's pool never lapses", async () => {
  await launch(mixed);
  const ids = [await buy(mixed, creator)];
  await creator.kit.packs.takeBack({ dropId: mixed });
  const dropId = await filled(1);
  const nest = () => creator.kit.packs.fill({ dropId, collection: "FindPack", ids });
  const ended = await net.snapshot();
  await creator.kit.packs.announceLapse({ dropId: mixed });
  await refused(nest(), "DROP_INVALID");

  await net.restore(ended);
  expect(eventsOf((await nest()).receipts[0], "FindPackTerms.LapseRuledOut")).toEqual([{ dropId: mixed }]);
  await refused(creator.kit.packs.announceLapse({ dropId: mixed }), "LAPSE_REFUSED");
});

test("only a script can borrow from the pool", async () => {
  const [{ key }] = await contents(mixed);
  const borrow = `FindPackPool.borrowPooled(signer, key: ${key})`;
  await refused(rawTransaction(buyer, borrow, { auth: "FindPackPool.Inspect" }), "NOT_POOL_HOST");
});

test("a pack that is too heavy for one transaction comes in several, and no NFT goes in that could not come out", async () => {
  await wayward.give(creator, [11, 12, 13], { texts: 8 });
  const dropId = await filled(3, [wayward.type, [11, 12]]);
  const [fill] = (await creator.kit.packs.fill({ dropId, collection: wayward.type, ids: [13] })).receipts;
  await launch(dropId);
  // What it took to put one in is enough to get one out, and too little for the three.
  const opened = await buyer.kit.packs.open({ packId: await buy(dropId), computeLimit: fill.computation });
  expect({ ...opened, nfts: opened.nfts.length }).toEqual({ nfts: 3 });
  expect(await heldIds(buyer, wayward.type)).toEqual([11n, 12n, 13n]);

  await wayward.give(creator, [14], { texts: 126 });
  await refused(creator.kit.packs.fill({ dropId: mixed, collection: wayward.type, ids: [14] }), "NFT_TOO_LARGE");
});

test("a gate's contract is asked at the launch alone, and once broken closes only its own phase", async () => {
  const dropId = await filled(1, ["DevNFT", sound.slice(2)]);
  const phases = [{ price: "5", holdsNft: wayward.type }, { price: "8" }];
  const quiet = await net.snapshot();
  await wayward.adopt("raid", dropId);
  await refused(launch(dropId, phases), "DROP_INVALID");

  await net.restore(quiet);
  await launch(dropId, phases);
  await wayward.adopt("raid", dropId);
  await buy(dropId, holder);
  expect(await net.kit.packs.get(dropId)).toMatchObject({ state: "launched", nfts: 2, unsold: 1, sealed: 1 });

  await wayward.stopCompiling();
  // The contract's own choice, as a released transaction asks for it.
  expect(
    await rawScript(net.kit, `return FindPack.choosePhase(dropId: ${dropId}, buyer: ${buyer.address}, count: 1)`),
  ).toBe("1");
  expect(await net.kit.packs.quote({ dropId, user: holder.address })).toEqual({ phase: 1, amount: "8", token: "USD" });
  await buy(dropId, holder);
  expect(await usd(holder)).toBe("9987");
});

test("packs, and what comes back from a drop, go round a path that is taken or is another's", async () => {
  const dropId = await filled(1, ["DevNFT", [sound[2]]]);
  await launch(dropId);
  await rawTransaction(buyer, `signer.storage.save("a squatter", to: /storage/findPacks)`);
  const packId = await buy(dropId);
  // The pack stays at the spare path when the usual collection comes.
  await rawTransaction(
    buyer,
    `signer.storage.load<String>(from: /storage/findPacks)
    signer.storage.save(<-FindPack.createEmptyCollection(nftType: Type<@FindPack.NFT>()), to: /storage/findPacks)`,
  );
  expect((await buyer.kit.packs.open({ packId })).nfts).toMatchObject([{ id: sound[2] }]);

  await wayward.adopt("path", "findProfile");
  expect(await creator.kit.packs.takeBack({ dropId: mixed })).toEqual({ nfts: 3, packs: 0 });
  const atProfile = `return getAccount(${creator.address}).storage.type(at: /storage/findProfile) != nil`;
  expect(await rawScript(net.kit, atProfile)).toBe(false);
});

test("a burned collection gives its packs back, and a destroyed pack's share comes out after a year's notice", async () => {
  const dropId = await filled(1, ["DevNFT", sound.slice(2)]);
  await launch(dropId);
  const packsOf = "signer.storage.load<@FindPack.Collection>(from: /storage/findPacks)";
  await buy(dropId);
  const burned = await rawTransaction(buyer, `Burner.burn(<-${packsOf})`);
  expect(eventsOf(burned, "FindPack.Forfeited")).toHaveLength(1);

  await buy(dropId);
  await rawTransaction(buyer, `destroy ${packsOf}`);
  const packId = await buy(dropId, holder);
  await refused(creator.kit.packs.announceLapse({ dropId }), "LAPSE_REFUSED");
  expect(await creator.kit.packs.takeBack({ dropId })).toEqual({ nfts: 0, packs: 0 });
  await refused(holder.kit.packs.announceLapse({ dropId }), "NOT_CREATOR");
  await net.freezeTime();
  const { lapsesAt } = await creator.kit.packs.announceLapse({ dropId });
  expect(lapsesAt).toEqual(later(await net.now(), 365 * DAY));
  expect(await net.kit.packs.get(dropId)).toMatchObject({ lapsesAt });

  await net.freezeTime(later(lapsesAt, -1));
  expect(await creator.kit.packs.takeBack({ dropId })).toEqual({ nfts: 0, packs: 0 });
  await holder.kit.dryRun(await holder.kit.packs.commit.build({ packId }));
  await net.freezeTime(lapsesAt);
  await refused(holder.kit.packs.open({ packId }), "PACK_LAPSED");
  await refused(holder.kit.market.list({ asset: { type: "FindPack", id: packId }, price: "1" }), "SOULBOUND");
  expect(await creator.kit.packs.takeBack({ dropId })).toEqual({ nfts: 2, packs: 0 });
});

test("events alone tell what is in a pool, what was drawn and which packs are out", async () => {
  const dropId = await filled(1);
  const { receipts } = await creator.kit.packs.fill({ dropId, collection: "DevNFT", ids: sound.slice(2) });
  await launch(dropId);
  const packId = await buy(dropId);
  const sent = [];
  const onStatus = ({ status, transactionId }) => status === "submitted" && sent.push(transactionId);
  await creator.kit.packs.takeBack({ dropId, onStatus });
  await buyer.kit.packs.open({ packId, onStatus });
  receipts.push(...(await Promise.all(sent.map((id) => net.kit.wait(id)))));
  const all = (type, field) => receipts.flatMap((receipt) => eventsOf(receipt, type)).flatMap((data) => data[field]);

  const drawn = all("FindPackPool.Drawn", "keys");
  expect(all("FindPackPool.Delivered", "keys")).toEqual(drawn);
  const left = all("FindPack.Filled", "key").filter((key) => !drawn.includes(key));
  expect([left.length, left]).toEqual([1, (await contents(dropId)).map(({ key }) => key)]);
  expect(all("FindPack.TakenBack", "packIds")).toEqual(await heldIds(creator, "FindPack"));
});
