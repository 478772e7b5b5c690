import { build } from "../../../client/cadence/source";
import { dapperMerchant } from "../../../client/parties";
import { notOnPublicFind } from "../../../client/seam/refusal";
import { publicWholeWrite } from "../../../client/writes/publicBatch";
import { publicWrite } from "../../../client/writes/write";
import * as dapper from "../../../generated/publicDapper";
import * as cadence from "../../../generated/publicMarket";
import type { Amount } from "../../../values/amount";
import { FindKitError } from "../../../values/error";
import type { IdInput } from "../../../values/id";
import { parsePublicOrderId } from "../../../values/publicOrder";
import { isDapperToken } from "../../../values/token";
import { sendBid, sendTrade } from "../locks";
import type { BasketOptions, OfferOptions } from "../options";
import { boughtOrders, openedOrder, purchase } from "../results";
import { basketOf, holderOf } from "../terms";
import { escrowForDapper, isEscrowed, isPaidByDapper } from "./dapper";
import { withTrueOfferId } from "./offerId";
import {
  buildOn,
  columnsOf,
  DEFAULT_TOKEN,
  escrowForName,
  keyOf,
  openingArguments,
  publicTrade,
  subjectArguments,
} from "./trades";

export const buy = publicTrade(
  sendTrade,
  (client, { orderId, maxAmount }: { orderId: IdInput; maxAmount: Amount }) => {
    const forDapper = isPaidByDapper(client, keyOf(orderId));
    return buildOn(client, orderId, forDapper ? [dapper.buyNft, dapper.buyName] : [cadence.buyNft, cadence.buyName], {
      maxAmount,
    });
  },
  purchase,
);

export const buyBasket = publicWholeWrite((client, options: BasketOptions) => {
  const { maxAmount, token = DEFAULT_TOKEN } = options;
  return basketOf(client, options, (orderIds) => {
    const keys = orderIds.flatMap((id) => parsePublicOrderId(id) ?? []);
    if (keys.some(({ market }) => !market.endsWith("Sale"))) {
      throw new FindKitError("WRONG_WAY", "A basket takes only direct sales.");
    }
    const args = { ...columnsOf(keys), token, maxAmount };
    if (!isDapperToken(token)) return build(client, cadence.buyBasket, args);
    return build(client, dapper.buyBasket, { ...args, merchant: dapperMerchant(client) });
  });
}, boughtOrders);

export const bid = publicTrade(sendBid, (client, { orderId, amount }: { orderId: IdInput; amount: Amount }) => {
  const key = keyOf(orderId);
  const escrowed = key.market.endsWith("Escrow");
  if (escrowed && isPaidByDapper(client, key)) throw escrowForDapper();
  return buildOn(client, orderId, [escrowed ? cadence.bidNft : cadence.bidNftSoft, cadence.bidName], { amount });
});

const makeOffer = publicWrite((client, options: OfferOptions) => {
  if ("collection" in options) throw notOnPublicFind("An offer on a whole collection");
  const escrowed = isEscrowed(options);
  const { name, ...nft } = subjectArguments(client, options.asset);
  const terms = { ...openingArguments(options), amount: options.amount };
  const forNft = escrowed ? cadence.offerNft : cadence.offerNftSoft;
  if (name === null) return build(client, forNft, { ...terms, ...nft, holder: holderOf(client, options) });
  if (escrowed) throw escrowForName();
  return build(client, cadence.offerName, { ...terms, name });
}, openedOrder);

export const offer = withTrueOfferId(makeOffer);
