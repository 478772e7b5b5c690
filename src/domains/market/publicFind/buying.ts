import { build } from "../../../client/cadence/source";
import { notOnPublicFind } from "../../../client/seam/refusal";
import { publicWholeWrite } from "../../../client/writes/publicBatch";
import { publicWrite } from "../../../client/writes/write";
import * as cadence from "../../../generated/publicMarket";
import type { Amount } from "../../../values/amount";
import { FindKitError } from "../../../values/error";
import type { IdInput } from "../../../values/id";
import { parsePublicOrderId } from "../../../values/publicOrder";
import { sendBid, sendTrade } from "../locks";
import type { BasketOptions, OfferOptions } from "../options";
import { boughtOrders, openedOrder, purchase } from "../results";
import { basketOf, holderOf } from "../terms";
import {
  buildOn,
  columnsOf,
  DEFAULT_TOKEN,
  escrowForName,
  openingArguments,
  publicTrade,
  subjectArguments,
} from "./trades";

export const buy = publicTrade(
  sendTrade,
  (client, { orderId, maxAmount }: { orderId: IdInput; maxAmount: Amount }) =>
    buildOn(client, orderId, [cadence.buyNft, cadence.buyName], { maxAmount }),
  purchase,
);

export const buyBasket = publicWholeWrite((client, options: BasketOptions) => {
  const { maxAmount, token = DEFAULT_TOKEN } = options;
  return basketOf(client, options, (orderIds) => {
    const keys = orderIds.flatMap((id) => parsePublicOrderId(id) ?? []);
    if (keys.some(({ market }) => !market.endsWith("Sale"))) {
      throw new FindKitError("WRONG_WAY", "A basket takes only direct sales.");
    }
    return build(client, cadence.buyBasket, { ...columnsOf(keys), token, maxAmount });
  });
}, boughtOrders);

export const bid = publicTrade(sendBid, (client, { orderId, amount }: { orderId: IdInput; amount: Amount }) =>
  buildOn(client, orderId, [cadence.bidNft, cadence.bidName], { amount }),
);

export const offer = publicWrite((client, options: OfferOptions) => {
  if ("collection" in options) throw notOnPublicFind("An offer on a whole collection");
  const { amount, escrowed = true } = options;
  const { name, ...nft } = subjectArguments(client, options.asset);
  const terms = { ...openingArguments(options), amount };
  if (name === null)
    return build(client, cadence.offerNft, { ...terms, ...nft, holder: holderOf(client, options), escrowed });
  if (escrowed) throw escrowForName();
  return build(client, cadence.offerName, { ...terms, name });
}, openedOrder);
