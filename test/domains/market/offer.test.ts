import { eventOf } from "../../../src/client/sending/receipt";
import { DAY, later, refused, withDevnet } from "../../support";
import { at, deadReasons, gains, holds, KINDS, setRoyalty, setStage, stash } from "./stage";

let stage, net, alice, bob, carol, artist, nft, name, start;
withDevnet(async (started) => ({ net, alice, bob, carol, artist, nft, name, start } = stage = await setStage(started)));

const offer = (buyer, options = {}) =>
  buyer.kit.market.offer({ asset: nft, holder: "alice", amount: "100", ...options });
const accept = ({ orderId }, options = {}) => alice.kit.market.accept({ orderId, ...options });
const raise = (buyer, { orderId }, amount) => buyer.kit.market.bid({ orderId, amount });
const pay = (buyer, { orderId }) => buyer.kit.market.buy({ orderId, maxAmount: "100" });

test.each(KINDS)("escrowed (%s): accepting one offer sells, and frees the others", async (kind, shares) => {
  const asset = stage[kind];
  if (kind === "nft") await net.mintNft({ to: bob.address });
  const [taken, passed] = [await offer(bob, { asset }), await offer(carol, { asset, amount: "60" })];
  expect(await gains(stage, async () => expect((await accept(taken)).sold).toBe(true))).toEqual(shares);
  expect(await holds(bob, asset)).toBe(true);
  expect(await deadReasons(stage, taken, passed)).toEqual([undefined, "soldElsewhere"]);
  expect(await gains(stage, () => bob.kit.market.voidOrders(passed))).toEqual({ carol: "60" });
});

test.each(KINDS)("soft (%s): the buyer pays after it is accepted", async (kind, shares) => {
  const order = await offer(bob, { asset: stage[kind], escrowed: false });
  await refused(pay(bob, order), "OFFER_NOT_ACCEPTED");
  expect(await gains(stage, async () => expect((await accept(order)).sold).toBe(false))).toEqual({});
  expect(await gains(stage, () => pay(bob, order))).toEqual({ ...shares, bob: "-100" });
  expect(await holds(bob, stage[kind])).toBe(true);
});

test("an offer is raised, replaced, retracted and rejected, and the escrow follows", async () => {
  const first = await offer(bob);
  await refused(raise(bob, first, "100"), "BID_TOO_LOW");
  await refused(raise(carol, first, "101"), "NOT_ORDER_OWNER");
  await refused(carol.kit.market.cancel(first), "NOT_ORDER_OWNER");
  expect(await gains(stage, () => raise(bob, first, "130"))).toEqual({ bob: "-30" });
  let second;
  expect(await gains(stage, async () => (second = await offer(bob, { amount: "10" })))).toEqual({ bob: "120" });
  await refused(accept(first), "ORDER_NOT_FOUND");
  expect(await gains(stage, () => bob.kit.market.cancel(second))).toEqual({ bob: "10" });
  const third = await offer(carol);
  const reject = async () =>
    expect(eventOf(await alice.kit.market.cancel(third), "FindMarket.OrderClosed").reason).toBe("rejected");
  expect(await gains(stage, reject)).toEqual({ carol: "100" });
});

test("refuses a bad offer, and an acceptance by anyone but the holder", async () => {
  await refused(offer(alice), "OWN_ORDER");
  await refused(offer(bob, { holder: carol.address }), "NFT_NOT_FOUND");
  await refused(offer(bob, { holder: undefined }), "INVALID_ARGUMENT");
  await refused(offer(bob, { asset: { type: nft.type } }), "INVALID_ARGUMENT");
  await refused(offer(bob, { amount: "10001" }), "INSUFFICIENT_FUNDS");
  const [bound, other] = [
    await net.mintNft({ to: alice.address, soulBound: true }),
    await net.mintNft({ to: alice.address }),
  ];
  await refused(offer(bob, { asset: bound }), "SOULBOUND");
  await refused(accept(await offer(bob), { nftId: other.id }), "WRONG_ASSET");
  await refused(carol.kit.market.accept(await offer(bob, { asset: name })), "NOT_ASSET_OWNER");
});

test("a ban on the holder's profile stops offers and raises", async () => {
  const order = await offer(bob);
  await alice.kit.profiles.ban({ users: [bob.address] });
  await refused(offer(bob, { asset: name, escrowed: false }), "BANNED");
  await refused(raise(bob, order, "101"), "BANNED");
  expect(await gains(stage, () => bob.kit.market.cancel(order))).toEqual({ bob: "100" });
});

test("royalties are read on accepting, and minAmount guards the seller", async () => {
  const order = await offer(bob);
  await setRoyalty(alice, nft, artist, "0.2");
  await refused(accept(order, { minAmount: "92.5" }), "PROCEEDS_BELOW_MIN");
  expect(await gains(stage, () => accept(order))).toEqual({ alice: "77.5", artist: "20", treasury: "2.5" });
});

test("an offer dies with the NFT gone, or after 30 days", async () => {
  const [forNft, forName] = [await offer(bob), await offer(bob, { asset: name })];
  await stash(alice, nft);
  expect(await deadReasons(stage, forNft, forName)).toEqual(["assetGone", null]);
  await at(stage, 30 * DAY);
  await refused(accept(forName), "ORDER_DEAD");
  const orderIds = [forNft.orderId, forName.orderId];
  expect(await gains(stage, () => bob.kit.market.cancel({ orderIds }))).toEqual({ bob: "200" });
});

test("an accepted soft offer binds the seller for 3 days", async () => {
  const order = await offer(bob, { escrowed: false });
  await accept(order);
  expect(await net.kit.market.get(order.orderId)).toMatchObject({ bound: true, validUntil: later(start, 3 * DAY) });
  await at(stage, 3 * DAY - 1);
  await refused(alice.kit.market.cancel(order), "ORDER_BOUND");
  await refused(accept(order), "ORDER_BOUND");
  await refused(raise(bob, order, "101"), "ORDER_BOUND");
  await refused(pay(carol, order), "NOT_BUYER");
  await at(stage, 3 * DAY);
  await refused(pay(bob, order), "ORDER_DEAD");
  await alice.kit.market.cancel(order);
});

test.each([true, false])("any holder fills an offer on a collection (escrowed: %s)", async (escrowed) => {
  const order = await bob.kit.market.offer({ collection: "DevNFT", amount: "100", escrowed });
  expect((await net.kit.market.ordersFor({ collection: nft.type })).items).toMatchObject([
    { orderId: order.orderId, seller: null, asset: { type: nft.type, id: null } },
  ]);
  await refused(accept(order), "WRONG_ASSET");
  const { payments } = await net.kit.market.quote({ orderId: order.orderId, seller: "alice", nftId: nft.id });
  expect(payments.map(({ amount }) => amount)).toEqual(["5", "2.5", "92.5"]);
  const fill = async () => (await accept(order, { nftId: nft.id })).sold || pay(bob, order);
  expect(await gains(stage, fill)).toMatchObject(KINDS[0][1]);
  expect((await net.kit.market.ordersFor({ collection: "DevNFT" })).items).toEqual([]);
});
