import fc from "fast-check";
import { FindKitError, type Receipt, toUnits } from "../../../src";
import { eventsOf } from "../../../src/client/sending/receipt";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { deployFixtures, rawTransaction, sabotageUsdReceiver, withDevnet } from "../../support";
import { claimAll } from "./guardsSupport";
import { type Chain, type OpenOrder, readChain, sum, wealthOf } from "./modelChain";

const RUNS = Number(process.env.FINDKIT_MODEL_RUNS ?? 1);
const SEED = Number(process.env.FINDKIT_MODEL_SEED ?? 1);
const STEPS = 50;
const NAME = "traded";

let net: Devnet, users: TestAccount[], nftType: string;
withDevnet(async (started) => {
  net = started;
  users = await net.createAccounts(4);
  await net.freezeTime();
  // The third user has no collection, and the fourth a receiver that panics, so the inbox is in use.
  const royalties = [{ receiver: users[3].address, cut: "0.03333333" }];
  nftType = (await net.mintNft({ to: users[0].address, id: 1, royalties })).type;
  await net.mintNft({ to: users[1].address, id: 2, royalties });
  await net.mintNft({ to: users[3].address, id: 3 });
  await users[2].kit.names.register({ name: NAME, maxAmount: "50", years: 5 });
  await sabotageUsdReceiver(users[3], await deployFixtures(net, users[3], "PanickingReceiver"));
});

/** A step's choices are numbers, which pick among what is there when its turn comes. */
interface Dice {
  target: number;
  user: number;
  amount: number;
  escrowed: boolean;
  /** Any user acts on any order, in place of one who should be able to. */
  wild: boolean;
}

interface Model {
  wealth: Record<string, bigint>;
  owners: Record<string, string>;
  claims: Set<string>;
  /** Reverses a pause or a ban. */
  lift?: () => Promise<Receipt>;
}

interface Action {
  weight: number;
  refusals: string[];
  /** Undefined when there is nothing to act on. */
  run(dice: Dice, chain: Chain, model: Model): Promise<Receipt | undefined> | undefined;
}

const pick = <Item>(items: Item[], die: number): Item | undefined => items[die % items.length];
const accountOf = (address: string | null) => users.find((user) => user.address === address);
const anyUser = (dice: Dice) => users[dice.user % users.length];
const priceOf = (dice: Dice) => `${dice.amount}.33333333`;
const isOffer = (order: OpenOrder) => order.way.startsWith("offer");

function actor(dice: Dice, rightful: string | null): TestAccount {
  return (dice.wild ? undefined : accountOf(rightful)) ?? anyUser(dice);
}

function other(dice: Dice, ...excluded: (string | null)[]): TestAccount {
  return actor(
    dice,
    pick(
      users.filter(({ address }) => !excluded.includes(address)),
      dice.user,
    )?.address ?? null,
  );
}

function assetOf(dice: Dice, chain: Chain) {
  const [key, holder] = [...chain.holdings].sort()[dice.target % chain.holdings.length];
  return { key, holder, asset: key === NAME ? { name: NAME } : { type: nftType, id: key } };
}

function onOrder(
  fits: (order: OpenOrder) => boolean,
  act: (order: OpenOrder, dice: Dice, chain: Chain) => Promise<Receipt>,
): Action["run"] {
  return (dice, chain) => {
    const order = pick(dice.wild ? chain.orders : chain.orders.filter(fits), dice.target);
    return order && act(order, dice, chain);
  };
}

const NOT_HELD = ["NFT_NOT_FOUND", "NOT_ASSET_OWNER"];
const OPENING = ["PAUSED", "BANNED", "ORDER_EXISTS", ...NOT_HELD];
const TRADING = ["PAUSED", "BANNED", "ORDER_DEAD", "WRONG_WAY", "OWN_ORDER"];

const ACTIONS: Record<string, Action> = {
  list: {
    weight: 3,
    refusals: OPENING,
    run(dice, chain) {
      const { asset, holder } = assetOf(dice, chain);
      return actor(dice, holder).kit.market.list({ asset, price: priceOf(dice), validFor: { days: 5 } });
    },
  },
  auction: {
    weight: 4,
    refusals: OPENING,
    run(dice, chain) {
      const { asset, holder } = assetOf(dice, chain);
      const terms = { startPrice: "10", reservePrice: "30", minIncrement: "1", escrowed: dice.escrowed };
      return actor(dice, holder).kit.market.auction({ asset, ...terms });
    },
  },
  offer: {
    weight: 4,
    refusals: [...OPENING, "OWN_ORDER"],
    run(dice, chain) {
      const { asset, holder } = assetOf(dice, chain);
      const subject = dice.amount % 4 === 0 ? { collection: nftType } : { asset, holder };
      return other(dice, holder).kit.market.offer({ ...subject, amount: priceOf(dice), escrowed: dice.escrowed });
    },
  },
  bid: {
    weight: 9,
    refusals: [...TRADING, "AUCTION_ENDED", "NOT_ORDER_OWNER", "ORDER_BOUND"],
    run: onOrder(
      (order) => order.way.startsWith("auction") && !order.dead && !order.bound,
      ({ orderId, seller, price }, dice) =>
        other(dice, seller).kit.market.bid({ orderId, amount: String(Math.ceil(Number(price)) + dice.amount) }),
    ),
  },
  raise: {
    weight: 1,
    refusals: [...TRADING, "AUCTION_ENDED", "NOT_ORDER_OWNER", "ORDER_BOUND"],
    run: onOrder(
      (order) => isOffer(order) && !order.dead && !order.bound,
      ({ orderId, maker, price }, dice) =>
        actor(dice, maker).kit.market.bid({ orderId, amount: String(Math.ceil(Number(price)) + dice.amount) }),
    ),
  },
  accept: {
    weight: 3,
    refusals: [...TRADING, ...NOT_HELD, "ORDER_BOUND", "WRONG_ASSET"],
    run: onOrder(
      (order) => isOffer(order) && !order.dead && !order.bound,
      ({ orderId, seller }, dice, chain) => {
        const { key, holder } = assetOf(dice, chain);
        const nftId = seller === null && key !== NAME ? key : undefined;
        return actor(dice, seller ?? holder).kit.market.accept({ orderId, nftId, minAmount: "0" });
      },
    ),
  },
  buy: {
    weight: 4,
    refusals: [...TRADING, "NOT_BUYER", "AUCTION_NOT_ENDED", "OFFER_NOT_ACCEPTED"],
    run: onOrder(
      (order) => !order.dead && (order.way === "sale" || (order.bound && order.way.endsWith("Soft"))),
      ({ orderId, seller, buyer, price }, dice) =>
        (buyer ? actor(dice, buyer) : other(dice, seller)).kit.market.buy({ orderId, maxAmount: price }),
    ),
  },
  settle: {
    weight: 5,
    refusals: [...TRADING, "AUCTION_NOT_ENDED"],
    run: onOrder(
      (order) => order.way === "auctionEscrow" && order.bound,
      ({ orderId }, dice) => anyUser(dice).kit.market.settle({ orderId }),
    ),
  },
  cancel: {
    weight: 1,
    refusals: ["NOT_ORDER_OWNER", "ORDER_BOUND"],
    run: onOrder(
      () => true,
      ({ orderId, maker, seller }, dice) => actor(dice, dice.escrowed ? maker : seller).kit.market.cancel({ orderId }),
    ),
  },
  void: {
    weight: 2,
    refusals: ["ORDER_ALIVE"],
    run: onOrder(
      (order) => order.dead,
      ({ orderId }, dice) => anyUser(dice).kit.market.voidOrders({ orderId }),
    ),
  },
  cancelAll: { weight: 1, refusals: [], run: (dice) => anyUser(dice).kit.market.cancelAll({}) },
  claim: {
    weight: 2,
    refusals: ["ITEM_NOT_FOUND"],
    run(dice, chain) {
      const item = pick(chain.inbox, dice.target);
      return item && actor(dice, item.recipient).kit.inbox.claim({ ids: [item.id] });
    },
  },
  transfer: {
    weight: 1,
    refusals: ["PAUSED", "NFT_NOT_FOUND"],
    run(dice, chain, model) {
      const { key, holder } = assetOf(dice, chain);
      const from = accountOf(holder) as TestAccount;
      const to = users[holder === users[0].address ? 1 : 0].address;
      if (chain.inbox.some(({ nftId }) => nftId === key)) return undefined;
      const moving: Promise<unknown> =
        key === NAME
          ? from.kit.names.move({ name: NAME, to })
          : rawTransaction(
              from,
              `let nft <- signer.storage.borrow<auth(NonFungibleToken.Withdraw) &DevNFT.Collection>(from: /storage/devNft)!.withdraw(withdrawID: ${key})
              getAccount(${to}).capabilities.borrow<&DevNFT.Collection>(/public/devNft)!.deposit(token: <-nft)`,
            );
      return moving.then(() => void (model.owners[key] = to));
    },
  },
  banOrPause: {
    weight: 1,
    refusals: [],
    run(dice, _, model) {
      if (model.lift) return undefined;
      const { admin, tenants } = net.admin.kit;
      const ban = { tenant: "find", users: [anyUser(dice).address] };
      model.lift = dice.amount % 2 ? () => tenants.unban(ban) : () => admin.setState({ state: "running" });
      return dice.amount % 2 ? tenants.ban(ban) : admin.pause({});
    },
  },
  lift: {
    weight: 7,
    refusals: [],
    run(_dice, _chain, model) {
      const { lift } = model;
      model.lift = undefined;
      return lift?.();
    },
  },
  jump: { weight: 2, refusals: [], run: (dice) => net.advanceTime({ days: dice.wild ? 8 : 1 }).then(() => undefined) },
};

const step = fc.record({
  action: fc.constantFrom(...Object.entries(ACTIONS).flatMap(([name, { weight }]) => Array<string>(weight).fill(name))),
  target: fc.nat(999),
  user: fc.nat(11),
  amount: fc.integer({ min: 1, max: 60 }),
  escrowed: fc.nat(2).map((die) => die > 0),
  wild: fc.nat(7).map((die) => die === 0),
});

/** Only a sale moves wealth from one user to another. */
function follow(model: Model, receipt: Receipt, before: Chain): void {
  for (const { orderId, seller, buyer, price, payments, name, nftId } of eventsOf(receipt, "FindMarket.Sold")) {
    const key = name ?? String(nftId);
    expect(seller).toBe(model.owners[key]);
    expect(before.orders.find((order) => order.orderId === String(orderId))).toMatchObject({ dead: false });
    expect(sum(payments.map(({ amount }) => amount))).toBe(toUnits(price));
    model.owners[key] = buyer;
    model.wealth[buyer] -= toUnits(price);
    for (const { receiver, amount } of payments) model.wealth[receiver ?? "treasury"] += toUnits(amount);
  }
  for (const { id } of eventsOf(receipt, "FindInbox.Held")) model.claims.add(String(id));
  for (const { id } of eventsOf(receipt, "FindInbox.Claimed")) model.claims.delete(String(id));
}

function expectInvariants(chain: Chain, model: Model, start: Chain): void {
  const total = (of: Chain) => Object.values(wealthOf(of)).reduce((all, part) => all + part);
  expect([chain.supply, total(chain)]).toEqual([start.supply, total(start)]);
  expect(wealthOf(chain)).toEqual(model.wealth);
  for (const { way, buyer, price, escrow } of chain.orders) {
    expect(toUnits(escrow)).toBe(way.endsWith("Escrow") && buyer !== null ? toUnits(price) : 0n);
  }
  expect(new Set(chain.inbox.map(({ id }) => id))).toEqual(model.claims);
  expect([...chain.holdings].sort()).toEqual(Object.entries(model.owners).sort());
}

/** While paused and banned, each user closes their own orders and empties their inbox. */
async function withdrawEverything(chain: Chain): Promise<void> {
  await net.admin.kit.tenants.ban({ tenant: "find", users: users.map(({ address }) => address) });
  if ((await net.kit.admin.state()) !== "paused") await net.admin.kit.admin.pause({});
  for (const user of users) {
    const orderIds = chain.orders
      .filter(({ buyer, maker }) => (buyer ?? maker) === user.address)
      .map(({ orderId }) => orderId);
    if (orderIds.length > 0) await user.kit.market.voidOrders({ orderIds });
  }
  await Promise.all(users.map(claimAll));
}

test(
  "random trading conserves money and assets, and leaves nothing stuck",
  async () => {
    const snapshot = await net.snapshot();
    const start = await readChain(net, users, NAME);
    const seen = { succeeded: 0, refused: 0, sales: 0, outbids: 0, held: 0 };

    const property = fc.asyncProperty(fc.infiniteStream(step), async (steps) => {
      await net.restore(snapshot);
      const model: Model = { wealth: wealthOf(start), owners: Object.fromEntries(start.holdings), claims: new Set() };
      let chain = start;
      for (let taken = 0; taken < STEPS;) {
        const { action, ...dice } = steps.next().value as Dice & { action: string };
        const running = ACTIONS[action].run(dice, chain, model);
        if (running === undefined) continue;
        taken += 1;
        const outcome = await running.catch((error: unknown) => {
          if (error instanceof FindKitError && ACTIONS[action].refusals.includes(error.code)) return "refused" as const;
          throw error;
        });
        seen[outcome === "refused" ? "refused" : "succeeded"] += 1;
        if (typeof outcome === "object") {
          follow(model, outcome, chain);
          seen.sales += eventsOf(outcome, "FindMarket.Sold").length;
          seen.outbids += eventsOf(outcome, "FindMarket.BidPlaced").filter(({ outbid }) => outbid !== null).length;
          seen.held += eventsOf(outcome, "FindInbox.Held").length;
        }
        chain = await readChain(net, users, NAME);
        expectInvariants(chain, model, start);
      }

      await withdrawEverything(chain);
      const end = await readChain(net, users, NAME);
      expect([end.orders, end.inbox]).toEqual([[], []]);
      expectInvariants(end, { ...model, claims: new Set() }, start);
    });
    // Shrinking would replay hundreds of transactions for each attempt.
    await fc.assert(property, { seed: SEED, numRuns: RUNS, unbiased: true, endOnFailure: true });

    expect(seen.succeeded).toBeGreaterThan(0.6 * STEPS * RUNS);
    for (const count of [seen.refused, seen.sales, seen.outbids, seen.held]) expect(count).toBeGreaterThan(RUNS);
  },
  120_000 * RUNS,
);
