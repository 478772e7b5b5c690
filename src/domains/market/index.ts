export type { Auction, FallingPrice, FindPayoutPayment as Payment, Quote } from "../../generated/market";
export type { Asset, OrderOptions } from "./assets";
export * from "./buying";
export * from "./closing";
export type { AcceptOptions, AuctionOptions, BasketOptions, ListOptions, OfferOptions, Orders } from "./options";
export * from "./orders";
export * from "./selling";
