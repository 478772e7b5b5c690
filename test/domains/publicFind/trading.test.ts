import { createFindKit } from "../../../src";
import { parsePublicOrderId, publicOrderId, type PublicOrderKey } from "../../../src/values/publicOrder";
import { DAY, refused } from "../../support";
import { fusd, holds, ordersOf, token } from "./traders";
import { withPublicFind } from "./world";

let world, alice, bob, carol, artist;

withPublicFind(async (made) => {
  world = made;
  [alice, bob, carol, artist] = await world.createUsers(4, { flow: "200" });
  for (const user of [bob, carol]) await world.giveFusd(user, "500.0");
});

const mint = (more = {}) => world.mintNft({ to: alice.address, ...more });
const issued = ({ otherEvents }) =>
  otherEvents.filter(({ type }) => type === "flow.StorageCapabilityControllerIssued").length;

test("an NFT is listed, changed and bought by accounts with nothing set up, in its token and under maxAmount", async () => {
  const asset = await mint({ royalties: [{ receiver: artist.address, cut: "0.1" }] });
  const { market } = alice.kit;
  const inFusd = await market.list({ asset: { ...asset, type: "DevNFT" }, price: "10", token });
  const inFlow = await market.relist({ orderId: inFusd.orderId, token: "FLOW" });
  expect(issued(inFlow)).toBe(0);
  await refused(bob.kit.market.buy({ orderId: inFusd.orderId, maxAmount: "10" }), "ORDER_NOT_FOUND");
  const { orderId } = await market.list({ asset, price: "20" });
  expect(orderId).toBe(inFlow.orderId);
  await refused(bob.kit.market.buy({ orderId, maxAmount: "10" }), "PRICE_ABOVE_MAX");
  await refused(market.buy({ orderId, maxAmount: "20" }), "OWN_ORDER");
  await refused(bob.kit.market.cancel({ orderId }), "NOT_ORDER_OWNER");
  await refused(bob.kit.market.relist({ orderId }), "NOT_ORDER_OWNER");

  const { network, accessNode } = world.kit.client;
  const elsewhere = createFindKit({ network, accessNode, contracts: world.contracts, signer: bob.signer });
  const { price, payments } = await elsewhere.market.buy({ orderId: String(orderId), maxAmount: "25" });
  expect(price).toBe("20");
  expect(payments.map(({ amount }) => amount)).toEqual(["2", "0.5", "17.5"]);
  expect(await holds(bob, asset)).toBe(true);
  await refused(market.list({ asset, price: "1" }), "NFT_NOT_FOUND");
});

test("what it cannot honour is refused before anything is signed", async () => {
  const asset = { type: "DevNFT", id: 1n };
  const { market } = world.kit;
  for (const call of [
    () => market.list({ asset, price: "1", reservedFor: bob.address }),
    () => market.list({ asset, price: "2", falling: { to: "1", over: { days: 1 } } }),
    () => market.list({ asset, price: "1", tenant: "other" }),
    () => market.auction({ asset, startPrice: "1", escrowed: false, startsAt: new Date() }),
    () => market.auction({ asset: { name: "alice" }, startPrice: "1" }),
    () => market.offer({ asset: { name: "alice" }, amount: "1" }),
    () => market.offer({ collection: "DevNFT", amount: "1" }),
  ]) {
    await refused(call, "NOT_ON_THIS_DEPLOYMENT");
  }
  await refused(market.buy({ orderId: 7n, maxAmount: "1" }), "ORDER_NOT_FOUND");
  await refused(market.cancel({ orderId: "seven" }), "ID_INVALID");
});

test("an escrowed auction holds the standing bid, and is settled or refunded by anyone", async () => {
  const [asset, unsold] = [await mint(), await mint()];
  const { orderId } = await alice.kit.market.auction({ asset, token, startPrice: "20" });
  const low = await alice.kit.market.auction({ asset: unsold, token, startPrice: "5", reservePrice: "50" });
  await bob.kit.market.bid({ orderId, amount: "20" });
  await refused(carol.kit.market.bid({ orderId, amount: "20.5" }), "BID_TOO_LOW");
  await carol.kit.market.bid({ orderId, amount: "30" });
  await carol.kit.market.bid({ orderId, amount: "40" });
  await bob.kit.market.bid({ orderId: low.orderId, amount: "5" });
  expect([await fusd(bob), await fusd(carol)]).toEqual(["495", "460"]);
  await refused(alice.kit.market.auction({ asset, token, startPrice: "1" }), "ORDER_EXISTS");
  await refused(bob.kit.market.settle({ orderId }), "AUCTION_NOT_ENDED");

  await world.advanceTime(DAY + 1);
  await refused(bob.kit.market.bid({ orderId, amount: "50" }), "AUCTION_ENDED");
  await refused(alice.kit.market.cancel({ orderId }), "ORDER_BOUND");
  await refused(bob.kit.market.voidOrders({ orderId }), "ORDER_ALIVE");
  await artist.kit.market.settle({ orderId });
  const { closed } = await artist.kit.market.voidOrders({ orderIds: [low.orderId, orderId] });
  expect(closed).toEqual([{ orderId: low.orderId, reason: "expired", refunded: "5" }]);
  expect([await fusd(alice), await fusd(bob), await holds(carol, asset)]).toEqual(["39", "500", true]);
});

test("a soft auction's winner pays the whole bid, and one who does not pay binds the seller for 3 days", async () => {
  const [asset, unpaid] = [await mint(), await mint()];
  const terms = { token, startPrice: "10", escrowed: false };
  const { orderId } = await alice.kit.market.auction({ asset, ...terms });
  const other = await alice.kit.market.auction({ asset: unpaid, ...terms });
  await bob.kit.market.bid({ orderId, amount: "10" });
  await bob.kit.market.bid({ orderId, amount: "40" });
  await carol.kit.market.bid({ orderId: other.orderId, amount: "10" });
  await world.advanceTime(DAY + 1);
  await refused(carol.kit.market.buy({ orderId, maxAmount: "40" }), "NOT_BUYER");
  await refused(bob.kit.market.buy({ orderId, maxAmount: "10" }), "PRICE_ABOVE_MAX");
  await bob.kit.market.buy({ orderId, maxAmount: "99" });
  expect([await fusd(bob), await holds(bob, asset)]).toEqual(["460", true]);

  await alice.kit.market.cancelAll({});
  expect(await world.kit.market.get(other.orderId)).not.toBeNull();
  await world.advanceTime(3 * DAY);
  await alice.kit.market.cancel({ orderId: other.orderId });
  expect([await world.kit.market.get(other.orderId), await holds(alice, unpaid)]).toEqual([null, true]);
});

test("an offer is accepted only from its offerer, in its token, at no less than it was and above minAmount", async () => {
  const asset = await mint();
  const terms = { asset, holder: alice.address, token };
  await refused(bob.kit.market.offer({ ...terms, amount: "30" }), "NO_RECEIVER");
  await alice.kit.market.list({ asset, price: "99" });
  const bobs = await bob.kit.market.offer({ ...terms, amount: "30" });
  await refused(carol.kit.market.offer({ ...terms, amount: "30" }), "BID_TOO_LOW");
  const { orderId } = await carol.kit.market.offer({ ...terms, amount: "40" });
  await refused(alice.kit.market.accept({ orderId: bobs.orderId, minAmount: "1" }), "ORDER_NOT_FOUND");

  const signedBefore = await alice.kit.market.accept.build({ orderId, minAmount: "0" });
  const lowered = await carol.kit.market.offer({ ...terms, amount: "1" });
  await refused(alice.kit.market.accept({ orderId }), "ORDER_NOT_FOUND");
  await refused(alice.kit.dryRun(signedBefore), "ORDER_NOT_FOUND");
  await refused(alice.kit.market.accept({ orderId: lowered.orderId, minAmount: "39" }), "PROCEEDS_BELOW_MIN");
  expect((await carol.kit.market.voidOrders({ orderId })).closed).toEqual([]);
  const inFlow = await carol.kit.market.offer({ ...terms, token: "FLOW", amount: "40" });
  await refused(carol.kit.market.cancel({ orderId }), "ORDER_NOT_FOUND");
  await alice.kit.market.cancel({ orderId: inFlow.orderId });
  expect([await fusd(bob), await fusd(carol)]).toEqual(["500", "500"]);

  const raised = await bob.kit.market.offer({ ...terms, amount: "30" });
  await bob.kit.market.bid({ orderId: raised.orderId, amount: "40" });
  expect(await alice.kit.market.accept({ orderId: raised.orderId })).toMatchObject({ sold: true });
  expect([await fusd(alice), await fusd(bob), await holds(bob, asset)]).toEqual(["39", "460", true]);

  const back = { asset, holder: bob.address, amount: "8", escrowed: false };
  await bob.kit.market.list({ asset, price: "99" });
  const soft = await alice.kit.market.offer(back);
  await refused(alice.kit.market.buy({ orderId: soft.orderId, maxAmount: "8" }), "OFFER_NOT_ACCEPTED");
  expect(await bob.kit.market.accept({ orderId: soft.orderId })).toMatchObject({ sold: false });
  await refused(carol.kit.market.offer({ ...back, amount: "9" }), "ORDER_BOUND");
  await alice.kit.market.buy({ orderId: soft.orderId, maxAmount: "8" });
  // Her old sale has not come back to life with the NFT.
  expect([await holds(alice, asset), await ordersOf(alice)]).toEqual([true, []]);
});

test("a name is sold, auctioned and offered for, and a basket passes over what has closed", async () => {
  const asset = { name: "Harbour.find" };
  const holder = () => world.kit.names.resolve("harbour");
  await alice.kit.names.register({ name: "harbour", maxAmount: "20" });
  const offer = { asset, token, amount: "2", escrowed: false };
  const first = await carol.kit.market.offer(offer);
  const lowered = await carol.kit.market.offer({ ...offer, amount: "1" });
  await refused(alice.kit.market.accept({ orderId: first.orderId, minAmount: "0" }), "ORDER_NOT_FOUND");
  await refused(carol.kit.market.cancel({ orderId: first.orderId }), "ORDER_NOT_FOUND");
  await alice.kit.profiles.ban({ users: [carol.address] });
  await refused(carol.kit.market.offer(offer), "BANNED");
  await refused(carol.kit.market.bid({ orderId: lowered.orderId, amount: "3" }), "BANNED");
  await carol.kit.market.cancel({ orderId: lowered.orderId });

  const nft = await mint();
  const sale = await alice.kit.market.list({ asset, token, price: "10" });
  const nftSale = await alice.kit.market.list({ asset: nft, token, price: "5" });
  const closed = publicOrderId({ ...(parsePublicOrderId(sale.orderId) as PublicOrderKey), subject: "other" });
  const basket = { orderIds: [sale.orderId, closed, nftSale.orderId], token };
  await refused(bob.kit.market.buyBasket({ ...basket, maxAmount: "14" }), "PRICE_ABOVE_MAX");
  await refused(bob.kit.market.buyBasket({ ...basket, token: "FLOW", maxAmount: "15" }), "TOKEN_MISMATCH");
  const { bought } = await bob.kit.market.buyBasket({ ...basket, maxAmount: "15" });
  expect([bought, await holder(), await fusd(bob)]).toEqual([[sale.orderId, nftSale.orderId], bob.address, "485"]);

  const stale = await bob.kit.market.list({ asset, price: "1" });
  const auction = await bob.kit.market.auction({ asset, token, startPrice: "10", escrowed: false });
  await carol.kit.market.bid({ orderId: auction.orderId, amount: "20" });
  await world.advanceTime(DAY + 1);
  expect(await carol.kit.market.buy({ orderId: auction.orderId, maxAmount: "20" })).toMatchObject({ price: "20" });
  await refused(alice.kit.market.buy({ orderId: stale.orderId, maxAmount: "1" }), "ORDER_DEAD");
  expect((await bob.kit.market.voidOrders({ orderId: stale.orderId })).closed).toEqual([
    { orderId: stale.orderId, reason: "assetGone", refunded: "0" },
  ]);

  const { orderId } = await alice.kit.market.offer({ asset, token, amount: "4", escrowed: false });
  await alice.kit.market.bid({ orderId, amount: "8" });
  await carol.kit.market.accept({ orderId });
  await alice.kit.market.buy({ orderId, maxAmount: "8" });
  expect([await holder(), await fusd(carol)]).toEqual([alice.address, "487.8"]);
});
