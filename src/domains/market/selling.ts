import { build, type Built } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { eventOf, eventsOf, type Receipt } from "../../client/sending/receipt";
import { signerAddress } from "../../client/signing/users";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/market";
import { type Amount, fromUnits, toUnits } from "../../values/amount";
import { FindKitError } from "../../values/error";
import type { IdInput } from "../../values/id";
import { normalizeOptionalUser, type User } from "../../values/name";
import { type Duration, toSeconds } from "../../values/time";
import { type Asset, assetArguments, orderArguments, type OrderOptions } from "./assets";
import { sendTrade, tradeWrite } from "./locks";
import { get, quote } from "./orders";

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
  /** With false, no money is held and the winner has 3 days to pay. Default true. */
  escrowed?: boolean;
}

export interface AcceptOptions {
  orderId: IdInput;
  /** For an offer on a whole collection: the NFT to give. */
  nftId?: IdInput;
  /** The least to keep after royalties and cuts. By default what `quote` gives now. */
  minAmount?: Amount;
}

export function openedOrder(receipt: Receipt): { orderId: bigint } {
  return { orderId: eventOf(receipt, "FindMarket.OrderOpened").orderId };
}

/** Lists an NFT or a name for direct sale, in place of any earlier sale of it by the signer in that tenant. */
export const list = write((client, options: ListOptions) => buildListing(client, options, null), openedOrder);

/** Lists a sale again, under a new id and on today's royalties and cuts. By default it keeps its price and buyer. */
export const relist = write(
  async (client, options: { orderId: IdInput } & Partial<Omit<ListOptions, "asset">> & ReadOptions) => {
    const order = await get(client, options.orderId, options);
    if (order === null) throw new FindKitError("ORDER_NOT_FOUND", `Order ${options.orderId} is not open.`);
    if (order.way !== "sale")
      throw new FindKitError("WRONG_WAY", `Order ${order.orderId} is a ${order.way}, not a sale.`);
    const {
      price = order.price,
      token = order.token,
      tenant = order.tenant,
      reservedFor = order.reservedFor,
    } = options;
    return buildListing(
      client,
      { ...options, asset: order.asset as Asset, price, token, tenant, reservedFor },
      order.orderId,
    );
  },
  openedOrder,
);

/** Starts an English auction. */
export const auction = write((client, options: AuctionOptions) => {
  const {
    startPrice,
    reservePrice = startPrice,
    duration = { days: 1 },
    extension = { minutes: 5 },
    escrowed = true,
  } = options;
  return build(client, cadence.auction, {
    ...orderArguments(options),
    ...assetArguments(options.asset),
    escrowed,
    startPrice,
    reservePrice,
    minIncrement: options.minIncrement ?? fromUnits(toUnits(startPrice) / 20n || 1n),
    duration: toSeconds(duration),
    extension: toSeconds(extension),
    startsAt: options.startsAt,
  });
}, openedOrder);

/** An escrowed offer is `sold` at once. A soft one gives its buyer 3 days to `buy`. */
export const accept = tradeWrite(
  sendTrade,
  async (client, options: AcceptOptions) => {
    const { orderId, nftId } = options;
    return build(client, cadence.acceptOffer, {
      orderId,
      nftId,
      minAmount: options.minAmount ?? (await proceedsOf(client, options)),
    });
  },
  (receipt) => ({ sold: eventsOf(receipt, "FindMarket.Sold").length > 0 }),
);

function buildListing(client: Client, options: ListOptions, replaces: bigint | null): Built {
  const { price, falling } = options;
  return build(client, cadence.list, {
    ...orderArguments(options),
    ...assetArguments(options.asset),
    price,
    reservedFor: normalizeOptionalUser(options.reservedFor ?? undefined),
    endPrice: falling && (falling.to ?? ""),
    duration: falling ? toSeconds(falling.over) : 0,
    replaces,
  });
}

async function proceedsOf(client: Client, options: AcceptOptions & ReadOptions): Promise<Amount> {
  const seller = options.nftId === undefined ? undefined : await signerAddress(client);
  return (await quote(client, { ...options, seller })).payments.at(-1)?.amount ?? "0";
}
