import { toUnits } from "../../../src";
import { eventOf } from "../../../src/client/sending/receipt";
import { DAY, later, refused, withDevnet } from "../../support";
import { at, deadReasons, gains, holds, KINDS, setRoyalty, setStage, stash } from "./stage";

let stage, net, alice, bob, carol, artist, nft, name, start;
withDevnet(async (started) => ({ net, alice, bob, carol, artist, nft, name, start } = stage = await setStage(started)));

const list = (options = {}) => alice.kit.market.list({ asset: nft, price: "100", ...options });
const buy = (buyer, { orderId }, maxAmount = "100") => buyer.kit.market.buy({ orderId, maxAmount });

test.each(KINDS)("sells an asset (%s) to a buyer with no set-up, once", async (kind, shares) => {
  const order = await list({ asset: stage[kind] });
  expect(await gains(stage, () => buy(bob, order, "150"))).toEqual({ ...shares, bob: "-100" });
  expect([await holds(alice, stage[kind]), await holds(bob, stage[kind])]).toEqual([false, true]);
  await refused(buy(carol, order), "ORDER_NOT_FOUND");
});

test("an id above 2^53 stays exact through the listing, its events and a purchase in FLOW", async () => {
  const id = 9007199254740993n;
  const asset = await net.mintNft({ to: alice.address, id });
  await refused(list({ asset: { ...asset, id: Number(id) } }), "ID_INVALID");
  const order = await list({ asset, token: "FLOW" });
  expect(await net.kit.market.get(order.orderId)).toMatchObject({ asset: { id }, token: "FLOW" });
  const sale = await buy(bob, order);
  expect([eventOf(order, "FindMarket.OrderOpened").nftId, eventOf(sale, "FindMarket.Sold").nftId]).toEqual([id, id]);
  expect(await holds(bob, asset)).toBe(true);
  expect(await net.kit.admin.fees()).toMatchObject({ FLOW: "2.5" });
});

test("refuses a bad listing", async () => {
  await refused(list({ price: "0" }), "AMOUNT_TOO_SMALL");
  await refused(list({ validUntil: start }), "EXPIRY_INVALID");
  await refused(list({ token: "EUR" }), "TOKEN_UNKNOWN");
  await refused(list({ tenant: "nobody" }), "TENANT_UNKNOWN");
  await refused(list({ asset: { type: "Nothing", id: 1 } }), "COLLECTION_UNKNOWN");
  await refused(list({ asset: "alice" }), "INVALID_ARGUMENT");
  await refused(list({ falling: { to: "100", over: { days: 1 } } }), "SALE_INVALID");
  await refused(list({ reservedFor: "0x00000000000000ff" }), "ACCOUNT_NOT_FOUND");
  await refused(bob.kit.market.list({ asset: nft, price: "1" }), "NFT_NOT_FOUND");
  await refused(list({ asset: await net.mintNft({ to: alice.address, soulBound: true }) }), "SOULBOUND");
});

test("royalties are capped at 10, and with the cuts at half of the price", async () => {
  const mint = (...cuts) =>
    net.mintNft({ to: alice.address, royalties: cuts.map((cut) => ({ receiver: artist.address, cut })) });
  await refused(list({ asset: await mint("0.47500001") }), "CUTS_TOO_HIGH");
  await refused(list({ asset: await mint(...Array(11).fill("0.01")) }), "TOO_MANY");
  const order = await list({ asset: await mint(...Array(10).fill("0.0475")) });
  expect(await gains(stage, () => buy(bob, order))).toMatchObject({ alice: "50", artist: "47.5" });
});

test("refuses a bad purchase, and a cancel by anyone but the seller", async () => {
  const order = await list({ price: "10001" });
  await refused(buy(bob, order, "10000.99999999"), "PRICE_ABOVE_MAX");
  await refused(buy(bob, order, "10001"), "INSUFFICIENT_FUNDS");
  await refused(buy(alice, order, "10001"), "OWN_ORDER");
  await refused(bob.kit.market.bid({ orderId: order.orderId, amount: "1" }), "WRONG_WAY");
  await refused(bob.kit.market.cancel(order), "NOT_ORDER_OWNER");
  await refused(bob.kit.market.voidOrders(order), "ORDER_ALIVE");
  await alice.kit.market.cancel(order);
  await refused(alice.kit.market.relist({ orderId: order.orderId }), "ORDER_NOT_FOUND");
});

test.each(["0.00000001", "0.00000039", "33.33333333"])(
  "at %s the quote is what is paid, and adds up",
  async (price) => {
    const order = await list({ price });
    const { payments } = await net.kit.market.quote(order);
    expect(payments.map(({ kind, receiver }) => [kind, receiver])).toEqual([
      ["royalty", artist.address],
      ["platform", null],
      ["seller", alice.address],
    ]);
    expect(payments.reduce((sum, { amount }) => sum + toUnits(amount), 0n)).toBe(toUnits(price));
    const paid = await gains(stage, async () => expect((await buy(bob, order)).payments).toEqual(payments));
    expect([paid.artist ?? "0", paid.treasury ?? "0", paid.alice]).toEqual(payments.map(({ amount }) => amount));
    expect(paid.bob).toBe(`-${price}`);
  },
);

test("a sale lasts 30 days unless it is told otherwise", async () => {
  const [usual, endless] = [await list(), await list({ asset: name, validUntil: null })];
  await at(stage, 30 * DAY - 1);
  expect(await deadReasons(stage, usual, endless)).toEqual([null, null]);
  await at(stage, 30 * DAY);
  expect(await deadReasons(stage, usual, endless)).toEqual(["expired", null]);
  await refused(buy(bob, usual), "ORDER_DEAD");
  expect((await bob.kit.market.voidOrders(usual)).closed).toMatchObject([{ reason: "expired" }]);
});

test("listing again replaces the sale, and relisting keeps its terms", async () => {
  const first = await list({ price: "1" });
  const second = await list({ reservedFor: carol.address, token: "FLOW", validFor: { hours: 1 } });
  expect(eventOf(second, "FindMarket.OrderClosed")).toMatchObject({ orderId: first.orderId, reason: "replaced" });
  expect((await net.kit.market.get(second.orderId)).validUntil).toEqual(later(start, 3600));
  const third = await alice.kit.market.relist({ orderId: second.orderId });
  expect((await net.kit.market.book({})).items).toMatchObject([
    { orderId: third.orderId, price: "100", token: "FLOW", reservedFor: carol.address },
  ]);
  const open = await alice.kit.market.relist({ orderId: third.orderId, price: "7", reservedFor: null });
  expect((await buy(bob, open)).price).toBe("7");
});

test("a reserved sale is for its buyer alone", async () => {
  const order = await list({ reservedFor: carol.address });
  await refused(buy(bob, order), "NOT_BUYER");
  await buy(carol, order);
  expect(await holds(carol, nft)).toBe(true);
});

test("a falling price goes down in a straight line, and stays at its end", async () => {
  const falling = { to: "20", over: { seconds: 1000 } };
  const [order, other] = [await list({ falling }), await list({ asset: name, falling })];
  expect(await net.kit.market.get(order.orderId)).toMatchObject({
    price: "100",
    falling: { startPrice: "100", endPrice: "20", endsAt: later(start, 1000) },
  });
  await at(stage, 250);
  await refused(buy(bob, order, "79.99999999"), "PRICE_ABOVE_MAX");
  expect(await gains(stage, () => buy(bob, order))).toMatchObject({ bob: "-80" });
  await at(stage, 5000);
  expect((await net.kit.market.quote(other)).price).toBe("20");
});

test("a basket passes over what is closed or dead, under one cap", async () => {
  const [gone, withdrawn] = await net.mintNfts(2, { to: alice.address });
  const orderIds = [];
  for (const asset of [nft, gone, withdrawn, name]) orderIds.push((await list({ asset })).orderId);
  await stash(alice, gone);
  await alice.kit.market.cancel({ orderId: orderIds[2] });
  const basket = (options) => bob.kit.market.buyBasket({ orderIds, maxAmount: "200", ...options });
  await refused(basket({ maxAmount: "199.99999999" }), "PRICE_ABOVE_MAX");
  await refused(basket({ token: "FLOW" }), "TOKEN_MISMATCH");
  await refused(basket({ orderIds: Array(51).fill(1) }), "TOO_MANY");
  const paid = await gains(stage, async () => expect((await basket({})).bought).toEqual([orderIds[0], orderIds[3]]));
  expect(paid.bob).toBe("-200");
  expect([await holds(bob, nft), await holds(bob, name)]).toEqual([true, true]);
});

test("a changed royalty kills the sale, and so does a missing NFT", async () => {
  const order = await list();
  await setRoyalty(alice, nft, artist, "0.1");
  expect(await deadReasons(stage, order)).toEqual(["royaltiesChanged"]);
  await refused(buy(bob, order), "ORDER_DEAD");
  const again = await alice.kit.market.relist({ orderId: order.orderId });
  expect((await net.kit.market.quote(again)).payments[0].amount).toBe("10");
  await stash(alice, nft);
  expect(await deadReasons(stage, again)).toEqual(["assetGone"]);
});

test.each(KINDS)("an asset (%s) that is sold and bought back revives no order", async (kind) => {
  const asset = stage[kind];
  const auction = await alice.kit.market.auction({ asset, startPrice: "1" });
  const offer = await carol.kit.market.offer({ asset, holder: alice.address, amount: "1" });
  await buy(bob, await list({ asset }));
  await buy(alice, await bob.kit.market.list({ asset, price: "100" }));
  expect(await deadReasons(stage, auction, offer)).toEqual(["soldElsewhere", "soldElsewhere"]);
  await refused(bob.kit.market.bid({ orderId: auction.orderId, amount: "1" }), "ORDER_DEAD");
});

test("cancelAll ends the signer's earlier orders, and no others", async () => {
  const sale = await list();
  const offer = await alice.kit.market.offer({ collection: "DevNFT", amount: "30" });
  const others = await bob.kit.market.offer({ asset: name, amount: "1" });
  await alice.kit.market.cancelAll({});
  const next = await list({ asset: name });
  expect(await deadReasons(stage, sale, offer, others, next)).toEqual(["cancelled", "cancelled", null, null]);
  await refused(buy(bob, sale), "ORDER_DEAD");
  const orderIds = [sale.orderId, offer.orderId, offer.orderId];
  expect(await gains(stage, () => carol.kit.market.voidOrders({ orderIds }))).toEqual({ alice: "30" });
});
