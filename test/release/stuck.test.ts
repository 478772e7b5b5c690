import type { Devnet, TestAccount } from "findkit/testing";
import { heldIds } from "../domains/forge/support";
import { ownNft, storedUsd } from "../domains/market/guardsSupport";
import { auctionOf, breakFooting } from "../domains/market/racks";
import { registerMany } from "../domains/names/support";
import { deployFixtures, rawTransaction, refused } from "../support";
import { withUpgraded } from "./upgraded";

let gated: bigint, openingId: bigint, inPack: bigint;

// What the first release leaves stuck once a contract that others depend on has stopped compiling.
const upgraded = withUpgraded(async (net) => {
  const [seller, bidder, opener, creator] = await net.createAccounts(4);
  const contracts = await deployFixtures(net, seller, "Footing", "Stickers", "FragileNFT");
  const auctioned = await net.mintNft({ to: seller.address });

  await rawTransaction(seller, auctionOf(`attach Stickers.OnStruct() to ${ownNft(auctioned.id)}`), {
    contracts,
    auth: "FindMarket.Sell",
  });
  await seller.kit.market.auction({ asset: { type: fragileOf(seller), id: 1n }, startPrice: "10" });
  const { items } = await net.kit.market.book({});
  for (const { orderId } of items) await bidder.kit.market.bid({ orderId, amount: "100" });

  await deployFixtures(net, creator, "Footing", "FragileNFT");
  const fragile = fragileOf(creator);
  const [packed, behindGate] = await net.mintNfts(2, { to: creator.address });
  inPack = packed.id;
  const mixed = await launch(creator, { DevNFT: inPack, [fragile]: 1n }, [{ price: "1" }]);
  const { packIds } = await opener.kit.packs.buy({ dropId: mixed, maxAmount: "1" });
  ({ openingId } = await opener.kit.packs.commit({ packId: packIds[0] }));
  gated = await launch(creator, { DevNFT: behindGate.id }, [{ price: "5", holdsNft: fragile }, { price: "8" }]);

  await registerMany(opener, "old", 12);
  await opener.kit.names.renew({ name: "old11", maxAmount: "5" });

  for (const author of [seller, creator]) await breakFooting(author);
  await net.advanceTime({ days: 3 });
  const failure = { code: "EXECUTION_FAILED" };
  for (const { orderId } of items) await expect(bidder.kit.market.settle({ orderId })).rejects.toMatchObject(failure);
  await expect(opener.kit.packs.complete({ openingId })).rejects.toMatchObject(failure);
});

const fragileOf = ({ address }: TestAccount) => `A.${address.slice(2)}.FragileNFT.NFT`;

async function launch({ kit }: TestAccount, nfts: Record<string, bigint>, phases): Promise<bigint> {
  const { dropId } = await kit.packs.create({ name: "Old", image: "ipfs://old", packSize: Object.keys(nfts).length });
  for (const [collection, id] of Object.entries(nfts)) await kit.packs.fill({ dropId, collection, ids: [id] });
  await kit.packs.launch({ dropId, phases });
  return dropId;
}

const cast = (net: Devnet) => ({ net, bidder: net.accounts()[1], opener: net.accounts()[2] });

test("bids on a broken attachment and on a broken NFT come out after the upgrade", async () => {
  const { net, bidder } = cast(upgraded());
  const orderIds = (await net.kit.market.bids({ user: bidder.address })).items.map(({ orderId }) => orderId);
  expect(await storedUsd(bidder)).toBe(9800);
  await bidder.kit.market.voidOrders({ orderIds });
  expect(await storedUsd(bidder)).toBe(10_000);
});

test("an opening gives up its sound NFT, and keeps the broken one", async () => {
  const { opener } = cast(upgraded());
  const { nfts, stuck, inboxIds } = await opener.kit.packs.complete({ openingId });
  expect([nfts.map(({ id }) => id), stuck?.length]).toEqual([[inPack], 1]);
  await opener.kit.inbox.claim({ ids: inboxIds });
  expect(await heldIds(opener, "DevNFT")).toEqual([inPack]);
});

test("a broken gate closes only its own phase", async () => {
  const { bidder } = cast(upgraded());
  await refused(bidder.kit.packs.buy({ dropId: gated, maxAmount: "5" }), "PRICE_ABOVE_MAX");
  await bidder.kit.packs.buy({ dropId: gated, maxAmount: "8" });
  expect(await storedUsd(bidder)).toBe(9792);
});

test("a live name is found behind many expired ones, also once the account gains another", async () => {
  const { net, opener } = cast(upgraded());
  await net.advanceTime({ days: 366 });
  expect(await net.kit.names.reverseLookup(opener.address)).toBe("old11");
  await opener.kit.names.register({ name: "newer", maxAmount: "5" });
  await opener.kit.names.renew({ name: "old2", maxAmount: "100" });
  expect(await net.kit.names.reverseLookup(opener.address)).toBe("old2");
});
