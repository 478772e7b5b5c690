import { eventsOf } from "../../../src";
import { emittedTypes } from "../../../src/client/events/selection";
import { toUnits } from "../../../src/values/amount";
import { refused } from "../../support";
import { findkit, folderWith } from "../../tools/cli/support";
import { withPublicFind } from "./world";

let world, kit, alice, bob, carol, from, heard;

withPublicFind(async (started) => {
  ({ kit } = world = started);
  [alice, bob, carol] = await world.createUsers(3, { flow: "500" });
});

beforeEach(async () => {
  from = (await kit.events.head()) + 1;
  heard = [];
});

/** Checks a write's events, as `[type, some of the data]`, and keeps them. */
async function emits(write, ...expected) {
  const receipt = await write;
  heard.push(...receipt.events);
  // Setting an account up emits these too.
  const events = receipt.events.filter(({ type }) => !/^Profile\.(Created|Updated)/.test(type));
  expect(events.map(({ type, data }) => [type, data])).toMatchObject(expected);
  return receipt;
}

/** Every way to read gives what the receipts gave. */
async function expectReadersToAgree(...few) {
  const bare = ({ transactionId, eventIndex, type, data, source }) => ({
    transactionId,
    eventIndex,
    type,
    data,
    source,
  });
  const types = emittedTypes(kit.client);
  const page = await kit.events.range({ types, from });
  expect([page.items.map(bare), page.undecoded]).toEqual([heard, undefined]);
  for (const type of few) {
    const { items } = await kit.events.range({ types: [type], from });
    expect(items.map(bare)).toEqual(heard.filter((event) => event.type === type));
  }
  for (const stream of [true, false]) {
    const followed = [];
    for await (const event of kit.events.subscribe({ types, from, stream, interval: 20 })) {
      if (followed.push(bare(event)) === heard.length) break;
    }
    expect(followed).toEqual(heard);
  }
}

test("names, profiles, accounts and thoughts give our events, in receipts and to readers", async () => {
  const name = "alice";
  const owner = alice.address;
  const registered = await emits(alice.kit.names.register({ name, years: 2, maxAmount: "20" }), [
    "FIND.Register",
    { name, owner, generation: 0n },
  ]);
  expect(eventsOf(registered, "FIND.Register")[0].validUntil).toEqual((await kit.names.status(name)).validUntil);
  expect(eventsOf(registered, "Profile.Created")).toMatchObject([{ account: owner }]);
  await emits(alice.kit.names.renew({ name, maxAmount: "10" }), ["FIND.Register", { name, owner }]);
  expect(heard.filter(({ type }) => type === "FIND.Register").map(({ source }) => source)).toMatchObject([
    { renewal: false, lacks: ["generation"], data: { name } },
    { renewal: true },
  ]);
  await emits(bob.kit.names.pay({ to: name, amount: "1.5", message: "hi", tag: "tip" }), [
    "FIND.FungibleTokenSent",
    { from: bob.address, toAddress: owner, amount: "1.5", message: "hi", tag: "tip", signed: null },
  ]);

  const addon = { name, addon: "forge" };
  await emits(alice.kit.names.buyAddon({ ...addon, maxAmount: "200" }), ["FIND.AddonActivated", addon]);

  const follower = bob.address;
  await emits(bob.kit.profiles.follow({ users: [name] }), ["Profile.Follow", { follower, following: owner }]);
  await emits(bob.kit.profiles.unfollow({ users: [name] }), ["Profile.Unfollow", { follower, unfollowing: owner }]);
  const edited = await emits(bob.kit.profiles.edit({ name: "Bob" }));
  expect(edited.events).toMatchObject([
    {
      type: "Profile.Updated",
      data: { userName: "Bob", isPrivate: true },
      source: { lacks: expect.arrayContaining(["isPrivate"]) },
    },
  ]);
  const link = { account: owner, name: "cold", network: "Flow" };
  await emits(alice.kit.accounts.add({ name: "cold", address: bob.address }), [
    "FindRelatedAccounts.Added",
    { ...link, address: bob.address, proven: false },
  ]);
  await emits(
    alice.kit.accounts.update({ name: "cold", oldAddress: bob.address, address: carol.address }),
    ["FindRelatedAccounts.Removed", { ...link, address: bob.address }],
    ["FindRelatedAccounts.Added", { ...link, address: carol.address }],
  );

  const text = { header: "Hello", body: "World", tags: ["a"] };
  const { thoughtId: id, events } = await emits(alice.kit.thoughts.publish(text), ["FindThoughts.Published", text]);
  expect(events.at(-1).data.created).toEqual((await kit.thoughts.get({ author: owner, id })).created);
  const thought = { id, creator: owner };
  await emits(bob.kit.thoughts.react({ author: owner, id, reaction: "+" }), [
    "FindThoughts.Reacted",
    { ...thought, by: bob.address, reaction: "+" },
  ]);
  await emits(
    alice.kit.thoughts.hide({ id }),
    ["FindThoughts.Edited", { ...thought, ...text }],
    ["FindThoughts.HiddenSet", { ...thought, hidden: true }],
  );
  await emits(alice.kit.thoughts.remove({ id }), ["FindThoughts.Deleted", thought]);
  await expectReadersToAgree("FindThoughts.HiddenSet", "FindRelatedAccounts.Added");

  await refused(() => kit.events.subscribe({ types: ["FIND.Register", "FIND.Burned"] }), "NOT_ON_THIS_DEPLOYMENT");
  const aliases = Object.entries(world.contracts).map(([each, emulator]) => [each, { aliases: { emulator } }]);
  const project = folderWith({
    "flow.json": { networks: { emulator: world.net.accessNode }, contracts: Object.fromEntries(aliases) },
  });
  const printed = await findkit(project, `events --from ${from}`);
  expect([printed.err, printed.out.match(/ FIND\.\w+/g)]).toEqual([
    "",
    [" FIND.Register", " FIND.Register", " FIND.FungibleTokenSent", " FIND.AddonActivated"],
  ]);
  expect((await findkit(project, "events FindPack --follow")).err).toContain("does not work on the public .find");
});

test("each market's statuses give our market's events, under the ids that its reads take", async () => {
  const asset = await world.mintNft({ to: alice.address, id: 7 });
  from = (await kit.events.head()) + 1;
  const token = "FLOW";
  const opened = (data) => ["FindMarket.OrderOpened", { tenant: "find", ...data }];
  const closed = (orderId, reason, refunded = "0") => ["FindMarket.OrderClosed", { orderId, reason, refunded }];
  const ofNft = { assetType: asset.type, nftId: asset.id, name: null };

  const sale = opened({ ...ofNft, way: "sale", maker: alice.address, seller: alice.address, price: "10" });
  const { orderId: saleId } = await emits(alice.kit.market.list({ asset, price: "10", token }), sale);
  await emits(alice.kit.market.cancel({ orderId: saleId }), closed(saleId, "cancelled"));

  const offer = (who, amount, token = "FLOW") => who.kit.market.offer({ asset, holder: alice.address, amount, token });
  const offered = (who, price) => opened({ way: "offerEscrow", maker: who.address, seller: alice.address, price });
  const first = await emits(offer(bob, "3"), offered(bob, "3"));
  await world.giveFusd(carol, "4.0");
  const second = await emits(offer(carol, "4", "FUSD"), closed(first.orderId, "outbid"), offered(carol, "4"));
  expect(second.events.slice(-2).map(({ source }) => [source.part, source.lacks])).toEqual([
    [0, ["refunded"]],
    [1, ["option", "token", "orderId"]],
  ]);
  expect(await kit.market.get(second.orderId)).toMatchObject({ price: "4", token: "FUSD" });
  await emits(alice.kit.market.cancel({ orderId: second.orderId }), closed(second.orderId, "rejected", "4"));

  const terms = { asset, token, startPrice: "5", reservePrice: "8", minIncrement: "1" };
  const { orderId } = await emits(
    alice.kit.market.auction(terms),
    opened({ way: "auctionEscrow", price: "5", details: { reservePrice: "8" } }),
  );
  const bid = (data) => ["FindMarket.BidPlaced", { orderId, ...data }];
  await emits(bob.kit.market.bid({ orderId, amount: "5" }), bid({ buyer: bob.address, outbid: null, boundAt: null }));
  await emits(
    carol.kit.market.bid({ orderId, amount: "8" }),
    bid({ buyer: carol.address, outbid: bob.address, price: "8", boundAt: expect.any(Date) }),
  );
  await world.advanceTime(2 * 86_400);
  const settled = await emits(bob.kit.market.settle({ orderId }), [
    "FindMarket.Sold",
    { ...ofNft, orderId, seller: alice.address, buyer: carol.address, price: "8" },
  ]);
  const { payments } = eventsOf(settled, "FindMarket.Sold")[0];
  expect(payments).toContainEqual({ kind: "platform", receiver: expect.any(String), amount: "0.2" });
  expect(payments.at(-1)).toMatchObject({ kind: "seller", receiver: alice.address });
  expect(payments.reduce((sum, { amount }) => sum + toUnits(amount), 0n)).toBe(toUnits("8"));

  await emits(alice.kit.names.register({ name: "alice", maxAmount: "10" }), ["FIND.Register", {}]);
  const ofName = { assetType: "name", subject: "@alice", name: "alice", nftId: null };
  await emits(
    alice.kit.market.list({ asset: { name: "alice" }, price: "9", token }),
    opened({ ...ofName, way: "sale" }),
  );
  const forName = await emits(
    bob.kit.market.offer({ asset: { name: "alice" }, amount: "6", token, escrowed: false }),
    opened({ ...ofName, way: "offerSoft" }),
  );
  const order = { orderId: forName.orderId };
  await emits(alice.kit.market.accept(order), ["FindMarket.OfferAccepted", { ...order, subject: "@alice" }]);
  await emits(
    bob.kit.market.buy({ ...order, maxAmount: "6" }),
    ["FindMarket.Sold", { ...ofName, ...order, payments: [{ kind: "platform" }, { amount: "5.85" }] }],
    ["FIND.Moved", { name: "alice", previousOwner: alice.address, newOwner: bob.address }],
  );
  await expectReadersToAgree("FindMarket.Sold", "FindMarket.OrderClosed");
});
