import type { TestAccount } from "../../src/tools/testing";
import { DAY } from "../support";
import type { Episode } from "./episode";
import { all, holderOf, isName, type Order } from "./model";
import { expiresAt, hasClaims, isEscrowed, refundableAt } from "./rules";
import { accountOf, onLoading, onWithdrawing, type Scene } from "./scene";
import { atHand } from "./steps/assets";
import { voidOrder } from "./steps/closing";
import { jumpTo, setBanned, setHalt } from "./steps/halts";
import { breakReceiver, setBroken, setEmpty, setViews } from "./steps/hostile";
import { claim, inboxOf } from "./steps/inbox";
import { auctionBy, RESERVE } from "./steps/opening";
import { buy, complete, launchWith, onSale, open, soundAt, takeBack } from "./steps/packs";
import { bid, liveOrder } from "./steps/trading";

/** An auction runs for a day, and its winner has the asset or the money two days after that. */
const LONGEST_WAIT = 3 * DAY;

const isRacked = ({ world }: Scene, { asset }: Order) =>
  asset !== null && !isName(asset) && asset.type === world.types.racked;

/** Leaves honest users with a hostile pack and a bid on a hostile NFT if it can, and then breaks all that can break. */
async function turnHostile(episode: Episode): Promise<void> {
  const { scene } = episode;
  const { world, model } = scene;
  await episode.take(setHalt(scene, "paused", false));
  await episode.take(setHalt(scene, "stopped", false));
  await episode.take(setBanned(scene, [...model.banned], false));
  await episode.take(setBroken(scene, world.author, false));
  await episode.take(setViews(scene, false));

  const [auctioned, packed] = atHand(scene, world.types.racked).filter(({ isLocked }) => !isLocked);
  if (!onSale(scene).some(({ isMixed }) => isMixed)) await episode.take(packed && launchWith(scene, packed));
  const drop = onSale(scene).find(({ isMixed }) => isMixed);
  await episode.take(drop && buy(scene, drop, world.fan));

  const seller = auctioned && accountOf(scene, holderOf(model, auctioned));
  await episode.take(seller && auctionBy(scene, true, auctioned, seller));
  // The kit refuses a bid on an NFT that is stuck already.
  const takesBids = (each: Order) => model.now < each.endsAt && onWithdrawing(scene, each.asset).length === 0;
  const order = liveOrder(scene, (each) => each.way === "auctionEscrow" && isRacked(scene, each) && takesBids(each));
  const bidder = world.honest.find(({ address }) => address !== order?.seller);
  await episode.take(order && bid(scene, order, bidder, RESERVE));

  for (let step = breakReceiver(scene); step; step = breakReceiver(scene)) await episode.take(step);
  await episode.take(setBroken(scene, world.author, true));
  await episode.take(setEmpty(scene, true));
}

/** With no help from the admin. Returns how many bids came back, on NFTs that cannot be withdrawn. */
async function reclaimBids(episode: Episode): Promise<number> {
  const { scene } = episode;
  const { world, model } = scene;
  const dueAt = (order: Order) => Math.min(refundableAt(model, order), expiresAt(model, order));
  const bids = all(model.orders)
    .filter((order) => isEscrowed(order) && order.buyer !== order.maker && onWithdrawing(scene, order.asset).length > 0)
    .sort((a, b) => dueAt(a) - dueAt(b));
  const start = model.now;
  let freed = 0;
  for (const order of bids) {
    const bidder = world.honest.find(({ address }) => address === order.buyer);
    if (!bidder) continue;
    await episode.take(jumpTo(scene, dueAt(order)));
    await episode.take({ ...voidOrder(scene, order, bidder), refusals: [] });
    freed += 1;
  }
  expect(model.now - start).toBeLessThanOrEqual(LONGEST_WAIT);
  return freed;
}

const ordersOf = ({ model }: Scene, { address }: TestAccount) =>
  all(model.orders).filter(({ maker, buyer }) => maker === address || buyer === address);
const dropsOf = ({ model }: Scene, { address }: TestAccount) =>
  all(model.drops).filter(({ creator }) => creator === address);
const packsOf = ({ model }: Scene, { address }: TestAccount) =>
  all(model.nfts).filter((nft) => nft.dropId !== undefined && holderOf(model, nft) === address);
const openingsOf = ({ model }: Scene, { address }: TestAccount) =>
  all(model.openings).filter(({ opener }) => opener === address);

async function emptyInbox(episode: Episode, user: TestAccount): Promise<void> {
  if (inboxOf(episode.scene, user.address).length > 0) await episode.take(claim(episode.scene, user.address, user));
}

async function voidAll(episode: Episode, orders: Order[], by: TestAccount): Promise<void> {
  const orderIds = orders.map(({ id }) => id);
  if (orderIds.length === 0) return;
  await episode.take({ kind: "void", by, run: (sending) => by.kit.market.voidOrders({ orderIds, ...sending }) });
}

async function withdraw(episode: Episode, by: TestAccount): Promise<void> {
  const { scene } = episode;
  await voidAll(episode, ordersOf(scene, by), by);
  // Packs can wait there too.
  await emptyInbox(episode, by);
  for (const drop of dropsOf(scene, by)) {
    if (soundAt(scene, `pool ${drop.id}`).length > 0) await episode.take(takeBack(scene, drop, by));
  }
  for (const pack of packsOf(scene, by)) await episode.take(open(scene, pack, by));
  for (const opening of openingsOf(scene, by)) await episode.take(complete(scene, opening, by));
  await emptyInbox(episode, by);
  const ids = inboxOf(scene, by.address).map(({ id }) => id);
  if (ids.length > 0) {
    await episode.take({ kind: "discard", by, run: (sending) => by.kit.inbox.discard({ ids, ...sending }) });
  }
}

/** Only an NFT that cannot be loaded may stay behind, and what a pool owes to other people's packs. */
function expectNothingLeft(scene: Scene, user: TestAccount): void {
  const drops = dropsOf(scene, user);
  const unclaimed = drops.filter(({ id }) => !hasClaims(scene.model, id));
  expect({
    orders: ordersOf(scene, user),
    inbox: inboxOf(scene, user.address),
    packs: packsOf(scene, user),
    undrawn: openingsOf(scene, user).filter(({ isDrawn }) => !isDrawn),
    undelivered: openingsOf(scene, user).flatMap(({ id }) => soundAt(scene, `opening ${id}`)),
    unsold: drops.filter(({ unsold }) => unsold > 0),
    pooled: unclaimed.flatMap(({ id }) => soundAt(scene, `pool ${id}`)),
  }).toEqual({ orders: [], inbox: [], packs: [], undrawn: [], undelivered: [], unsold: [], pooled: [] });
}

/** The hostile accounts' own money comes out too. */
async function emptyTheRest(episode: Episode): Promise<void> {
  const { scene } = episode;
  const { world, model } = scene;
  await voidAll(episode, all(model.orders), world.fan);
  await episode.take(setEmpty(scene, false));
  for (const user of world.users) await emptyInbox(episode, user);
  expect(all(model.orders)).toEqual([]);
  expect(all(model.inbox).filter(({ nft }) => onLoading(scene, nft).length === 0)).toEqual([]);
}

/** What honest users got past, so that a run can show that its ending was a hard one. */
export interface Overcome {
  bidsOnBrokenNfts: number;
  packsWithBrokenNfts: number;
}

/**
 * Every honest party gets everything out, while all hostile code is broken. Apart from bids on stuck NFTs, they
 * do so while paused and banned.
 */
export async function windDown(episode: Episode): Promise<Overcome> {
  const { scene } = episode;
  const { honest, users } = scene.world;
  await turnHostile(episode);
  const bidsOnBrokenNfts = await reclaimBids(episode);
  const everyone = users.map(({ address }) => address);
  await episode.take(setBanned(scene, everyone, true));
  await episode.take(setHalt(scene, "paused", true));
  for (const user of honest) await withdraw(episode, user);
  // Closing one user's auction can have refunded another into their inbox.
  for (const user of honest) await emptyInbox(episode, user);
  for (const user of honest) expectNothingLeft(scene, user);
  await emptyTheRest(episode);
  return { bidsOnBrokenNfts, packsWithBrokenNfts: honest.flatMap((user) => openingsOf(scene, user)).length };
}
