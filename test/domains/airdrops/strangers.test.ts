import { explain } from "../../../src/tools/cli/sheets/airdropRows";
import { expectStoragePaid, FLOW_VAULT, rawScript, rawTransaction, refused, withDevnet } from "../../support";
import { heldIds, moveToSparePath } from "../forge/support";
import { deployWayward } from "../packs/wayward";

let net, sender, fan, wayward, own, dropId;
withDevnet(async (started) => {
  net = started;
  [sender, fan] = await net.createAccounts(2);
  wayward = await deployWayward(net, sender);
  own = (await net.mintNfts(2, { to: sender.address })).map(({ id }) => id);
  await wayward.give(sender, [1, 2, 3, own[0]]);
  ({ dropId } = await sender.kit.packs.create({ name: "Odd", image: "ipfs://odd", packSize: 1 }));
});

const to = (account, ids) => ids.map((id) => ({ id, to: account.address }));

test("a contract that claims another's path gets none of its NFTs burned, sent or packed", async () => {
  await wayward.adopt("path", "devNft");
  const [collection, ids] = [wayward.type, [own[0]]];
  await refused(sender.kit.airdrops.burn({ collection, ids }), "NFT_NOT_FOUND");
  await refused(sender.kit.packs.fill({ dropId, collection, ids }), "NFT_NOT_FOUND");
  await refused(sender.kit.airdrops.send({ collection, items: to(fan, ids), mode: "forced" }), "NFT_NOT_FOUND");
  expect(await heldIds(sender, "DevNFT")).toHaveLength(2);
});

test("a locked NFT is named by its place, and holds up no other row", async () => {
  await wayward.give(fan, []);
  await wayward.adopt("lock 2");
  const [collection, ids] = [wayward.type, [1, 2, 77, 3]];
  const burn = await refused(sender.kit.airdrops.burn({ collection, ids: [1, 2] }), "NFT_LOCKED");
  const fill = await refused(sender.kit.packs.fill({ dropId, collection, ids }), "NFT_LOCKED");
  for (const { message } of [burn, fill]) expect(message).toContain("release ids[1] (NFT 2).");

  const job = { collection, items: to(fan, ids) };
  const reasons = await net.kit.airdrops.obstacles({ ...job, sender: sender.address });
  expect(reasons).toEqual([null, "nftLocked", "nftMissing", null]);
  expect(explain(reasons[1], { id: 2n, to: fan.address })).toContain("NFT 2 is locked");
  expect((await sender.kit.airdrops.send(job)).skipped).toEqual([
    { position: 1, reason: "nftLocked" },
    { position: 2, reason: "nftMissing" },
  ]);
  expect(await heldIds(fan, collection)).toEqual([1n, 3n]);
});

test("a contract that fails for every row fails the job, and skips nothing", async () => {
  await wayward.adopt("mute");
  const job = { collection: wayward.type, items: to(fan, [1, 2]) };
  expect((await refused(sender.kit.airdrops.send(job), "EXECUTION_FAILED")).message).toContain("no comment");
});

test("a recipient whose link cannot be looked at is passed over, or served through the inbox", async () => {
  await wayward.give(fan, [], { publicPath: "devNft" });
  await wayward.stopCompiling();
  const job = { collection: "DevNFT", items: [...to(fan, [own[0]]), ...to(sender, [own[1]])] };
  expect((await sender.kit.airdrops.send(job)).skipped).toEqual([{ position: 0, reason: "brokenReceiver" }]);
  const sound = await net.createAccount();
  await net.mintNft({ to: sound.address });
  const items = [...to(fan, [own[0]]), ...to(sound, [own[1]])];
  expect((await sender.kit.airdrops.send({ ...job, items, mode: "forced" })).skipped).toEqual([]);
  expect(await heldIds(sound, "DevNFT")).toContain(own[1]);
  expect((await net.kit.inbox.list({ user: fan.address })).items).toMatchObject([{ nftId: own[0] }]);
});

test("NFTs are found in both of an account's collections, at its own path and at the spare one", async () => {
  const spare = `findNfts_${wayward.type.replaceAll(".", "_")}`;
  await wayward.run(
    sender,
    `signer.storage.save(<-signer.storage.load<@WaywardNFT.Collection>(from: /storage/wayward)!, to: /storage/${spare})
    signer.capabilities.unpublish(/public/wayward)
    signer.capabilities.publish(signer.capabilities.storage.issue<&WaywardNFT.Collection>(/storage/${spare}), at: /public/${spare})`,
  );
  await wayward.give(sender, [4, 5, 6]);
  const collection = wayward.type;
  await sender.kit.airdrops.burn({ collection, ids: [1, 4] });
  await sender.kit.packs.fill({ dropId, collection, ids: [2, 5] });
  expect((await sender.kit.airdrops.send({ collection, items: to(fan, [3, 6]), mode: "forced" })).skipped).toEqual([]);
});

test("NFTs at both of their paths are counted once each, shown and sent", async () => {
  const collection = "DevNFT";
  const spare = (await net.mintNfts(2, { to: sender.address })).map(({ id }) => id);
  await moveToSparePath(sender, collection, spare);
  const counts = `return [
    FindHoldings.countNFTs(${sender.address}, collection: "DevNFT"),
    FindHoldings.countHeld(${sender.address}, gate: FindHoldings.describeGate(collection: "DevNFT"))
  ]`;
  expect(await rawScript(net.kit, counts)).toEqual(["4", "4"]);
  await sender.kit.thoughts.publish({ body: "Mine", nft: { type: collection, id: spare[0] } });

  const job = { collection, items: to(fan, [spare[0], own[0]]), mode: "forced" };
  expect(await net.kit.airdrops.obstacles({ ...job, sender: sender.address })).toEqual([null, null]);
  expect((await sender.kit.airdrops.send(job)).skipped).toEqual([]);
  // A second link to one collection does not count it twice.
  await rawTransaction(
    sender,
    `signer.capabilities.unpublish(/public/devNft)
    let path = FindPlaces.getSparePath(Type<@DevNFT.NFT>())
    signer.capabilities.publish(signer.capabilities.storage.issue<&DevNFT.Collection>(path), at: /public/devNft)`,
  );
  expect(await rawScript(net.kit, counts)).toEqual(["1", "1"]);
});

test("a job keeps no attachment of a skip", async () => {
  const body = `let skip = attach WaywardNFT.Stowaway(load: "${"s".repeat(5000)}") to FindJobs.Skip(position: 0, reason: "r")
    FindJobs.advance(signer, job: "laden", from: 0, count: 1, skips: [skip], rent: ${FLOW_VAULT})`;
  await expectStoragePaid(net, [sender], () => wayward.run(sender, body, "FindJobs.Run"));
});
