import { collect, DAY, deployFixtures, later, rawScript, rawTransaction, refused, withDevnet } from "../../support";
import { setStage } from "./stage";

let net, alice, bob, carol, nft, name, start, sale, auction, offer, nameSale;
withDevnet(async (started) => {
  ({ net, alice, bob, carol, nft, name, start } = await setStage(started));
  sale = (await alice.kit.market.list({ asset: nft, price: "10" })).orderId;
  auction = (await alice.kit.market.auction({ asset: nft, startPrice: "2" })).orderId;
  offer = (await bob.kit.market.offer({ asset: nft, holder: "alice", amount: "3" })).orderId;
  nameSale = (await alice.kit.market.list({ asset: name, price: "4" })).orderId;
});

const ids = ({ items }) => items.map(({ orderId }) => orderId);
const TOKENS = ["FLOW", "USD"];
const EVERYTHING = { sale: TOKENS, auctionEscrow: TOKENS, auctionSoft: TOKENS, offerEscrow: TOKENS, offerSoft: TOKENS };

test("an order is reported whole, and one that is not open as null", async () => {
  expect(await net.kit.market.getMany([999, offer])).toEqual([
    null,
    {
      orderId: offer,
      tenant: "find",
      way: "offerEscrow",
      maker: bob.address,
      seller: alice.address,
      buyer: bob.address,
      reservedFor: null,
      asset: nft,
      token: "USD",
      price: "3",
      escrow: "3",
      validUntil: later(start, 30 * DAY),
      bound: false,
      deadReason: null,
      auction: null,
      falling: null,
    },
  ]);
  await refused(net.kit.market.quote({ orderId: 999 }), "ORDER_NOT_FOUND");
});

test("the book comes in pages, newest first, and a cursor outlives its order", async () => {
  const { book } = net.kit.market;
  expect(ids({ items: await collect(book.all({ limit: 3 })) })).toEqual([nameSale, offer, auction, sale]);
  const first = await book({ limit: 2 });
  await alice.kit.market.cancel({ orderIds: [offer, auction] });
  const second = await book({ limit: 2, cursor: first.cursor });
  expect([ids(first), ids(second), second.cursor]).toEqual([[nameSale, offer], [sale], null]);
  await refused(book({ tenant: "nobody" }), "TENANT_UNKNOWN");
  await refused(book({ limit: 101 }), "PAGE_SIZE_INVALID");
});

test("orders are found by maker, by standing bidder and by asset", async () => {
  const { orders, bids, ordersFor } = net.kit.market;
  expect(ids(await orders({ user: "alice" }))).toEqual([nameSale, auction, sale]);
  expect(ids(await orders({ user: bob.address }))).toEqual([offer]);
  expect(ids(await ordersFor({ asset: nft, holder: "alice" }))).toEqual([offer, auction, sale]);
  expect(ids(await ordersFor({ asset: nft, holder: bob.address }))).toEqual([]);
  expect(ids(await ordersFor({ asset: { name: "Alice.find" } }))).toEqual([nameSale]);
  await refused(ordersFor({ asset: nft }), "INVALID_ARGUMENT");
  await bob.kit.market.bid({ orderId: auction, amount: "2" });
  expect(ids(await bids({ user: bob.address }))).toEqual([auction]);
  await carol.kit.market.bid({ orderId: auction, amount: "3" });
  expect([ids(await bids({ user: bob.address })), ids(await bids({ user: carol.address }))]).toEqual([[], [auction]]);
});

test("an NFT's details hold its orders, its storefront listings and what may be done with it", async () => {
  const expiry = Math.floor(Date.now() / 1000) + DAY;
  await rawTransaction(
    alice,
    `let path = NFTStorefrontV2.StorefrontStoragePath
    signer.storage.save(<-NFTStorefrontV2.createStorefront(), to: path)
    let shown = signer.capabilities.storage.issue<&{NFTStorefrontV2.StorefrontPublic}>(path)
    signer.capabilities.publish(shown, at: NFTStorefrontV2.StorefrontPublicPath)
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    signer.storage.borrow<auth(NFTStorefrontV2.CreateListing) &NFTStorefrontV2.Storefront>(from: path)!.createListing(
      nftProviderCapability: signer.capabilities.storage.issue<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(/storage/devNft),
      nftType: Type<@DevNFT.NFT>(), nftID: ${nft.id}, salePaymentVaultType: Type<@FlowToken.Vault>(),
      saleCuts: [NFTStorefrontV2.SaleCut(receiver: receiver, amount: 12.5)],
      marketplacesCapability: nil, customID: nil, commissionAmount: 0.0, expiry: ${expiry})`,
  );
  const details = await net.kit.assets.details({ user: "alice", asset: nft });
  expect(ids({ items: details.orders })).toEqual([offer, auction, sale]);
  expect(details.storefrontListings).toMatchObject([
    { price: "12.5", token: expect.stringMatching(/\.FlowToken\.Vault$/), validUntil: new Date(expiry * 1000) },
  ]);
  expect(details.allowedActions).toEqual(EVERYTHING);

  await rawTransaction(
    alice,
    `let shown = signer.capabilities.storage.issue<&NFTStorefrontV2.Storefront>(NFTStorefrontV2.StorefrontStoragePath)
    signer.storage.save(<-MockShop.createShop(shown: shown), to: /storage/mockShop)
    signer.capabilities.unpublish(NFTStorefrontV2.StorefrontPublicPath)
    let mock = signer.capabilities.storage.issue<&{NFTStorefrontV2.StorefrontPublic}>(/storage/mockShop)
    signer.capabilities.publish(mock, at: NFTStorefrontV2.StorefrontPublicPath)`,
    { contracts: await deployFixtures(net, alice, "MockShop") },
  );
  expect((await net.kit.assets.details({ user: "alice", asset: nft })).storefrontListings).toEqual([]);

  const asset = await net.mintNft({ to: alice.address, soulBound: true });
  const bound = await net.kit.assets.details({ user: "alice", asset });
  expect([bound.orders, bound.storefrontListings, bound.allowedActions]).toEqual([[], [], {}]);
});

test("nothing is allowed during a pause", async () => {
  expect(await net.kit.market.allowedActions({ asset: name })).toEqual(EVERYTHING);
  await net.admin.kit.admin.pause({ state: "paused" });
  expect(await net.kit.market.allowedActions({ asset: name })).toEqual({});
});

test("Cadence finds a tenant's address", async () => {
  await net.admin.kit.admin.createTenant({ tenant: "shop", operator: carol.address });
  const script = `return [FindMarket.getFindTenantAddress(), FindMarket.getTenantAddress("shop"), FindMarket.getTenantAddress("nobody")]`;
  expect(await rawScript(net.kit, script)).toEqual([net.admin.address, carol.address, null]);
});
