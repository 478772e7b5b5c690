import type { Amount } from "../../values/amount";
import type { IdInput } from "../../values/id";
import type { User } from "../../values/name";
import type { Duration } from "../../values/time";
import type { TokenName } from "../../values/token";
import type { Asset, OrderOptions } from "./assets";
import type { SubjectOptions } from "./orders";

export interface ListOptions extends OrderOptions {
  asset: Asset;
  price: Amount;
  /** The only user who can buy it. Null is anyone. */
  reservedFor?: User | null;
  /** Lets the price fall in a straight line, and then stay. */
  falling?: { to: Amount; over: Duration };
}

export interface AuctionOptions extends OrderOptions {
  asset: Asset;
  startPrice: Amount;
  /** Below it there is no sale. By default the start price. */
  reservePrice?: Amount;
  /** By default a twentieth of the start price. */
  minIncrement?: Amount;
  /** From a minute to 90 days, counted from `startsAt` or else from the first bid. Default a day. */
  duration?: Duration;
  /** A bid always leaves at least this long. Default 5 minutes, at most a day. */
  extension?: Duration;
  startsAt?: Date;
  /** With false, no money is held and the winner has 3 days to pay. Default true, but not in DUC or FUT. */
  escrowed?: boolean;
}

export interface AcceptOptions {
  orderId: IdInput;
  /** For an offer on a whole collection: the NFT to give. */
  nftId?: IdInput;
  /** The least to keep after royalties and cuts. By default what `quote` gives now. */
  minAmount?: Amount;
}

export type RelistOptions = { orderId: IdInput } & Partial<Omit<ListOptions, "asset">>;

export type OfferOptions = SubjectOptions &
  OrderOptions & {
    amount: Amount;
    /** With false, no money is held, and the signer has 3 days to pay once it is accepted. Default true, but not in DUC or FUT. */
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

/** One order, or up to 100. */
export type Orders = { orderId: IdInput } | { orderIds: readonly IdInput[] };
