import { build, type Built } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import type { Receipt } from "../../client/sending/receipt";
import type { SendOptions } from "../../client/sending/send";
import { wholeWrite } from "../../client/writes/batchWrite";
import { servedWrite, write } from "../../client/writes/write";
import * as cadence from "../../generated/market";
import type { Amount } from "../../values/amount";
import { FindKitError } from "../../values/error";
import type { IdInput } from "../../values/id";
import { DOLLAR_TOKEN, isDapperToken } from "../../values/token";
import { buildBuy, type BuyOptions, buyToSend, purchaseIn } from "../dapper";
import { assetArguments, orderArguments } from "./assets";
import { sendBid, sendTrade, tradeWrite } from "./locks";
import type { BasketOptions, OfferOptions } from "./options";
import { boughtOrders, openedOrder, purchase } from "./results";
import { basketOf, holderOf } from "./terms";

/** Buys a direct sale, or pays for a soft auction won or a soft offer accepted. The signer needs no set-up. */
export const buy = servedWrite(
  tradeWrite(
    sendBuy,
    (client: Client, options: { orderId: IdInput; maxAmount: Amount }) => buildBuy(client, options),
    purchase,
  ),
  () => import("./publicFind/buying").then(({ buy }) => buy),
);

/** Buys what is still for sale, and passes over the rest. If that costs more than `maxAmount`, it buys nothing. */
export const buyBasket = servedWrite(
  wholeWrite(async (client, options: BasketOptions & ReadOptions) => {
    const { maxAmount, token = DOLLAR_TOKEN } = options;
    const buildBasket = await purchaseIn(client, token, cadence.buyBasket, options);
    return basketOf(client, options, (orderIds) => buildBasket({ orderIds, token, maxAmount }));
  }, boughtOrders),
  () => import("./publicFind/buying").then(({ buyBasket }) => buyBasket),
);

/** Bids in an auction, or raises the signer's own bid or offer. `amount` is the whole of it. */
export const bid = servedWrite(
  tradeWrite(sendBid, (client, options: { orderId: IdInput; amount: Amount }) => build(client, cadence.bid, options)),
  () => import("./publicFind/buying").then(({ bid }) => bid),
);

/** Makes an offer for a name, for an NFT that `holder` has, or for any NFT of a `collection`. */
export const offer = servedWrite(
  write((client, options: OfferOptions) => {
    const { amount, escrowed = !isDapperToken(options.token ?? "") } = options;
    const subject =
      "collection" in options
        ? { name: null, nftType: options.collection, nftId: null, holder: "" }
        : { ...assetArguments(options.asset), holder: holderOf(client, options) };
    // With no id, the transaction would offer for any NFT of the type.
    if (subject.nftId === undefined || ("asset" in options && subject.nftId === null)) {
      throw new FindKitError("INVALID_ARGUMENT", "asset.id is missing. For any NFT of a type, pass collection.");
    }
    return build(client, cadence.offer, { ...orderArguments(options), ...subject, amount, escrowed });
  }, openedOrder),
  () => import("./publicFind/buying").then(({ offer }) => offer),
);

async function sendBuy(client: Client, trade: BuyOptions & { built: Built }, options: SendOptions): Promise<Receipt> {
  return sendTrade(client, { ...trade, built: await buyToSend(client, trade.built, trade) }, options);
}
