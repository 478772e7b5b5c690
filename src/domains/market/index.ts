export type { Auction, FallingPrice, FindPayoutPayment as Payment, Quote } from "../../generated/market";
export type { Asset, OrderOptions } from "./assets";
export * from "./buying";
export * from "./closing";
export * from "./orders";
export { accept, type AcceptOptions, auction, type AuctionOptions, list, type ListOptions, relist } from "./selling";
