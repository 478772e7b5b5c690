import type { Built } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { signerAddress, userFor } from "../../client/signing/users";
import type { Batch } from "../../client/writes/batchWrite";
import { FOREIGN_UNITS } from "../../client/writes/fit";
import { type Amount, fromUnits, toUnits } from "../../values/amount";
import { batchOf } from "../../values/changes";
import { FindKitError } from "../../values/error";
import type { IdInput } from "../../values/id";
import type { User } from "../../values/name";
import { toSeconds } from "../../values/time";
import { type Asset, isNft } from "./assets";
import type { AcceptOptions, AuctionOptions, BasketOptions, ListOptions, Orders, RelistOptions } from "./options";
import { type DeadReason, get, getMany, type Order, quote } from "./orders";

const ABORTING: readonly unknown[] = ["assetBroken", "assetLocked"] satisfies DeadReason[];

type AuctionTerms = Record<"startPrice" | "reservePrice" | "minIncrement", Amount> &
  Record<"duration" | "extension", number>;

export function auctionTerms(options: AuctionOptions): AuctionTerms {
  const { startPrice, reservePrice = startPrice, duration = { days: 1 }, extension = { minutes: 5 } } = options;
  return {
    startPrice,
    reservePrice,
    minIncrement: options.minIncrement ?? fromUnits(toUnits(startPrice) / 20n || 1n),
    duration: toSeconds(duration),
    extension: toSeconds(extension),
  };
}

/** An open sale, and the listing that is to take its place. */
export async function relisting(client: Client, options: RelistOptions & ReadOptions): Promise<[Order, ListOptions]> {
  const order = await get(client, options.orderId, options);
  if (order === null) throw new FindKitError("ORDER_NOT_FOUND", `Order ${options.orderId} is not open.`);
  if (order.way !== "sale")
    throw new FindKitError("WRONG_WAY", `Order ${order.orderId} is a ${order.way}, not a sale.`);
  const { price = order.price, token = order.token, tenant = order.tenant, reservedFor = order.reservedFor } = options;
  return [order, { ...options, asset: order.asset as Asset, price, token, tenant, reservedFor }];
}

export async function minAmountOf(client: Client, options: AcceptOptions & ReadOptions): Promise<Amount> {
  const proceeds = async (): Promise<Amount> => {
    const seller = options.nftId === undefined ? undefined : await signerAddress(client);
    return (await quote(client, { ...options, seller })).payments.at(-1)?.amount ?? "0";
  };
  return options.minAmount ?? proceeds();
}

export function holderOf(client: Client, { asset, holder }: { asset: Asset; holder?: User }): string {
  if (!isNft(asset)) return "";
  if (holder === undefined) throw new FindKitError("INVALID_ARGUMENT", "holder is missing. Say who has the NFT.");
  return userFor(client, holder);
}

type BuildOrders = (orderIds: readonly IdInput[]) => Built;

export async function basketOf(
  client: Client,
  options: BasketOptions & ReadOptions,
  build: BuildOrders,
): Promise<Batch<IdInput>> {
  const wanted = batchOf("orderIds", options.orderIds, 50);
  // The transaction skips what is dead, but cannot skip an NFT whose own code aborts.
  const orders = await getMany(client, wanted, options);
  const aborting = new Set(wanted.filter((_, at) => ABORTING.includes(orders[at]?.deadReason)));
  return {
    noun: "orders",
    items: wanted,
    unitsEach: FOREIGN_UNITS,
    stuck: "passOver",
    build: (some) => build(some.filter((id) => !aborting.has(id))),
  };
}

export function idsOf(options: Orders): readonly IdInput[] {
  return "orderIds" in options ? batchOf("orderIds", options.orderIds, 100) : [options.orderId];
}

export function closingOf(items: readonly IdInput[], build: BuildOrders): Batch<IdInput> {
  return { noun: "orders", items, unitsEach: FOREIGN_UNITS, stuck: "report", build };
}
