import { collect } from "../../support";
import { item, openForge } from "../forge/support";
import {
  dataOf,
  fits,
  longest,
  longestUrl,
  pays,
  reads,
  sendEach,
  splits,
  table,
  times,
  withMainnetWeights,
} from "./support";

const [name, collection, message] = ["alice", "FindForgeNFT", longest(256)];
const largest = {
  title: longest(128),
  description: longest(1024),
  thumbnail: longestUrl(),
  medias: times(4, (n) => ({ url: longestUrl(n), mediaType: longest(64) })),
  traits: table(32, (n) => [longest(64, n), longest(256)]),
};
const phases = times(8, (n) => ({
  name: longest(64, n),
  price: "1",
  allowList: n > 0,
  holdsName: n > 0,
  holdsNft: n > 0 ? collection : undefined,
}));

let net, alice, bob, fans, royalties, ids, singles, twenties;
withMainnetWeights(async (started) => {
  net = started;
  [alice, bob, ...fans] = await net.createAccounts(7);
  await openForge(alice, name);
  royalties = fans.map(({ address }) => ({ receiver: address, cut: "0.05" }));
  const { nfts } = await alice.kit.forge.mint({ name, royalties, items: [{ ...largest, editions: 430 }] });
  ids = nfts.map(({ id }) => id);
  const drop = async (packSize, count) => {
    const { dropId } = await alice.kit.packs.create({
      name: longest(128),
      description: longest(1024),
      image: longestUrl(),
      packSize,
    });
    await alice.kit.packs.fill({ dropId, collection, ids: ids.splice(0, count) });
    return dropId;
  };
  [singles, twenties] = [await drop(1, 110), await drop(20, 220)];
  await alice.kit.packs.launch({ dropId: twenties, phases });
});

test("a mint starts with a size that fits, of small items and of the largest", async () => {
  const socials = table(8, (n) => [longest(32, n), longestUrl(n)]);
  const url = longestUrl();
  await fits(
    "forge.describe",
    alice.kit.forge.describe({
      name,
      title: longest(128),
      description: longest(1024),
      squareImage: url,
      externalUrl: url,
      socials,
    }),
  );
  const mint = (items) => (options) => alice.kit.forge.mint({ name, royalties, items, ...options });
  expect(await splits("mint 200 editions", mint([{ ...item, editions: 200 }]))).toHaveProperty("nfts.length", 200);
  expect(await splits("mint 6 largest", mint(Array(6).fill(largest)))).toHaveProperty("nfts.length", 6);
});

test("an airdrop starts with a size that fits, and 100 items are claimed", async () => {
  const items = ids.map((id) => ({ id, to: bob.address }));
  await splits("airdrop 100", (options) =>
    alice.kit.airdrops.send({ collection, items, mode: "forced", message, ...options }),
  );
  const page = await reads("page of the inbox", () => net.kit.inbox.list({ user: bob.address, limit: 100 }));
  await fits("claim 100", bob.kit.inbox.claim({ ids: page["items"].map(({ id }) => id) }));
  const held = await reads("page of NFTs", () => net.kit.assets.nfts({ user: bob.address, collection, limit: 100 }));
  expect(held).toHaveProperty("items.length", 100);
  const asset = { type: collection, id: ids[0] };
  expect(await reads("details", () => net.kit.assets.details({ user: bob.address, asset }))).toHaveProperty(
    "brokenViews",
    [],
  );
});

test("200 vouchers are airdropped, and claimed in parts", async () => {
  const users = Array(200).fill(bob.address);
  await splits("200 vouchers", (options) => net.admin.kit.vouchers.airdrop({ users, minLength: 5, ...options }));
  const held = await collect<{ id: bigint }>(net.kit.inbox.list.all({ user: bob.address }));
  await splits("claim 200", (options) => bob.kit.inbox.claim({ ids: held.map(({ id }) => id), ...options }));
  expect(await net.kit.inbox.list({ user: bob.address })).toHaveProperty("items", []);
});

test("100 NFTs are burnt", async () => {
  const { events } = await fits("burn", alice.kit.airdrops.burn({ collection, ids, message }));
  expect(dataOf(events, "FindAirdropper.Burned")).toHaveLength(100);
});

test("a drop is filled and taken back", async () => {
  const { receipts } = await alice.kit.packs.fill({ dropId: singles, collection, ids });
  await fits("fill 100", Promise.resolve(receipts[0]));
  const taken = await splits("take back 210", (options) => alice.kit.packs.takeBack({ dropId: singles, ...options }));
  expect(taken).toEqual({ nfts: 210, packs: 0 });
});

test("an allow list takes 500 users", async () => {
  const users = times(500, (n) => (n % 2 ? name : `0x${(n + 1).toString(16).padStart(16, "0")}`));
  await fits("allow", alice.kit.packs.allow({ dropId: twenties, phase: 1, users }));
  await fits("disallow", alice.kit.packs.disallow({ dropId: twenties, phase: 1, users }));
});

async function openLast(label, dropId, packIds) {
  const commits = packIds.map((packId) => bob.kit.packs.commit.build({ packId }));
  const { openingId } = dataOf(await sendEach(bob, commits, 25), "FindPack.Opened").at(-1);
  return pays(label, (options) => bob.kit.packs.complete({ openingId, ...options }));
}

test("50 packs are bought, and the last of 100 openings is completed", async () => {
  await fits("launch", alice.kit.packs.launch({ dropId: singles, phases }));
  const buy = () => bob.kit.packs.buy({ dropId: singles, count: 50, maxAmount: "50" });
  const packIds = [...(await fits("buy 50 packs", buy()))["packIds"], ...(await buy()).packIds];
  expect(await openLast("the last of 100 packs of 1", singles, packIds)).toHaveProperty("nfts.length", 1);
});

test("a pack of 20 is completed behind others", async () => {
  const { packIds } = await bob.kit.packs.buy({ dropId: twenties, count: 10, maxAmount: "10" });
  expect(await openLast("the last of 10 packs of 20", twenties, packIds)).toHaveProperty("nfts.length", 20);
  expect(await reads("2 drops", () => net.kit.packs.drops({}))).toHaveProperty("items.length", 2);
});
