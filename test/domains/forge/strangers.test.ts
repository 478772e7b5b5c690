import { eventOf } from "../../../src/client/sending/receipt";
import { deployFixtures, expectStoragePaid, FLOW_VAULT, refused, usd, withDevnet } from "../../support";
import { deployWayward } from "../packs/wayward";
import { item, moveToSparePath, openForge, sell } from "./support";

let net, alice, heir, stranger, wayward;
withDevnet(async (started) => {
  net = started;
  [alice, heir, stranger] = await net.createAccounts(3);
  await openForge(alice, name, "premiumForge");
  wayward = await deployWayward(net, stranger);
});

const name = "alice";
const mint = (account, options = {}) => account.kit.forge.mint({ name, items: [item], ...options });

test("a request that a plug-in hands on is refused, by findkit's forge and by another plug-in", async () => {
  await deployFixtures(net, heir, "PlugInNFT");
  const relay = (path, host, next) => `
    signer.storage.save(<-WaywardNFT.createRelay(next: getAccount(${host}).capabilities.get<&{FindForge.Forge}>(/public/${next})), to: /storage/${path})
    signer.capabilities.publish(signer.capabilities.storage.issue<&{FindForge.Forge}>(/storage/${path}), at: /public/${path})`;
  await wayward.run(
    stranger,
    relay("ours", net.admin.address, "findForge") + relay("theirs", heir.address, "fairForge"),
  );
  for (const path of ["ours", "theirs"]) {
    const { message } = await refused(mint(alice, { forge: { address: stranger.address, path } }), "FORGE_INVALID");
    expect(message).toContain("made for another forge");
  }
});

test("a series keeps no attachment of its item", async () => {
  const body = `let item = FindForge.Item(
      title: "T", description: "", thumbnail: "ipfs://t", medias: {}, traits: {}, editions: 1, royalties: {}
    )
    let laden = attach WaywardNFT.Stowaway(load: "${"s".repeat(5000)}") to item
    FindForge.createSeries(signer, name: "${name}", key: "k", item: laden, rent: ${FLOW_VAULT})`;
  await expectStoragePaid(net, [alice], () => wayward.run(alice, body, "FindForge.Create"));
});

test("a royalty's receiver whose link stops compiling cannot keep the NFT from selling", async () => {
  const { nfts } = await mint(alice, { royalties: [{ receiver: stranger.address, cut: "0.1" }] });
  await wayward.give(stranger, [], { publicPath: "findProfileReceiver" });
  await wayward.stopCompiling();
  await sell(alice, heir, nfts[0]);
  expect(await usd(stranger)).toBe("10010");
});

test("a name's next holder passes neither for its creator nor at the creator's gates", async () => {
  const royalties = [{ receiver: name, cut: "0.1" }];
  const { nfts, receipts } = await mint(alice, { items: [{ ...item, editions: 3, traits: { a: "b" } }], royalties });
  const { generation, ...created } = eventOf(receipts[0], "FindForge.SeriesCreated");
  expect(created).toMatchObject({
    creator: alice.address,
    platformRoyalty: "0",
    item: { ...item, editions: 3n, traits: { a: "b" }, royalties: { [alice.address]: "0.1" } },
  });
  const { dropId } = await alice.kit.packs.create({ name: "Fans", image: "ipfs://fans", packSize: 1 });
  await alice.kit.packs.fill({ dropId, collection: "FindForgeNFT", ids: [nfts[0].id] });
  const elsewhere = [{ price: "1", holdsNft: "DevNFT", forgedBy: name }];
  await refused(alice.kit.packs.launch({ dropId, phases: elsewhere }), "PHASE_INVALID");
  await alice.kit.packs.launch({ dropId, phases: [{ price: "1", forgedBy: name }] });
  const reply = { address: net.admin.address, path: "findRule_forged", settings: { name } };
  const { thoughtId } = await alice.kit.thoughts.publish({ body: "For my collectors", audience: { reply } });

  await alice.kit.names.move({ name, to: heir.address });
  const links = {
    externalUrl: "https://example.com",
    bannerImage: "ipfs://b",
    socials: { x: "https://example.com/x" },
  };
  const described = await heir.kit.forge.describe({ name, title: "Insects", squareImage: "ipfs://square", ...links });
  expect(eventOf(described, "FindForge.CollectionDescribed")).toMatchObject(links);
  const claimed = { forgeCreator: alice.address, forgedGeneration: String(generation) };
  const [copy] = (await mint(heir, { items: [{ ...item, traits: claimed }] })).nfts;
  async function traitsOf({ address }, asset) {
    const { traits } = await net.kit.assets.details({ user: address, asset });
    return Object.fromEntries(traits.map((trait) => [trait.name, trait.value]));
  }
  expect(await traitsOf(alice, nfts[1])).toMatchObject(claimed);
  const copied = await traitsOf(heir, copy);
  expect(copied.forgeCreator).toBe(heir.address);
  expect(Number(copied.forgedGeneration)).toBeGreaterThan(generation);

  const buy = (options = {}) => heir.kit.packs.buy({ dropId, maxAmount: "1", ...options });
  const answer = (id) => heir.kit.thoughts.publish({ body: "Me", replyTo: thoughtId, proof: { forged: String(id) } });
  await refused(buy(), "NOT_ELIGIBLE");
  await refused(buy({ phase: 0, nftId: copy.id }), "NOT_ELIGIBLE");
  await refused(buy({ phase: 0, nftId: nfts[1].id }), "NOT_ELIGIBLE");
  await refused(answer(copy.id), "NOT_IN_AUDIENCE");
  await alice.kit.airdrops.send({ collection: "FindForgeNFT", items: [{ id: nfts[1].id, to: heir.address }] });
  // The gates find it beside a usual collection too.
  await moveToSparePath(heir, "FindForgeNFT", [nfts[1].id]);
  expect(await net.kit.forge.findHeld({ user: heir.address, name })).toBe(copy.id);
  expect((await buy()).packIds).toHaveLength(1);
  await answer(nfts[1].id);
});
