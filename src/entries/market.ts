// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/market";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/market";

const acceptOptions: OptionNames = {
  names: "computeLimit cosigners minAmount nftId onStatus orderId payer signal timeout",
  spread: { orderIds: "orderId" },
};

const allowedActionsAssetOptions: OptionNames = {
  names: "id name type",
  spread: {
    ids: "id collection computeLimit cosigners dropId hidden onStatus payer signal timeout",
    names: "name addons claimant computeLimit cosigners credentials onStatus payer signal timeout",
    types: "type dropId from interval onError onStream signal stream",
  },
};

const allowedActionsOptions: OptionNames = {
  names: "asset signal tenant",
  spread: { assets: "asset", tenants: "tenant accounts blocked" },
  within: () => ({ asset: allowedActionsAssetOptions }),
};

const auctionDurationOptions: OptionNames = { names: "days hours minutes seconds" };

const auctionOptions: OptionNames = {
  names:
    "asset computeLimit cosigners duration escrowed extension minIncrement onStatus payer reservePrice signal startPrice startsAt tenant timeout token validFor validUntil",
  spread: {
    assets: "asset",
    escrow: "escrowed auction",
    tenants: "tenant accounts blocked",
    tokens: "token accounts assetTypes credit option rule users ways",
  },
  within: () => ({
    asset: allowedActionsAssetOptions,
    duration: auctionDurationOptions,
    extension: auctionDurationOptions,
    validFor: auctionDurationOptions,
  }),
};

const bidOptions: OptionNames = {
  names: "amount computeLimit cosigners onStatus orderId payer signal timeout",
  spread: { orderIds: "orderId" },
};

const bidsOptions: OptionNames = { names: "cursor limit signal user", spread: { users: "user" } };

const bookOptions: OptionNames = {
  names: "cursor limit signal tenant",
  spread: { tenants: "tenant accounts blocked" },
};

const buyOptions: OptionNames = {
  names: "computeLimit cosigners maxAmount onStatus orderId payer signal timeout",
  spread: { orderIds: "orderId" },
};

const buyBasketOptions: OptionNames = {
  names: "computeLimit cosigners maxAmount onStatus orderIds payer signal timeout token",
  unrelated: "orders",
  spread: { orderId: "orderIds", tokens: "token accounts assetTypes credit tenant users ways" },
};

const cancelOptions: OptionNames = {
  names: "computeLimit cosigners onStatus orderId orderIds payer signal timeout",
  unrelated: "orders",
};

const cancelAllOptions: OptionNames = { names: "computeLimit cosigners onStatus payer signal timeout" };

const readOptions: OptionNames = { names: "signal" };

const listFallingOptions: OptionNames = { names: "over to", within: () => ({ over: auctionDurationOptions }) };

const listOptions: OptionNames = {
  names:
    "asset computeLimit cosigners falling onStatus payer price reservedFor signal tenant timeout token validFor validUntil",
  spread: {
    assets: "asset",
    prices: "price",
    tenants: "tenant accounts blocked",
    tokens: "token accounts assetTypes credit option rule users ways",
  },
  within: () => ({ asset: allowedActionsAssetOptions, falling: listFallingOptions, validFor: auctionDurationOptions }),
};

const offerOptions: OptionNames = {
  names:
    "amount asset collection computeLimit cosigners escrowed holder onStatus payer signal tenant timeout token validFor validUntil",
  unrelated: "collecting",
  spread: {
    assets: "asset accounts",
    collections: "collection balances",
    escrow: "escrowed auction",
    holders: "holder category",
    tenants: "tenant accounts blocked",
    tokens: "token accounts assetTypes credit option rule users ways",
  },
  within: () => ({ asset: allowedActionsAssetOptions, validFor: auctionDurationOptions }),
};

const ordersOptions: OptionNames = { names: "cursor limit signal user", spread: { users: "user" } };

const ordersForOptions: OptionNames = {
  names: "asset collection cursor holder limit signal",
  unrelated: "collecting",
  spread: { assets: "asset accounts", collections: "collection balances", holders: "holder category" },
  within: () => ({ asset: allowedActionsAssetOptions }),
};

const quoteOptions: OptionNames = { names: "nftId orderId seller signal", spread: { orderIds: "orderId" } };

const relistOptions: OptionNames = {
  names:
    "computeLimit cosigners falling onStatus orderId payer price reservedFor signal tenant timeout token validFor validUntil",
  spread: {
    orderIds: "orderId",
    prices: "price addresses characters namespace",
    tenants: "tenant accounts blocked",
    tokens: "token accounts assetTypes credit option rule users ways",
  },
  within: () => ({ falling: listFallingOptions, validFor: auctionDurationOptions }),
};

const settleOptions: OptionNames = {
  names: "computeLimit cosigners onStatus orderId payer signal timeout",
  spread: { orderIds: "orderId" },
};

/** An escrowed offer is `sold` at once. A soft one gives its buyer 3 days to `buy`. */
export const accept: typeof source.accept = /* @__PURE__ */ checked(source.accept, { 1: acceptOptions });

/** The tokens in which a tenant takes new orders for this name, or for NFTs of this type, by way. */
export const allowedActions: typeof source.allowedActions = /* @__PURE__ */ checked(source.allowedActions, {
  1: allowedActionsOptions,
});

/** Starts an English auction. */
export const auction: typeof source.auction = /* @__PURE__ */ checked(source.auction, { 1: auctionOptions });

/** Bids in an auction, or raises the signer's own bid or offer. `amount` is the whole of it. */
export const bid: typeof source.bid = /* @__PURE__ */ checked(source.bid, { 1: bidOptions });

/** The auctions in which a user has the standing bid. */
export const bids: typeof source.bids = /* @__PURE__ */ checked(source.bids, { 1: bidsOptions });

/** A tenant's open orders, newest first. Dead ones stay, with their reason, until they are closed. */
export const book: typeof source.book = /* @__PURE__ */ checked(source.book, { 1: bookOptions });

/** Buys a direct sale, or pays for a soft auction won or a soft offer accepted. The signer needs no set-up. */
export const buy: typeof source.buy = /* @__PURE__ */ checked(source.buy, { 1: buyOptions });

/** Buys what is still for sale, and passes over the rest. If that costs more than `maxAmount`, it buys nothing. */
export const buyBasket: typeof source.buyBasket = /* @__PURE__ */ checked(source.buyBasket, { 1: buyBasketOptions });

/**
 * Delists a listing, retracts an offer, or rejects one for the signer's asset. Escrow goes back to its buyer. It also
 * takes back a winning bid that has not been settled by the auction's `refundableAt`.
 */
export const cancel: typeof source.cancel = /* @__PURE__ */ checked(source.cancel, { 1: cancelOptions });

/** Ends all of the signer's orders at flat cost. The escrow of their offers comes back with `voidOrders`. */
export const cancelAll: typeof source.cancelAll = /* @__PURE__ */ checked(source.cancelAll, { 1: cancelAllOptions });

/** Null for an order that is not open. */
export const get: typeof source.get = /* @__PURE__ */ checked(source.get, { 2: readOptions });

/** Null for an order that is not open. */
export const getMany: typeof source.getMany = /* @__PURE__ */ checked(source.getMany, { 2: readOptions });

/** Lists an NFT or a name for direct sale, in place of any earlier sale of it by the signer in that tenant. */
export const list: typeof source.list = /* @__PURE__ */ checked(source.list, { 1: listOptions });

/** Makes an offer for a name, for an NFT that `holder` has, or for any NFT of a `collection`. */
export const offer: typeof source.offer = /* @__PURE__ */ checked(source.offer, { 1: offerOptions });

/** The listings and offers that a user has made. */
export const orders: typeof source.orders = /* @__PURE__ */ checked(source.orders, { 1: ordersOptions });

/** The listings of an asset and the offers for it, in every tenant. */
export const ordersFor: typeof source.ordersFor = /* @__PURE__ */ checked(source.ordersFor, { 1: ordersForOptions });

/** Every share of an order's price, as it would be paid now. */
export const quote: typeof source.quote = /* @__PURE__ */ checked(source.quote, { 1: quoteOptions });

/** Lists a sale again, under a new id and on today's royalties and cuts. By default it keeps its price and buyer. */
export const relist: typeof source.relist = /* @__PURE__ */ checked(source.relist, { 1: relistOptions });

/** Completes an escrowed auction that has ended with a winner. Anyone may, for 7 days. */
export const settle: typeof source.settle = /* @__PURE__ */ checked(source.settle, { 1: settleOptions });

/** Closes orders that can no longer complete, and refunds them. Anyone may. */
export const voidOrders: typeof source.voidOrders = /* @__PURE__ */ checked(source.voidOrders, { 1: cancelOptions });
