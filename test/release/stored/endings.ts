import { toUnits } from "findkit";
import type { Devnet, MintedNft } from "findkit/testing";
import type { Actor, Cast } from "./cast";
import { FORGE_JOB, nameFor, SECRET, WAYS, type World } from "./populate";

/** Brings some of what `populate` left open to its end, and checks the outcome. */
type Ending = (cast: Cast, world: World, net: Devnet) => Promise<void>;

const KINDS = ["nft", "name"] as const;

async function dollarsOf(actor: Actor): Promise<bigint> {
  return toUnits(await actor.tokens.balance({ user: actor.address, token: "USD" }));
}

/** Asserts by how many dollars `act` changes an actor's balance. */
async function expectChange(actor: Actor, change: `${"+" | "-"}${string}`, act: () => Promise<unknown>): Promise<void> {
  const before = await dollarsOf(actor);
  await act();
  expect((await dollarsOf(actor)) - before).toBe(toUnits(change.slice(1)) * (change.startsWith("-") ? -1n : 1n));
}

async function claimAll(actor: Actor): Promise<void> {
  const { items } = await actor.inbox.list({ user: actor.address });
  if (items.length > 0) await actor.inbox.claim({ ids: items.map(({ id }) => id) });
}

async function expectHolds(actor: Actor, nfts: (MintedNft | undefined)[], names: string[]): Promise<void> {
  await claimAll(actor);
  const { items } = await actor.assets.nfts({ user: actor.address, collection: nfts[0]?.type ?? "" });
  expect(items.map(({ id }) => id)).toEqual(expect.arrayContaining(nfts.map((nft) => nft?.id)));
  expect(await actor.names.resolveMany(names)).toEqual(names.map(() => actor.address));
}

/** These need no movable clock. */
export const ENDINGS: Record<string, Ending> = {
  async "sales and offers complete"({ alice, bobby }, { orders, nfts }) {
    async function complete(): Promise<void> {
      for (const kind of KINDS) {
        await bobby.market.buy({ orderId: orders[`${kind} sale`], maxAmount: "10" });
        await alice.market.accept({ orderId: orders[`${kind} offerEscrow`] });
        await alice.market.accept({ orderId: orders[`${kind} offerSoft`] });
        await bobby.market.buy({ orderId: orders[`${kind} offerSoft`], maxAmount: "10" });
      }
      await alice.market.accept({ orderId: orders.collection, nftId: nfts[5]?.id });
      await bobby.market.buyBasket({ orderIds: [orders.tenant], maxAmount: "10" });
      await bobby.market.buy({ orderId: orders.accepted, maxAmount: "10" });
    }
    // Nine at 10, less 2.5% of each, 5% of six NFTs and the shop's 10% of one. Three were in escrow.
    await expectChange(alice, "+83.75", () => expectChange(bobby, "-60", complete));
    const sold = [0, 3, 4, 5, 6, 7].map((at) => nfts[at]);
    await expectHolds(bobby, sold, [nameFor("sale"), nameFor("offerEscrow"), nameFor("offerSoft")]);
  },

  async "every order cancels, and its escrow comes back"({ alice, bobby }, { orders }) {
    const listings = KINDS.flatMap((kind) => WAYS.slice(0, 3).map((way) => orders[`${kind} ${way}`]));
    const offers = KINDS.flatMap((kind) => WAYS.slice(3).map((way) => orders[`${kind} ${way}`]));
    await expectChange(bobby, "+20", () => alice.market.cancel({ orderIds: [...listings, orders.tenant] }));
    await expectChange(bobby, "+30", () => bobby.market.cancel({ orderIds: [...offers, orders.collection] }));
    const all = [...listings, ...offers, orders.tenant, orders.collection];
    expect(await alice.market.getMany(all)).toEqual(all.map(() => null));
    await expect(alice.market.cancel({ orderId: orders.accepted })).rejects.toMatchObject({ code: "ORDER_BOUND" });
  },

  async "the inbox, vouchers, credit and fees are claimed"({ bobby, carol, david }, { vouchers }) {
    await bobby.vouchers.redeem({ voucherId: vouchers.held, name: "bobs" });
    await david.vouchers.redeem({ voucherId: vouchers.inInbox, name: "david" });
    expect(await bobby.names.resolveMany(["bobs", "david"])).toEqual([bobby.address, david.address]);
    await expectChange(david, "+3", () => claimAll(david));

    const flow = async (): Promise<bigint> => toUnits(await david.tokens.balance({ user: "david", token: "FLOW" }));
    const [before, credit] = [await flow(), toUnits(await david.rent.credit("david"))];
    const { fee } = await david.rent.withdrawCredit({});
    expect(credit).toBeGreaterThan(toUnits("0.49"));
    expect(await flow()).toBe(before + credit - toUnits(fee));

    await carol.admin.acceptRole({ role: "treasurer" });
    const amount = (await carol.admin.fees()).USD ?? "";
    await expectChange(carol, `+${amount}`, () => carol.admin.withdrawFees({ token: "USD", amount }));
  },

  async "packs open, the drop ends and the forge goes on"({ alice, bobby, carol }, { packs, forged }) {
    const halfOpened = await carol.packs.complete({ openingId: packs.openingId });
    const sealed = await bobby.packs.open({ packId: packs.sealedId });
    await alice.packs.takeBack({ dropId: packs.dropId });
    const drawn = [...halfOpened.nfts, ...sealed.nfts];
    expect(drawn).toHaveLength(4);
    await expectHolds(bobby, drawn, []);
    const left = forged.filter(({ id }) => !drawn.some((nft) => nft.id === id));
    expect(left).toHaveLength(3);
    await expectHolds(alice, left, []);
    expect(await alice.forge.mint(FORGE_JOB)).toMatchObject({ nfts: [], receipts: [] });
    expect((await alice.forge.mint({ ...FORGE_JOB, jobId: "again" })).nfts).toHaveLength(7);
  },

  async "names, profiles and thoughts change, under their old rules"({ alice, bobby, carol, david }, { thoughts }) {
    const id = thoughts.post;
    await expect(david.profiles.follow({ users: ["alice"] })).rejects.toMatchObject({ code: "BANNED" });
    await expect(carol.thoughts.publish({ body: "Hi", replyTo: id })).rejects.toMatchObject({
      code: "NOT_IN_AUDIENCE",
    });
    await expect(alice.names.move({ name: "guarded", to: "bobby" })).rejects.toMatchObject({ code: "NAME_GUARDED" });

    await expectChange(alice, "+0.975", () => carol.thoughts.collect({ id, maxAmount: "1" }));
    await alice.thoughts.hide({ id: thoughts.hidden, hidden: false });
    await bobby.thoughts.remove({ id: thoughts.reply });
    expect(await bobby.thoughts.getMany([thoughts.hidden, thoughts.reply])).toMatchObject([{ body: "Not yet." }, null]);

    await carol.profiles.edit({ onBehalfOf: "alice", location: "Bergen" });
    await carol.credentials.revoke({ user: "alice", slug: "human" });
    await bobby.accounts.remove({ name: "main", address: alice.address });
    await bobby.profiles.unfollow({ users: ["alice"] });
    expect(await bobby.profiles.get("alice")).toMatchObject({ name: "Alice", location: "Bergen" });
    expect((await bobby.credentials.list({ user: "alice" })).items).toEqual([]);
    expect(await bobby.accounts.list("alice")).toMatchObject([{ trusted: false }]);
    expect(await bobby.profiles.counts("alice")).toMatchObject({ followers: 0 });

    await expectChange(carol, "+2", () => bobby.names.renew({ name: "bobby.moca", maxAmount: "2" }));
    await alice.names.move({ name: "alice", to: "carol" });
    expect(await bobby.names.resolveMany(["alice", "pay.alice.find"])).toEqual([carol.address, null]);
    expect(await bobby.names.records("alice")).toEqual({});
  },
};

/** These need the devnet's clock. */
export const TIMED_ENDINGS: Record<string, Ending> = {
  async "auctions and a falling sale complete"({ alice, bobby, carol }, { orders, nfts }, net) {
    expect(await bobby.market.buy({ orderId: orders.falling ?? 0n, maxAmount: "15" })).toMatchObject({ price: "15" });
    await net.advanceTime({ days: 1 });
    async function complete(): Promise<void> {
      for (const kind of KINDS) {
        await carol.market.settle({ orderId: orders[`${kind} auctionEscrow`] });
        await bobby.market.buy({ orderId: orders[`${kind} auctionSoft`], maxAmount: "10" });
      }
    }
    await expectChange(alice, "+38", () => expectChange(bobby, "-20", complete));
    await expectHolds(bobby, [nfts[1], nfts[2], nfts[8]], [nameFor("auctionEscrow"), nameFor("auctionSoft")]);
  },

  async "lapsed names are taken, and what waited comes due"({ alice, bobby, carol }, _, net) {
    await bobby.names.register({ name: "kept.moca", secret: SECRET, maxAmount: "2" });
    await bobby.names.register({ name: "forgotten", maxAmount: "5" });
    const premium = { name: "premium", maxAmount: "5" };
    await expect(bobby.names.register(premium)).rejects.toMatchObject({ code: "PRICE_ABOVE_MAX" });
    await bobby.names.register({ ...premium, maxAmount: "1005" });
    await bobby.names.renew({ name: "expired", maxAmount: "5" });
    await net.advanceTime({ days: 7 });
    await bobby.names.completeRecovery({ name: "recovering" });
    await alice.names.move({ name: "guarded", to: "carol" });
    const owners = await bobby.names.resolveMany([
      "kept.moca",
      "forgotten",
      "premium",
      "expired",
      "recovering",
      "guarded",
    ]);
    expect(owners).toEqual([bobby, bobby, bobby, carol, carol, carol].map(({ address }) => address));
  },
};
