import { DAY, later, refused, withDevnet } from "../../support";
import { at, deadReasons, gains, holds, KINDS, setStage } from "./stage";

let stage, net, alice, bob, carol, nft, name, start;
withDevnet(async (started) => ({ net, alice, bob, carol, nft, name, start } = stage = await setStage(started)));

const auction = (options = {}) => alice.kit.market.auction({ asset: nft, startPrice: "20", ...options });
const bid = (bidder, { orderId }, amount) => bidder.kit.market.bid({ orderId, amount });
const pay = (buyer, { orderId }, maxAmount = "100") => buyer.kit.market.buy({ orderId, maxAmount });
const read = ({ orderId }) => net.kit.market.get(orderId);

test.each(KINDS)("escrowed (%s): the outbid are refunded, and anyone settles", async (kind, shares) => {
  const order = await auction({ asset: stage[kind] });
  expect(await gains(stage, () => bid(carol, order, "20"))).toEqual({ carol: "-20" });
  expect(await gains(stage, () => bid(bob, order, "100"))).toEqual({ carol: "20", bob: "-100" });
  await at(stage, DAY);
  expect(await gains(stage, () => carol.kit.market.settle(order))).toEqual(shares);
  if (kind === "nft") {
    // Bob has no collection, and did not sign.
    const { items } = await net.kit.inbox.list({ user: bob.address });
    expect(items).toMatchObject([{ nftId: nft.id }]);
    await bob.kit.inbox.claim({ ids: [items[0].id] });
  }
  expect(await holds(bob, stage[kind])).toBe(true);
});

test.each(KINDS)("soft (%s): no money moves until the winner pays", async (kind, shares) => {
  const order = await auction({ asset: stage[kind], escrowed: false });
  expect(await gains(stage, () => bid(bob, order, "100"))).toEqual({});
  await at(stage, DAY);
  expect(await gains(stage, () => pay(bob, order))).toEqual({ ...shares, bob: "-100" });
  expect(await holds(bob, stage[kind])).toBe(true);
});

test.each([
  { reservePrice: "19.99999999" },
  { minIncrement: "0" },
  { duration: { seconds: 59 } },
  { duration: { days: 90, seconds: 1 } },
  { extension: { days: 1, seconds: 1 } },
])("refuses the terms %j", (terms) => refused(auction(terms), "AUCTION_INVALID"));

test("a bid meets the start price and the increment, and raising costs the difference", async () => {
  const order = await auction();
  await refused(bid(bob, order, "19.99999999"), "BID_TOO_LOW");
  await refused(bid(alice, order, "20"), "OWN_ORDER");
  await refused(bid(bob, order, "10001"), "INSUFFICIENT_FUNDS");
  await bid(bob, order, "20");
  await refused(bid(carol, order, "20.99999999"), "BID_TOO_LOW");
  expect(await gains(stage, () => bid(bob, order, "21"))).toEqual({ bob: "-1" });
  expect(await read(order)).toMatchObject({ buyer: bob.address, escrow: "21", auction: { minimumBid: "22" } });
  await refused(pay(bob, order), "WRONG_WAY");
  await refused(alice.kit.market.relist({ orderId: order.orderId }), "WRONG_WAY");
  await refused(bob.kit.market.cancel(order), "NOT_ORDER_OWNER");
  await refused(auction(), "ORDER_EXISTS");
  expect(await gains(stage, () => alice.kit.market.cancel(order))).toEqual({ bob: "21" });
});

test("it runs from the first bid, and a late bid extends it", async () => {
  const order = await auction({ duration: { seconds: 1000 }, extension: { seconds: 100 }, validFor: { seconds: 600 } });
  expect((await read(order)).auction).toMatchObject({ startsAt: null, endsAt: null });
  for (const [now, amount, end] of [
    [500, "20", 1500],
    [1400, "30", 1500],
    [1499, "40", 1599],
  ] as const) {
    await at(stage, now);
    await bid(bob, order, amount);
    expect((await read(order)).auction).toMatchObject({ startsAt: later(start, 500), endsAt: later(start, end) });
  }
  await at(stage, 1598);
  await refused(bob.kit.market.settle(order), "AUCTION_NOT_ENDED");
  await at(stage, 1599);
  await refused(bid(carol, order, "50"), "AUCTION_ENDED");
  await refused(alice.kit.market.cancel(order), "ORDER_BOUND");
  expect(await read(order)).toMatchObject({ bound: true, deadReason: null, validUntil: later(start, 1599 + 7 * DAY) });
});

test("a set start opens on its second, and with no bid or one below the reserve there is no sale", async () => {
  const terms = { startsAt: later(start, 100), duration: { seconds: 1000 }, reservePrice: "50" };
  const [low, unwanted] = [await auction(terms), await auction({ ...terms, asset: name })];
  await at(stage, 99);
  await refused(bid(bob, low, "20"), "AUCTION_NOT_STARTED");
  await at(stage, 100);
  await bid(bob, low, "49.99999999");
  await at(stage, 1099);
  expect(await deadReasons(stage, low, unwanted)).toEqual([null, null]);
  await at(stage, 1100);
  expect(await deadReasons(stage, low, unwanted)).toEqual(["expired", "expired"]);
  await refused(bob.kit.market.settle(low), "ORDER_DEAD");
  expect(await gains(stage, () => carol.kit.market.voidOrders(low))).toEqual({ bob: "49.99999999" });
});

test("only a soft winner pays, in full and within 3 days; then the seller is free", async () => {
  const order = await auction({ escrowed: false });
  await bid(bob, order, "100");
  await refused(pay(bob, order), "AUCTION_NOT_ENDED");
  await at(stage, 4 * DAY - 1);
  await refused(pay(carol, order), "NOT_BUYER");
  await refused(pay(bob, order, "99"), "PRICE_ABOVE_MAX");
  await refused(bob.kit.market.settle(order), "WRONG_WAY");
  await refused(alice.kit.market.cancel(order), "ORDER_BOUND");
  await at(stage, 4 * DAY);
  await refused(pay(bob, order), "ORDER_DEAD");
  await alice.kit.market.cancel(order);
  expect(await read(order)).toBeNull();
});

test("cancelAll ends an auction that is running, but not one that is won", async () => {
  const [won, running] = [await auction(), await auction({ asset: name, duration: { days: 2 } })];
  await bid(bob, won, "100");
  await bid(carol, running, "20");
  await at(stage, DAY);
  await alice.kit.market.cancelAll({});
  await at(stage, 2 * DAY);
  expect(await deadReasons(stage, won, running)).toEqual([null, "cancelled"]);
  expect(await gains(stage, () => bob.kit.market.settle(won))).toMatchObject({ alice: "92.5" });
  expect(await gains(stage, () => bob.kit.market.voidOrders(running))).toEqual({ carol: "20" });
});

test("two days after the end, only the winner can take an unsettled bid back, and a pause moves that day", async () => {
  const [first, second] = [await auction(), await auction({ asset: name })];
  await bid(bob, first, "100");
  await bid(bob, second, "20");
  await at(stage, 2 * DAY);
  await net.admin.kit.admin.pause({});
  await at(stage, 3 * DAY - 1);
  await refused(bob.kit.market.cancel(first), "NOT_ORDER_OWNER");
  await at(stage, 3 * DAY);
  expect(await gains(stage, () => bob.kit.market.cancel(first))).toEqual({ bob: "100" });
  await net.admin.kit.admin.setState({ state: "running" });
  expect(await read(second)).toMatchObject({
    validUntil: later(start, 9 * DAY),
    auction: { refundableAt: later(start, 4 * DAY) },
  });
  await refused(bob.kit.market.voidOrders(second), "ORDER_ALIVE");
  await at(stage, 4 * DAY);
  await refused(carol.kit.market.voidOrders(second), "ORDER_ALIVE");
  expect((await bob.kit.market.voidOrders(second)).closed).toMatchObject([{ reason: "unsettled", refunded: "20" }]);
});

test("a pause takes none of a soft winner's days, and an auction that it cuts short has no sale", async () => {
  const [won, cutShort] = [await auction({ escrowed: false }), await auction({ asset: name, duration: { days: 2 } })];
  await bid(bob, won, "100");
  await bid(carol, cutShort, "20");
  await at(stage, 2 * DAY - 1);
  await net.admin.kit.admin.pause({});
  await at(stage, 6 * DAY - 1);
  await net.admin.kit.admin.setState({ state: "running" });
  await at(stage, 8 * DAY - 1);
  expect(await deadReasons(stage, won, cutShort)).toEqual([null, "halted"]);
  await refused(carol.kit.market.settle(cutShort), "ORDER_DEAD");
  await at(stage, 8 * DAY);
  expect(await deadReasons(stage, won)).toEqual(["expired"]);
});

test("in the last minute an outbid buyer is refunded through the inbox", async () => {
  const order = await auction();
  await bid(carol, order, "20");
  await at(stage, DAY - 59);
  expect(await gains(stage, () => bid(bob, order, "30"))).toEqual({ bob: "-30" });
  expect((await net.kit.inbox.list({ user: carol.address })).items).toMatchObject([{ amount: "20" }]);
});
