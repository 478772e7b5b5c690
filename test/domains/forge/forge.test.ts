import { toUnits } from "../../../src";
import { eventOf } from "../../../src/client/sending/receipt";
import { deployFixtures, expectStoragePaid, rawTransaction, refused, usd, withDevnet } from "../../support";
import { heldIds, item, openForge, sell } from "./support";

let net, alice, bob, artist;
withDevnet(async (started) => {
  net = started;
  [alice, bob, artist] = await net.createAccounts(3);
  await openForge(alice, "alice");
});

const name = "alice";
const mint = (options = {}, account = alice) => account.kit.forge.mint({ name, items: [item], ...options });
const details = (asset, holder = alice) => net.kit.assets.details({ user: holder.address, asset });
const fees = async () => toUnits((await net.kit.admin.fees()).USD);

test("minting needs the add-on and a description", async () => {
  await bob.kit.names.register({ name: "bobby", maxAmount: "5" });
  await refused(mint({ name: "bobby" }, bob), "ADDON_REQUIRED");
  await refused(bob.kit.forge.describe({ name: "bobby", title: "B", squareImage: "ipfs://b" }), "ADDON_REQUIRED");
  await bob.kit.names.buyAddon({ name: "bobby", addon: "forge", maxAmount: "50" });
  await refused(mint({ name: "bobby" }, bob), "COLLECTION_UNKNOWN");
});

test("editions carry their number, traits, media and collection", async () => {
  const medias = [{ url: "https://example.com/moth.mp4", mediaType: "video/mp4" }];
  const traits = { wings: '4 "wide" \\(x)', forgedBy: "famous.find" };
  const { nfts } = await mint({ items: [{ ...item, editions: 2, medias, traits }, item] });
  expect(await heldIds(alice, "FindForgeNFT")).toHaveLength(3);
  const second = await details(nfts[1]);
  expect(second).toMatchObject({
    display: { name: "Moth", thumbnail: "ipfs://moth" },
    editions: [{ number: 2n, max: 2n }],
    medias: [{ mediaType: "video/mp4" }],
    collectionDisplay: { name: "Insects" },
    brokenViews: [],
  });
  const shown = Object.fromEntries(second.traits.map(({ name, value }) => [name, value]));
  expect(shown).toEqual({ ...traits, forgedBy: "alice.find", forgeCreator: alice.address, forgedGeneration: "1" });
  expect((await details(nfts[2])).editions).toMatchObject([{ number: 1n, max: 1n }]);
});

test.each([
  ["forge", "5"],
  ["premiumForge", "2.5"],
])("a sale of what %s minted gives the treasury %s of 100, with the market's own 2.5", async (addon, cut) => {
  await openForge(bob, "bobby", addon);
  const { nfts } = await mint({ name: "bobby", royalties: [{ receiver: artist.address, cut: "0.05" }] }, bob);
  const [treasury, seller] = [await fees(), toUnits(await usd(bob))];
  await sell(bob, alice, nfts[0]);
  expect((await fees()) - treasury).toBe(toUnits(cut));
  expect(toUnits(await usd(bob)) - seller).toBe(toUnits("95") - toUnits(cut));
  expect(await usd(artist)).toBe("10005");
  expect(await heldIds(alice, "FindForgeNFT")).toEqual([nfts[0].id]);
});

test("only the present holder mints, and cannot add to or restyle an earlier holder's series", async () => {
  await refused(mint({}, bob), "NOT_NAME_OWNER");
  const { nfts, receipts } = await mint();
  const { seriesId } = eventOf(receipts[0], "FindForge.SeriesCreated");
  const oneMore = (account) =>
    rawTransaction(
      account,
      `let forge = getAccount(${net.admin.address}).capabilities.borrow<&{FindForge.Forge}>(/public/findForge)!
      destroy FindForge.mint(signer, seriesId: ${seriesId}, forge: forge)`,
      { auth: "FindForge.Create" },
    );
  await refused(oneMore(alice), "SOLD_OUT");

  await alice.kit.names.move({ name, to: bob.address });
  await refused(mint({ jobId: "later" }), "NOT_NAME_OWNER");
  expect(await net.kit.forge.collection(name)).toBeNull();
  await bob.kit.forge.describe({ name, title: "Birds", squareImage: "ipfs://birds" });
  await refused(oneMore(bob), "NOT_NAME_OWNER");
  expect((await details((await mint({}, bob)).nfts[0], bob)).collectionDisplay.name).toBe("Birds");
  expect((await details(nfts[0])).collectionDisplay.name).toBe("Insects");
});

test("another contract plugs in, and needs the premium add-on to omit the platform's royalty", async () => {
  await deployFixtures(net, artist, "PlugInNFT");
  const through = (path) => ({ forge: { address: artist.address, path } });
  const [nft] = (await mint(through("/public/fairForge"))).nfts;
  expect(await details(nft)).toMatchObject({ display: { name: "Moth 1" }, royalties: [{ cut: "0.025" }] });
  expect(nft.type).toMatch(/\.PlugInNFT\.NFT$/);
  await refused(mint(through("/public/greedyForge")), "FORGE_INVALID");
  await refused(mint(through("/public/nothing")), "FORGE_INVALID");
  await alice.kit.names.buyAddon({ name, addon: "premiumForge", maxAmount: "1000" });
  expect((await mint(through("/public/greedyForge"))).nfts).toHaveLength(1);
});

test("a bad item in a late batch is named before anything is minted", async () => {
  const before = (bad) => mint({ items: [{ ...item, editions: 500 }, ...Array(30).fill(item), { ...item, ...bad }] });
  expect((await refused(before({ title: "x".repeat(129) }), "TEXT_TOO_LONG")).message).toContain("items[31]: title");
  await refused(before({ thumbnail: "javascript:alert(1)" }), "URL_INVALID");
  await refused(before({ editions: 0 }), "INVALID_ARGUMENT");
  await refused(mint({ royalties: [{ receiver: name, cut: "0.26" }] }), "CUTS_TOO_HIGH");
  expect(await heldIds(alice, "FindForgeNFT")).toEqual([]);
});

test("the minter pays for the largest and the smallest records", async () => {
  const url = (n) => `https://example.com/${n}`.padEnd(512, "x");
  const record = (length, value) =>
    Object.fromEntries(Array.from({ length }, (_, n) => [`${n}${"🦋".repeat(30)}`, value(n)]));
  const text = { title: "🦋".repeat(128), description: "🦋".repeat(1024) };
  const links = { squareImage: url(0), externalUrl: url(1), socials: record(8, url) };
  await expectStoragePaid(net, [alice], () => alice.kit.forge.describe({ name, ...text, ...links }));
  expect(await net.kit.forge.collection(name)).toEqual({ ...text, ...links, bannerImage: url(0) });
  const medias = [0, 1, 2, 3].map((n) => ({ url: url(n), mediaType: "image/png" }));
  const largest = { ...text, thumbnail: url(4), medias, traits: record(32, () => "🦋".repeat(256)) };
  const royalties = [alice, bob, artist].map(({ address }) => ({ receiver: address, cut: "0.01" }));
  await expectStoragePaid(net, [alice], () => mint({ items: [largest], royalties }));
  await expectStoragePaid(net, [alice], () => mint({ items: Array(20).fill(item), royalties }));
});
