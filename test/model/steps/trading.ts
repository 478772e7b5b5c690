import type { TestAccount } from "../../../src/tools/testing";
import { all, holderOf, isName, NEVER, type Order } from "../model";
import { deadReason, isAlive, isAuction, isBound, isEscrowed, isOffer } from "../rules";
import {
  accountOf,
  anyone,
  isWild,
  type Kind,
  may,
  must,
  onLoading,
  onLooking,
  onWithdrawing,
  type Refusal,
  rightful,
  type Scene,
  type Step,
  stranger,
  whilePaused,
} from "../scene";
import { atHand, describe } from "./assets";
import { jumpTo } from "./halts";
import { register, unlessLive } from "./names";
import { auction, list, offer, RESERVE, unlessHolder } from "./opening";

export const about = ({ id, way, asset }: Order): string => `${way} ${id} of ${describe(asset)}`;

export function liveOrder({ model, dice }: Scene, fits: (order: Order) => boolean): Order | undefined {
  return dice.pick(all(model.orders).filter((order) => isAlive(model, order) && fits(order)));
}

/** Plans a step on a live order that fits it, or now and then on any order. */
export function onOrder(
  fits: (order: Order, scene: Scene) => boolean,
  act: (scene: Scene, order: Order) => Step | undefined,
): Kind["plan"] {
  return (scene) => {
    const wild = isWild(scene) ? scene.dice.pick(all(scene.model.orders)) : undefined;
    const order = wild ?? liveOrder(scene, (each) => fits(each, scene));
    return order && act(scene, order);
  };
}

/** The asset's code runs only for an order that is not dead without it. */
export function onChecking(scene: Scene, order: Order): Refusal[] {
  return deadReason(scene.model, order) === null ? onLooking(scene, order.asset) : [];
}

function onTrading(scene: Scene, order: Order): Refusal[] {
  const isDead = !isAlive(scene.model, order);
  return [...whilePaused(scene), ...must(isDead, "the order is dead", "ORDER_DEAD"), ...onChecking(scene, order)];
}

function onBuying(scene: Scene, { address }: TestAccount, order: Order): Refusal[] {
  return [
    ...onTrading(scene, order),
    ...must(address === order.seller, "it is their own", "OWN_ORDER"),
    ...must(scene.model.banned.has(address), "the buyer is banned", "BANNED"),
  ];
}

export function bid(
  scene: Scene,
  order: Order,
  by = isOffer(order) ? rightful(scene, order.maker) : stranger(scene, order.seller),
  more = 1 + scene.dice.roll(60),
): Step {
  const amount = String(Math.ceil(Number(order.price)) + more);
  const nft = order.asset === null || isName(order.asset) ? undefined : order.asset;
  const isStuck = nft?.isLocked === true || onLoading(scene, order.asset).length > 0;
  return {
    kind: isOffer(order) ? "raise" : (order.buyer ?? by.address) === by.address ? "bid" : "outbid",
    by,
    about: `${amount} in ${about(order)}`,
    refusals: [
      ...onBuying(scene, by, order),
      ...may(isAuction(order) && isStuck, "the NFT cannot be withdrawn", "NFT_LOCKED"),
      ...must(order.way === "sale", "a sale takes no bids", "WRONG_WAY"),
      ...must(scene.model.now >= order.endsAt, "the auction has ended", "AUCTION_ENDED"),
      ...must(isOffer(order) && by.address !== order.maker, "the offer is another's", "NOT_ORDER_OWNER"),
      ...must(isOffer(order) && order.boundAt !== NEVER, "the offer is accepted", "ORDER_BOUND"),
    ],
    run: (sending) => by.kit.market.bid({ orderId: order.id, amount, ...sending }),
  };
}

function accept(scene: Scene, order: Order): Step | undefined {
  const { world, model, dice } = scene;
  const asset = order.asset ?? dice.pick(atHand(scene, world.types.dev));
  if (!asset) return undefined;
  const by = rightful(scene, order.seller ?? holderOf(model, asset));
  const nftId = isName(asset) ? undefined : asset.id;
  return {
    kind: isEscrowed(order) ? "acceptEscrowed" : "acceptSoft",
    by,
    about: about(order),
    refusals: [
      ...onTrading(scene, order),
      ...unlessHolder(scene, by, asset),
      ...(isName(asset) ? unlessLive(scene, asset) : onLooking(scene, asset)),
      ...(isEscrowed(order) ? onWithdrawing(scene, asset) : []),
      ...must(!isOffer(order), "it is no offer", "WRONG_WAY"),
      ...must(order.boundAt !== NEVER, "it has its buyer and seller", "ORDER_BOUND"),
      ...must(by.address === order.maker, "it is their own", "OWN_ORDER"),
      ...must(model.banned.has(by.address), "the seller is banned", "ORDER_DEAD"),
    ],
    run: (sending) => by.kit.market.accept({ orderId: order.id, nftId, minAmount: "0", ...sending }),
  };
}

function kindOfPurchase({ way, asset }: Order): string {
  if (way === "sale") return asset !== null && isName(asset) ? "buyName" : "buy";
  return way === "offerSoft" ? "payOffer" : "payAuction";
}

function buy(scene: Scene, order: Order): Step {
  const by = order.buyer === null ? stranger(scene, order.seller) : rightful(scene, order.buyer);
  return {
    kind: kindOfPurchase(order),
    by,
    about: about(order),
    refusals: [
      ...onBuying(scene, by, order),
      ...onWithdrawing(scene, order.asset),
      ...must(isEscrowed(order), "it is paid from escrow", "WRONG_WAY"),
      ...must((order.buyer ?? by.address) !== by.address, "it is another's to pay", "NOT_BUYER"),
      ...must(order.way === "auctionSoft" && scene.model.now < order.endsAt, "it still runs", "AUCTION_NOT_ENDED"),
      ...must(order.way === "offerSoft" && order.boundAt === NEVER, "it is not accepted", "OFFER_NOT_ACCEPTED"),
    ],
    run: (sending) => by.kit.market.buy({ orderId: order.id, maxAmount: order.price, ...sending }),
  };
}

function settle(scene: Scene, order: Order): Step {
  const by = anyone(scene);
  return {
    kind: "settle",
    by,
    about: about(order),
    refusals: [
      ...onTrading(scene, order),
      ...onWithdrawing(scene, order.asset),
      ...must(scene.model.now < order.endsAt, "no auction has ended", "AUCTION_NOT_ENDED"),
      ...must(order.way !== "auctionEscrow", "it holds no winning bid", "WRONG_WAY"),
    ],
    run: (sending) => by.kit.market.settle({ orderId: order.id, ...sending }),
  };
}

const isOpenAuction = (order: Order, { model }: Scene) => isAuction(order) && model.now < order.endsAt;
const isOpenOffer = (order: Order) => isOffer(order) && order.boundAt === NEVER;
const isDue =
  (way: string) =>
  (order: Order, { model }: Scene) =>
    order.way === way && isBound(model, order);
const isSaleOf = (name: boolean) => (order: Order) => order.way === "sale" && (order.generation !== null) === name;
const bidding = onOrder(isOpenAuction, bid);
const accepting = (way: string) => onOrder((order) => order.way === way && isOpenOffer(order), accept);

/** Leads up to an auction that is won, and then waits until `dueAt`. */
export function towardsWin(scene: Scene, escrowed: boolean, dueAt: (order: Order) => number): Step | undefined {
  const fits = (order: Order) => isAuction(order) && isEscrowed(order) === escrowed;
  const won = liveOrder(scene, (order) => fits(order) && order.boundAt !== NEVER);
  if (won) return jumpTo(scene, dueAt(won));
  const open = liveOrder(scene, fits);
  return open ? bid(scene, open, undefined, RESERVE) : auction(scene, escrowed);
}

export const tradingKinds: Record<string, Kind> = {
  bid: { weight: 12, plan: bidding, leadUp: auction },
  outbid: {
    weight: 6,
    plan: onOrder((order, scene) => isOpenAuction(order, scene) && order.buyer !== null, bid),
    leadUp: (scene) => bidding(scene) ?? auction(scene),
  },
  raise: { weight: 2, plan: onOrder(isOpenOffer, bid), leadUp: offer },
  acceptEscrowed: { weight: 4, plan: accepting("offerEscrow"), leadUp: (scene) => offer(scene, true) },
  acceptSoft: { weight: 3, plan: accepting("offerSoft"), leadUp: (scene) => offer(scene, false) },
  buy: { weight: 4, plan: onOrder(isSaleOf(false), buy), leadUp: list },
  buyName: {
    weight: 3,
    plan: onOrder(isSaleOf(true), buy),
    leadUp(scene) {
      const { leases, now } = scene.model;
      const lease = all(leases).find(({ holder, validUntil }) => now < validUntil && accountOf(scene, holder));
      return lease ? list(scene, lease) : register(scene);
    },
  },
  payOffer: {
    weight: 4,
    plan: onOrder(isDue("offerSoft"), buy),
    leadUp: (scene) => accepting("offerSoft")(scene) ?? offer(scene, false),
  },
  payAuction: {
    weight: 6,
    plan: onOrder(isDue("auctionSoft"), buy),
    leadUp: (scene) => towardsWin(scene, false, ({ boundAt }) => boundAt),
  },
  settle: {
    weight: 6,
    plan: onOrder(isDue("auctionEscrow"), settle),
    leadUp: (scene) => towardsWin(scene, true, ({ boundAt }) => boundAt),
  },
};
