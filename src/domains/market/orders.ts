import type { Client, ReadOptions } from "../../client/client";
import { isolating, isScriptFailure } from "../../client/reading/isolate";
import { list, type Position } from "../../client/reading/pages";
import { query } from "../../client/reading/query";
import { lazily } from "../../client/seam/lazily";
import { served } from "../../client/seam/served";
import * as cadence from "../../generated/market";
import { hasCode } from "../../values/error";
import type { IdInput } from "../../values/id";
import { DEFAULT_TENANT, type Way } from "../../values/market";
import { normalizeName, normalizeOptionalUser, normalizeUser, type User } from "../../values/name";
import { type Asset, assetArguments, isNft, requireHolder } from "./assets";
import type { DeadReason, Order, QuoteOptions, SubjectOptions } from "./orderTypes";

export type * from "./orderTypes";

/** Null for an order that is not open. */
export const getMany = served(
  ownOrders,
  lazily(() => import("./publicFind/listings").then(({ ordersWithIds }) => ordersWithIds)),
);

async function ownOrders(
  client: Client,
  orderIds: readonly IdInput[],
  options?: ReadOptions,
): Promise<(Order | null)[]> {
  const load = async (ids: IdInput[], checkAsset: boolean): Promise<(Order | null)[]> =>
    (await query(client, cadence.getOrders, { orderIds: ids, checkAsset }, options)).map(
      (report) => report && toOrder(report),
    );
  return isolating(
    [...orderIds],
    (ids) => load(ids, true),
    async (id) => {
      const [order = null] = await load([id], false);
      return order && { ...order, deadReason: order.deadReason ?? (await faultOf(client, id, options)) };
    },
  );
}

/** For an order whose read has aborted. If the contracts find nothing wrong, it was the trial withdrawal. */
async function faultOf(client: Client, orderId: IdInput, options?: ReadOptions): Promise<DeadReason> {
  try {
    return ((await query(client, cadence.getDeadReason, { orderId }, options)) as DeadReason | null) ?? "assetLocked";
  } catch (error) {
    if (isScriptFailure(error)) return "assetBroken";
    throw error;
  }
}

/** Null for an order that is not open. */
export async function get(client: Client, orderId: IdInput, options?: ReadOptions): Promise<Order | null> {
  return (await getMany(client, [orderId], options))[0] ?? null;
}

/** A tenant's open orders, newest first. Dead ones stay, with their reason, until they are closed. */
export const book = list<{ tenant?: string }, Order>(
  served(
    (client, options, position) => pageOf(client, "tenant", options?.tenant ?? DEFAULT_TENANT, position, options),
    lazily(() => import("./publicFind/lists").then(({ wholeBook }) => wholeBook)),
  ),
);

/** The listings and offers that a user has made. */
export const orders = list<{ user: User }, Order>(
  served(
    (client, options, position) => pageOf(client, "maker", normalizeUser(options.user), position, options),
    lazily(() => import("./publicFind/lists").then(({ madeBy }) => madeBy)),
  ),
);

/** The auctions in which a user has the standing bid. */
export const bids = list<{ user: User }, Order>(
  served(
    (client, options, position) => pageOf(client, "bidder", normalizeUser(options.user), position, options),
    lazily(() => import("./publicFind/lists").then(({ ledBy }) => ledBy)),
  ),
);

/** The listings of an asset and the offers for it, in every tenant. */
export const ordersFor = list<SubjectOptions, Order>(
  served(
    async (client, options, position) => {
      const key = await subjectOf(client, options);
      return key === null ? { items: [], cursor: null } : pageOf(client, "subject", key, position, options);
    },
    lazily(() => import("./publicFind/lists").then(({ forAsset }) => forAsset)),
  ),
);

/** Every share of an order's price, as it would be paid now. */
export const quote = served(
  ownQuote,
  lazily(() => import("./publicFind/terms").then(({ sharesOf }) => sharesOf)),
);

async function ownQuote(client: Client, options: QuoteOptions & ReadOptions): Promise<cadence.Quote> {
  const { orderId, nftId } = options;
  const seller = normalizeOptionalUser(options.seller);
  const ask = (cautious: boolean): Promise<cadence.Quote> =>
    query(client, cadence.quoteOrder, { orderId, nftId, seller, cautious }, options);
  // A broken route in an artist's switchboard aborts a look at it. A cautious payer then pays the artist.
  return ask(false).catch((error: unknown) => (hasCode(error, "EXECUTION_FAILED") ? ask(true) : Promise.reject(error)));
}

/** The tokens in which a tenant takes new orders for this name, or for NFTs of this type, by way. */
export const allowedActions = served(
  ownWays,
  lazily(() => import("./publicFind/terms").then(({ allowedWays }) => allowedWays)),
);

async function ownWays(
  client: Client,
  options: { asset: Asset; tenant?: string } & ReadOptions,
): Promise<Partial<Record<Way, string[]>>> {
  const { asset, tenant = DEFAULT_TENANT } = options;
  const { name, nftType } = assetArguments(asset);
  const allowed = await query(client, cadence.getAllowedWays, { tenant, name, nftType }, options);
  for (const tokens of Object.values(allowed)) tokens.sort();
  return allowed;
}

async function subjectOf(client: Client, options: SubjectOptions & ReadOptions): Promise<string | null> {
  if ("collection" in options) {
    return (await query(client, cadence.getSubject, { nftType: options.collection, nftId: null, holder: "" }, options))
      .key;
  }
  const { asset, holder } = options;
  if (!isNft(asset)) return `@${normalizeName(asset.name)}`;
  return (
    await query(
      client,
      cadence.getSubject,
      { nftType: asset.type, nftId: asset.id, holder: normalizeUser(requireHolder(holder)) },
      options,
    )
  ).key;
}

async function pageOf(
  client: Client,
  kind: string,
  key: string,
  position: Position,
  options: ReadOptions,
): Promise<{ items: Order[]; cursor: bigint | null }> {
  const { items, cursor } = await query(client, cadence.getOrderIds, { list: kind, key, ...position }, options);
  return { items: (await getMany(client, items, options)).filter((order) => order !== null), cursor };
}

function toOrder({ assetType, nftId, name, deadReason, ...report }: cadence.OrderReport): Order {
  return {
    ...report,
    asset: name === null ? { type: assetType, id: nftId } : { name },
    deadReason: deadReason as DeadReason | null,
  };
}
