import { DAY, FLOW_VAULT, later, rawTransaction, refused } from "../../support";
import { fusd, holds, ordersOf, token } from "./traders";
import { withPublicFind } from "./world";

let world, alice, bob, asset, other;

withPublicFind(async (made) => {
  world = made;
  [alice, bob] = await world.createUsers(2, { flow: "200" });
  await world.giveFusd(bob, "500.0");
  asset = await world.mintNft({ to: alice.address });
  other = await world.mintNft({ to: alice.address });
});

const pathOf = (kind: string, type: string) => `FindMarket.get${kind}Path(Type<@${type}>(), name: "find")`;
const shownAsset = () =>
  `FindViews.createViewReadPointer(address: ${alice.address}, path: /public/devNft, id: ${asset.id})`;

test("a winning bid in another token is not settled, and its seller gets out after a week", async () => {
  const { orderId } = await alice.kit.market.auction({ asset, token, startPrice: "20" });
  const startsAt = later(new Date(), 3600);
  const scheduled = await alice.kit.market.auction({ asset: other, token, startPrice: "20", startsAt });
  await refused(bob.kit.market.bid({ orderId: scheduled.orderId, amount: "21" }), "AUCTION_NOT_STARTED");
  await rawTransaction(
    bob,
    `let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())!
    let refunds = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let path = ${pathOf("Storage", "FindMarketAuctionEscrow.MarketBidCollection")}
    let empty <- FindMarketAuctionEscrow.createEmptyMarketBidCollection(receiver: refunds, tenantCapability: tenant)
    signer.storage.save(<-empty, to: path)
    signer.capabilities.publish(
      signer.capabilities.storage.issue<&FindMarketAuctionEscrow.MarketBidCollection>(path),
      at: ${pathOf("Public", "FindMarketAuctionEscrow.MarketBidCollection")})
    signer.storage.save(<-Profile.createUser(name: "", createdAt: "test"), to: Profile.storagePath)
    signer.capabilities.publish(signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath), at: Profile.publicPath)
    signer.storage.save(<-DevNFT.createEmptyCollection(nftType: Type<@DevNFT.NFT>()), to: /storage/devNft)
    signer.storage.borrow<auth(FindMarketAuctionEscrow.Buyer) &FindMarketAuctionEscrow.MarketBidCollection>(from: path)!.bid(
      item: ${shownAsset()},
      vault: <-${FLOW_VAULT}.withdraw(amount: 20.0),
      nftCap: signer.capabilities.storage.issue<&{NonFungibleToken.Receiver}>(/storage/devNft),
      bidExtraField: {})`,
    { contracts: { DevNFT: world.net.contracts.DevNFT } },
  );
  await world.advanceTime(2 * DAY);
  await refused(alice.kit.market.settle({ orderId }), "TOKEN_MISMATCH");

  await world.advanceTime(7 * DAY);
  const { otherEvents } = await alice.kit.market.cancel({ orderIds: [orderId, scheduled.orderId] });
  const refund = otherEvents.find(({ type, data }) => type.endsWith("Token.Deposited") && data.to === bob.address);
  expect(Number(refund.data.amount)).toBe(20);
  expect([await holds(alice, asset), await holds(alice, other), await ordersOf(alice)]).toEqual([true, true, []]);
});

test("a buyer pays nothing for an NFT that does not arrive, and takes back an offer that its holder hides", async () => {
  await alice.kit.market.list({ asset, price: "99" });
  const terms = { holder: alice.address, token, amount: "30" };
  await bob.kit.market.offer({ ...terms, asset, escrowed: false });
  const escrowed = await bob.kit.market.offer({ ...terms, asset: other });
  // Another app makes the same offer again, for delivery to a collection that no wallet shows.
  await rawTransaction(
    bob,
    `signer.storage.save(<-DevNFT.createEmptyCollection(nftType: Type<@DevNFT.NFT>()), to: /storage/attic)
    let bids = signer.storage.borrow<auth(FindMarketDirectOfferSoft.Buyer) &FindMarketDirectOfferSoft.MarketBidCollection>(
      from: ${pathOf("Storage", "FindMarketDirectOfferSoft.MarketBidCollection")})!
    let item = ${shownAsset()}
    bids.cancelBid(item.getUUID())
    bids.bid(item: item, amount: 30.0, vaultType: Type<@FUSD.Vault>(),
      nftCap: signer.capabilities.storage.issue<&{NonFungibleToken.Receiver}>(/storage/attic),
      validUntil: nil, saleItemExtraField: {}, bidExtraField: {})`,
    { contracts: { DevNFT: world.net.contracts.DevNFT } },
  );
  const { items } = await world.kit.market.ordersFor({ asset, holder: alice.address });
  const { orderId } = items.find(({ way }) => way === "offerSoft");
  await alice.kit.market.accept({ orderId });
  await refused(bob.kit.market.buy({ orderId, maxAmount: "30" }), "WRONG_ASSET");

  const shown = pathOf("Public", "FindMarketDirectOfferEscrow.SaleItemCollection");
  await rawTransaction(alice, `signer.capabilities.unpublish(${shown})`);
  await bob.kit.market.cancel({ orderId: escrowed.orderId });
  expect(await fusd(bob)).toBe("500");
});

test("bad terms and dead orders have our codes, and cancelAll ends every kind of order", async () => {
  const { market } = alice.kit;
  const name = { name: "harbour" };
  await alice.kit.names.register({ ...name, maxAmount: "20" });
  await refused(market.list({ asset, price: "1", token: "GOLD" }), "TOKEN_UNKNOWN");
  await refused(market.list({ asset, price: "1", token: "DUC" }), "NO_RECEIVER");
  await refused(market.auction({ asset, startPrice: "2", reservePrice: "1" }), "AUCTION_INVALID");
  await refused(bob.kit.market.list({ asset: name, price: "1" }), "NOT_ASSET_OWNER");

  const { orderId } = await market.list({ asset, token, price: "600", validFor: { hours: 1 } });
  await refused(bob.kit.market.buy({ orderId, maxAmount: "600" }), "INSUFFICIENT_FUNDS");
  await world.advanceTime(3601);
  await refused(bob.kit.market.buy({ orderId, maxAmount: "600" }), "ORDER_DEAD");
  await refused(bob.kit.market.voidOrders({ orderId }), "NOT_ORDER_OWNER");
  await world.setTrading("stopped");
  await refused(market.list({ asset, price: "1" }), "TRADE_NOT_ALLOWED");
  await world.setTrading("active");

  await market.list({ asset: name, price: "5" });
  const auction = await market.auction({ asset: name, token, startPrice: "5", escrowed: false });
  await bob.kit.market.bid({ orderId: auction.orderId, amount: "5" });
  await bob.kit.market.offer({ asset: name, amount: "5", escrowed: false });
  await bob.kit.market.offer({ asset, holder: "harbour", token, amount: "5" });
  await bob.kit.market.cancelAll({});
  await world.advanceTime(5 * DAY);
  await market.cancelAll({});
  expect([await ordersOf(alice), await ordersOf(bob), await fusd(bob)]).toEqual([[], [], "500"]);
  expect(await world.kit.names.reverseLookup(alice.address)).toBe("harbour");
});
