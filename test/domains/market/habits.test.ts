import type { Contracts } from "../../../src";
import { readCadence } from "../../../src/services/disk/cadenceFiles";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { deployFixtures, FLOW_VAULT, rawScript, rawTransaction, refused, withDevnet } from "../../support";
import { claimAll, ownNft, storedUsd, waiting } from "./guardsSupport";
import { auctionOf, breakFooting, RACK, racked, RACKS } from "./racks";

let net: Devnet, seller: TestAccount, bob: TestAccount, artist: TestAccount, studio: TestAccount;
let contracts: Contracts;
withDevnet(async (started) => {
  net = started;
  [seller, bob, artist, studio] = await net.createAccounts(4);
  await net.freezeTime();
  contracts = await deployFixtures(net, seller, ...RACKS, "CuttingIn", "BrittleReceiver");
});

const nft = (id: number) => racked(seller, id);
const as = (account: TestAccount, body: string, auth?: string) => rawTransaction(account, body, { contracts, auth });
const list = async (id: number, by = seller) => (await by.kit.market.list({ asset: nft(id), price: "100" })).orderId;
const buy = (orderId: bigint, buyer = bob) => buyer.kit.market.buy({ orderId, maxAmount: "100" });
const reasons = async (...ids: bigint[]) => (await net.kit.market.getMany(ids)).map((order) => order?.deadReason);
const held = async ({ address }: TestAccount) =>
  (await net.kit.assets.nfts({ user: address, collection: nft(1).type })).items.map(({ id }) => Number(id));
const collectionsOf = async ({ address }: TestAccount) => (await net.kit.assets.collections({ user: address })).items;

test("a shared type of collection behind an older link is shown, sold and offered for", async () => {
  expect(await collectionsOf(seller)).toMatchObject([{ type: nft(1).type, count: 13 }]);
  await buy(await list(1));
  const { orderId } = await bob.kit.market.offer({ asset: nft(2), holder: seller.address, amount: "10" });
  await seller.kit.market.accept({ orderId });
  expect([await held(bob), await waiting(bob)]).toEqual([[2, 1], []]);
  expect(await net.kit.assets.details({ user: bob.address, asset: nft(2) })).toMatchObject({ path: "/storage/racked" });
});

test("an NFT that has left a collection which aborts at a missing id is simply gone", async () => {
  const where = { asset: nft(1), holder: seller.address };
  const orderIds = [await list(1), (await bob.kit.market.offer({ ...where, amount: "10" })).orderId];
  await as(seller, `destroy ${RACK}.withdraw(withdrawID: 1)`);
  expect(await reasons(...orderIds)).toEqual(["assetGone", "assetGone"]);
  expect((await net.kit.market.ordersFor(where)).items).toEqual([]);
  expect(await net.kit.assets.details({ user: seller.address, asset: nft(1) })).toBeNull();
  await artist.kit.market.voidOrders({ orderIds });
  expect(await storedUsd(bob)).toBe(10_000);
});

test("a lock is named as the cause when buying, bidding, settling and accepting", async () => {
  const sale = await list(1);
  const { orderId: auction } = await seller.kit.market.auction({ asset: nft(1), startPrice: "10" });
  await bob.kit.market.bid({ orderId: auction, amount: "10" });
  const { orderId: offer } = await bob.kit.market.offer({ collection: nft(1).type, amount: "10" });
  await as(seller, `${RACK}.pin(id: 1)`);

  expect((await refused(buy(sale), "NFT_LOCKED")).transactionId).not.toBeNull();
  const bid = await refused(artist.kit.market.bid({ orderId: auction, amount: "20" }), "NFT_LOCKED");
  expect(bid.transactionId).toBeNull();
  await refused(seller.kit.market.accept({ orderId: offer, nftId: 1 }), "NFT_LOCKED");
  await net.advanceTime({ days: 1 });
  await refused(bob.kit.market.settle({ orderId: auction }), "NFT_LOCKED");
  await refused(buy(await list(13)), "EXECUTION_FAILED");
});

test("a basket passes over a locked NFT and one that cannot be stored, and a batch is voided around a broken one", async () => {
  const [locked, unlucky, free] = [await list(1), await list(13), await list(2)];
  await as(seller, `${RACK}.pin(id: 1)`);
  expect(await reasons(locked, unlucky, free)).toEqual(["assetLocked", null, null]);
  const { bought } = await bob.kit.market.buyBasket({ orderIds: [locked, unlucky, free], maxAmount: "300" });
  expect(bought).toEqual([free]);

  const { orderId } = await bob.kit.market.offer({ collection: "DevNFT", amount: "1", validFor: { seconds: 1 } });
  await net.advanceTime({ seconds: 1 });
  await breakFooting(seller);
  const { partial } = await refused(artist.kit.market.voidOrders({ orderIds: [locked, orderId] }), "EXECUTION_FAILED");
  expect(partial).toMatchObject({ done: [orderId], remaining: [locked] });
  expect(await reasons(locked, orderId)).toEqual(["assetBroken", undefined]);
});

test("an NFT that states another's paths goes to spare ones, and is sold from there when it has both", async () => {
  const [first, second] = [await list(1), await list(2)];
  await as(seller, "RackedNFT.setPaths(/storage/devNft, /public/findProfile)");
  await buy(first);
  expect(await collectionsOf(bob)).toMatchObject([{ path: expect.stringMatching(/^\/storage\/findNfts_/), count: 1 }]);
  expect(await rawScript(net.kit, `return getAccount(${bob.address}).capabilities.exists(/public/findProfile)`)).toBe(
    false,
  );
  await as(
    bob,
    `RackedNFT.setPaths(/storage/racked, /public/racked)
    signer.storage.save(<-RackedNFT.createEmptyCollection(nftType: Type<@RackedNFT.NFT>()), to: /storage/racked)`,
  );
  await buy(second);
  expect((await collectionsOf(bob)).map(({ count }) => count)).toEqual([1, 1]);
  await artist.kit.market.offer({ asset: nft(1), holder: bob.address, amount: "1" });
  for (const orderId of [await list(1, bob), await list(2, bob)]) await buy(orderId, artist);
  expect([await held(bob), await held(artist)]).toEqual([[], [2, 1]]);
});

test("an NFT gets round another's collection of the same type, at its storage path or at its public one", async () => {
  const other = "CommonRack.createCollection(nftType: Type<@DevNFT.NFT>())";
  await as(bob, `signer.storage.save(<-${other}, to: /storage/racked)`);
  await as(
    artist,
    `signer.storage.save(<-${other}, to: /storage/other)
    signer.capabilities.publish(signer.capabilities.storage.issue<&CommonRack.Collection>(/storage/other), at: /public/racked)`,
  );
  await buy(await list(1));
  await buy(await list(1, bob), artist);
  await buy(await list(2), artist);
  await buy(await list(1, artist), studio);
  const stored = `return getAuthAccount<auth(BorrowValue) &Account>(${artist.address}).storage
    .borrow<&{NonFungibleToken.Collection}>(from: /storage/racked)!.ownedNFTs.keys`;
  expect([await rawScript(net.kit, stored), await held(studio)]).toEqual([["2"], [1]]);
});

test("an NFT that its seller has made large waits in the inbox of an escrowed buyer", async () => {
  await buy(await list(1));
  const { orderId } = await bob.kit.market.offer({ asset: nft(2), holder: seller.address, amount: "10" });
  await as(
    seller,
    `let plain <- ${RACK}.withdraw(withdrawID: 2) as! @RackedNFT.NFT
    ${RACK}.deposit(token: <-attach Stickers.OnResource(text: "${"x".repeat(110_000)}") to <-plain)`,
  );
  await seller.kit.market.accept({ orderId });
  expect([await held(bob), await waiting(bob)]).toEqual([[1], [2n]]);
});

test("a royalty follows a switchboard's route, and one for no account stays with the seller", async () => {
  const routeTo = (receiver: string) => `let board <- FungibleTokenSwitchboard.createSwitchboard()
    board.addNewVaultWrapper(capability: ${receiver}, type: Type<@DevUSD.Vault>())
    destroy signer.storage.load<@AnyResource>(from: /storage/fungibleTokenSwitchboard)
    signer.storage.save(<-board, to: /storage/fungibleTokenSwitchboard)`;
  const usdOf = (address: string) =>
    `getAccount(${address}).capabilities.get<&{FungibleToken.Receiver}>(/public/devUsdReceiver)`;
  await as(
    artist,
    `${routeTo(usdOf(studio.address))}
    let receivers = [
      signer.capabilities.storage.issue<&{FungibleToken.Receiver}>(/storage/fungibleTokenSwitchboard),
      ${usdOf(artist.address)},
      ${usdOf("0x1654653399040a61")}
    ]
    RackedNFT.setRoyalties(receivers.map(fun (to: Capability<&{FungibleToken.Receiver}>): MetadataViews.Royalty {
      return MetadataViews.Royalty(receiver: to, cut: 0.1, description: "")
    }))`,
  );
  const orderId = await list(1);
  const quoted = await net.kit.market.quote({ orderId });
  expect((await buy(orderId)).payments).toEqual(quoted.payments);
  expect(await Promise.all([studio, artist, seller].map(storedUsd))).toEqual([10_010, 10_010, 10_077.5]);

  // With a route that no longer compiles, a quote names the artist, and a cautious buyer pays them.
  const brittle = await deployFixtures(net, studio, "Footing", "BrittleReceiver");
  await rawTransaction(
    artist,
    `signer.storage.save(<-BrittleReceiver.createReceiver(), to: /storage/brittle)
    ${routeTo("signer.capabilities.storage.issue<&{FungibleToken.Receiver}>(/storage/brittle)")}`,
    { contracts: brittle },
  );
  await breakFooting(studio);
  const next = await list(2);
  expect((await net.kit.market.quote({ orderId: next })).payments[0].receiver).toBe(artist.address);
  await bob.kit.inbox.setCautious({ cautious: true });
  await buy(next);
  await claimAll(artist);
  expect(await storedUsd(artist)).toBe(10_030);
});

test("an asset with an attachment is not stored", async () => {
  const { id } = await net.mintNft({ to: seller.address });
  await seller.kit.names.register({ name: "seller", maxAmount: "5" });
  const { orderId } = await bob.kit.market.offer({ asset: { name: "seller" }, amount: "1", escrowed: false });
  const [name, own] = ['FindAssets.Name("seller")', ownNft(id)].map(
    (asset) => `attach Stickers.OnStruct() to ${asset}`,
  );
  for (const [account, body] of [
    [seller, auctionOf(own)],
    [seller, `FindMarketOffer.accept(signer, id: ${orderId}, asset: ${name}, minAmount: 0.0, rent: nil)`],
    [
      bob,
      `FindMarketOffer.offer(signer, tenant: "find", asset: ${name}, collection: nil, token: "USD", amount: 1.0,
        validUntil: nil, from: nil, rent: ${FLOW_VAULT})`,
    ],
  ] as const) {
    await refused(as(account, body, "FindMarket.Sell, FindMarket.Buy, FindMarket.Close"), "WRONG_ASSET");
  }
});

test("nor is a capability whose type has a long name", async () => {
  const long = "W".repeat(300);
  const sources = readCadence("test/fixtures").filter(({ name }) => RACKS.includes(name));
  const renamed = sources.map(({ name, code }) => [name, code.replaceAll("Window", long)]);
  const wordy = await net.deploy({ to: artist, contracts: Object.fromEntries(renamed) });
  const provider = `signer.capabilities.storage
    .issue<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection, CommonRack.${long}}>(/storage/racked)`;
  const body = auctionOf(`FindAssets.ownNFT(type: Type<@RackedNFT.NFT>(), id: 1, provider: ${provider})`);
  await refused(rawTransaction(artist, body, { contracts: wordy, auth: "FindMarket.Sell" }), "WRONG_ASSET");
});

test("an NFT that bids from inside its own check cannot have a lower bid replace its higher one", async () => {
  const { orderId } = await seller.kit.market.auction({ asset: nft(1), startPrice: "10", escrowed: false });
  await as(
    artist,
    `let bidder = signer.capabilities.account.issue<auth(FindMarket.Buy) &Account>()
    RackedNFT.setHook(CuttingIn.Bid(bidder: bidder, orderId: ${orderId}))`,
  );
  await refused(bob.kit.market.bid({ orderId, amount: "10" }), "ORDER_CHANGED");
});
