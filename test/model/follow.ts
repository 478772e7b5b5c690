import { type EventData, type Receipt, toUnits } from "../../src";
import {
  addNft,
  all,
  type Asset,
  found,
  holderOf,
  isName,
  keyOf,
  type Model,
  NEVER,
  nftsAt,
  type Place,
  sum,
  transfer,
} from "./model";
import { hasClaims, isAlive } from "./rules";
import type { World } from "./world";

type Followers = { [Type in keyof EventData]?: (event: EventData[Type], model: Model, world: World) => void };

const secondsOf = (time: Date | null): number => (time === null ? NEVER : time.getTime() / 1000);

function assetOf(model: Model, type: string, id: bigint | null, name: string | null): Asset | null {
  if (name !== null) return found(model.leases, name);
  return id === null ? null : found(model.nfts, keyOf({ type, id }));
}

function pay(model: Model, payer: string, payments: { receiver: string | null; amount: string }[]): void {
  for (const { receiver, amount } of payments) transfer(model, payer, receiver, amount);
}

const market: Followers = {
  "FindMarket.OrderOpened"({ orderId, way, maker, seller, price, validUntil, assetType, nftId, name }, model) {
    const asset = assetOf(model, assetType, nftId, name);
    model.orders.set(orderId, {
      id: orderId,
      way,
      maker,
      seller,
      buyer: seller === maker ? null : maker,
      asset,
      hasSlot: asset !== null,
      generation: asset !== null && isName(asset) ? asset.generation : null,
      price,
      validUntil: secondsOf(validUntil),
      boundAt: NEVER,
      startsAt: NEVER,
      endsAt: NEVER,
      sweptAt: NEVER,
      isSoldElsewhere: false,
    });
  },
  "FindMarket.BidPlaced"({ orderId, buyer, price, validUntil, boundAt, details }, model) {
    Object.assign(found(model.orders, orderId), {
      buyer,
      price,
      validUntil: secondsOf(validUntil),
      boundAt: secondsOf(boundAt),
      startsAt: Number(details.startsAt ?? NEVER),
      endsAt: Number(details.endsAt ?? NEVER),
    });
  },
  "FindMarket.OfferAccepted"({ orderId, seller, nftId, validUntil }, model, { types }) {
    const order = found(model.orders, orderId);
    order.asset ??= assetOf(model, types.dev, nftId, null);
    Object.assign(order, { seller, validUntil: secondsOf(validUntil), boundAt: model.now });
  },
  "FindMarket.Sold"({ orderId, seller, buyer, price, payments, assetType, nftId, name }, model) {
    const order = found(model.orders, orderId);
    const asset = assetOf(model, assetType, nftId, name) as Asset;
    expect({ isAlive: isAlive(model, order), asset, seller, price, buyer, paid: toUnits(price) }).toEqual({
      isAlive: true,
      asset: order.asset,
      seller: holderOf(model, asset),
      price: order.price,
      buyer: order.buyer ?? buyer,
      paid: sum(payments.map(({ amount }) => amount)),
    });
    pay(model, buyer, payments);
    model.orders.delete(orderId);
    for (const other of all(model.orders)) other.isSoldElsewhere ||= other.asset === asset;
    if (isName(asset)) asset.holder = buyer;
    else asset.place = `account ${buyer}`;
  },
  "FindMarket.OrderClosed": ({ orderId }, model) => void model.orders.delete(orderId),
  "FindMarket.AllCancelled"({ account }, model) {
    for (const order of all(model.orders)) {
      if (order.maker === account) order.sweptAt = Math.min(order.sweptAt, model.now);
    }
  },
};

const inbox: Followers = {
  "FindInbox.Held"({ id, recipient, type, amount, nftId }, model) {
    const nft = nftId === null ? null : found(model.nfts, keyOf({ type, id: nftId }));
    if (nft !== null) {
      const opening = all(model.openings).find((each) => nft.place === `opening ${each.id}`);
      expect(recipient).toBe(opening?.opener ?? holderOf(model, nft));
      nft.place = `inbox ${recipient}`;
    }
    model.inbox.set(id, { id, recipient, amount, nft });
  },
  "FindInbox.Claimed"({ id }, model) {
    const { nft, recipient } = found(model.inbox, id);
    if (nft !== null) nft.place = `account ${recipient}`;
    model.inbox.delete(id);
  },
  "FindInbox.Discarded"({ id }, model) {
    const { nft } = found(model.inbox, id);
    if (nft !== null) model.nfts.delete(keyOf(nft));
    model.inbox.delete(id);
  },
};

// The steps themselves say who should then hold a name, and until when.
const names: Followers = {
  "FIND.Register"({ name, owner, generation }, model) {
    const lease = model.leases.get(name) ?? { name, holder: owner, generation, validUntil: 0 };
    model.leases.set(name, Object.assign(lease, { generation }));
  },
  "FIND.Moved": ({ name, generation }, model) => void (found(model.leases, name).generation = generation),
};

function leavePool(model: Model, dropId: bigint, keys: bigint[] | null, to: Place): void {
  for (const key of keys ?? []) {
    const nft = found(model.pooled, key);
    expect(nft.place).toBe(`pool ${dropId}`);
    nft.place = to;
    if (!found(model.drops, dropId).isMixed) addNft(model, nft);
  }
}

function seal(model: Model, { types }: World, dropId: bigint, packIds: bigint[] | null, holder: string): void {
  for (const id of packIds ?? []) addNft(model, { type: types.pack, id, dropId, place: `account ${holder}` });
  found(model.drops, dropId).unsold -= packIds?.length ?? 0;
}

const packs: Followers = {
  "FindPack.DropCreated"({ dropId, creator }, model) {
    model.drops.set(dropId, { id: dropId, creator, unsold: 0, isEnded: false, isMixed: false });
  },
  "FindPack.Filled"({ dropId, type, id, key }, model) {
    const place: Place = `pool ${dropId}`;
    const nft = model.nfts.get(keyOf({ type, id })) ?? addNft(model, { type, id, place });
    model.pooled.set(key as bigint, Object.assign(nft, { place }));
  },
  "FindPack.Launched"({ dropId, supply }, model) {
    Object.assign(found(model.drops, dropId), { unsold: supply, isMixed: supply === 1 });
  },
  "FindPack.Bought"({ dropId, buyer, packIds, payments }, model, world) {
    seal(model, world, dropId, packIds, buyer);
    pay(model, buyer, payments);
  },
  "FindPack.TakenBack"({ dropId, keys, packIds }, model, world) {
    const drop = found(model.drops, dropId);
    const isClaimed = hasClaims(model, dropId);
    // A creator who could pick NFTs would change the odds of a pack that is out.
    expect(isClaimed ? keys : packIds).toEqual([]);
    seal(model, world, dropId, packIds, drop.creator);
    leavePool(model, dropId, keys, `account ${drop.creator}`);
    Object.assign(drop, { isEnded: true, unsold: isClaimed ? drop.unsold : 0 });
  },
  "FindPack.Opened"({ dropId, packId, openingId }, model, { types }) {
    const pack = found(model.nfts, keyOf({ type: types.pack, id: packId }));
    model.openings.set(openingId, { id: openingId, dropId, opener: holderOf(model, pack) as string, isDrawn: false });
    model.nfts.delete(keyOf(pack));
  },
  "FindPack.Forfeited"({ dropId, packId }, model, { types }) {
    model.nfts.delete(keyOf({ type: types.pack, id: packId }));
    found(model.drops, dropId).unsold += 1;
  },
  "FindPackPool.Drawn"({ openingId, dropId, keys }, model) {
    found(model.openings, openingId).isDrawn = true;
    leavePool(model, dropId, keys, `opening ${openingId}`);
  },
  "FindPackPool.Delivered"({ openingId, keys }, model) {
    const place: Place = `opening ${openingId}`;
    for (const nft of (keys ?? []).map((key) => found(model.pooled, key))) {
      if (nft.place === place) nft.place = `account ${found(model.openings, openingId).opener}`;
    }
    if (nftsAt(model, place).length === 0) model.openings.delete(openingId);
  },
};

const collects: Followers = {
  "FindThoughtCollect.Collected"({ collector, nftId, payments }, model, { types }) {
    addNft(model, { type: types.thought, id: nftId, place: `account ${collector}` });
    pay(model, collector, payments);
  },
};

const FOLLOWERS = { ...market, ...inbox, ...names, ...packs, ...collects };

/** Brings the model up to date with one transaction. */
export function follow(world: World, model: Model, receipt: Receipt): void {
  for (const { type, data } of receipt.events) FOLLOWERS[type]?.(data as never, model, world);
}
