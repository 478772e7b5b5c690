import { build } from "../../client/cadence/source";
import type { ReadOptions } from "../../client/client";
import { eventOf, eventsOf } from "../../client/sending/receipt";
import { wholeWrite } from "../../client/writes/batchWrite";
import { FOREIGN_UNITS } from "../../client/writes/fit";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/market";
import type { Amount } from "../../values/amount";
import { batchOf } from "../../values/changes";
import { FindKitError } from "../../values/error";
import type { IdInput } from "../../values/id";
import { normalizeUser, type User } from "../../values/name";
import { DOLLAR_TOKEN, type TokenName } from "../../values/token";
import { type Asset, assetArguments, isNft, orderArguments, type OrderOptions } from "./assets";
import { sendBid, sendTrade, tradeWrite } from "./locks";
import { type DeadReason, getMany, type SubjectOptions } from "./orders";
import { openedOrder } from "./selling";

export type OfferOptions = SubjectOptions &
  OrderOptions & {
    amount: Amount;
    /** With false, no money is held, and the signer has 3 days to pay once it is accepted. Default true. */
    escrowed?: boolean;
  };

export interface BasketOptions {
  /** Up to 50 direct sales, all in `token`. On mainnet about 20 fit, and more are refused at no cost. */
  orderIds: readonly IdInput[];
  /** For all of them together. */
  maxAmount: Amount;
  /** Default "USD". */
  token?: TokenName;
}

const ABORTING: readonly unknown[] = ["assetBroken", "assetLocked"] satisfies DeadReason[];

/** Buys a direct sale, or pays for a soft auction won or a soft offer accepted. The signer needs no set-up. */
export const buy = tradeWrite(
  sendTrade,
  (client, options: { orderId: IdInput; maxAmount: Amount }) => build(client, cadence.buy, options),
  (receipt) => {
    const { price, payments } = eventOf(receipt, "FindMarket.Sold");
    return { price, payments };
  },
);

/** Buys what is still for sale, and passes over the rest. If that costs more than `maxAmount`, it buys nothing. */
export const buyBasket = wholeWrite(
  async (client, options: BasketOptions & ReadOptions) => {
    const { maxAmount, token = DOLLAR_TOKEN } = options;
    const wanted = batchOf("orderIds", options.orderIds, 50);
    // The transaction skips what is dead, but cannot skip an NFT whose own code aborts.
    const orders = await getMany(client, wanted, options);
    const aborting = new Set(wanted.filter((_, at) => ABORTING.includes(orders[at]?.deadReason)));
    return {
      noun: "orders",
      items: wanted,
      unitsEach: FOREIGN_UNITS,
      stuck: "passOver" as const,
      build: (some: readonly IdInput[]) => {
        const orderIds = some.filter((id) => !aborting.has(id));
        return build(client, cadence.buyBasket, { orderIds, token, maxAmount });
      },
    };
  },
  (receipt) => ({ bought: eventsOf(receipt, "FindMarket.Sold").map(({ orderId }) => orderId) }),
);

/** Bids in an auction, or raises the signer's own bid or offer. `amount` is the whole of it. */
export const bid = tradeWrite(sendBid, (client, options: { orderId: IdInput; amount: Amount }) =>
  build(client, cadence.bid, options),
);

/** Makes an offer for a name, for an NFT that `holder` has, or for any NFT of a `collection`. */
export const offer = write((client, options: OfferOptions) => {
  const { amount, escrowed = true } = options;
  const subject =
    "collection" in options
      ? { name: null, nftType: options.collection, nftId: null, holder: "" }
      : { ...assetArguments(options.asset), holder: holderOf(options) };
  // With no id, the transaction would offer for any NFT of the type.
  if (subject.nftId === undefined || ("asset" in options && subject.nftId === null)) {
    throw new FindKitError("INVALID_ARGUMENT", "asset.id is missing. For any NFT of a type, pass collection.");
  }
  return build(client, cadence.offer, { ...orderArguments(options), ...subject, amount, escrowed });
}, openedOrder);

function holderOf({ asset, holder }: { asset: Asset; holder?: User }): string {
  if (!isNft(asset)) return "";
  if (holder === undefined) throw new FindKitError("INVALID_ARGUMENT", "holder is missing. Say who has the NFT.");
  return normalizeUser(holder);
}
