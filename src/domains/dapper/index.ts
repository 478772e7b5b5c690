// Chooses Dapper's form of a purchase on a findkit deployment. It is for other domains, and not on the kit.
import { build, type Built, type Transaction } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import { buy, getPayee } from "../../generated/market";
import type { Amount } from "../../values/amount";
import type { IdInput } from "../../values/id";
import { isDapperToken, type TokenName } from "../../values/token";

/** The way to build a purchase in `token`: as it is, or as the transaction of the same name in `dapper/`. */
export async function purchaseIn<Args>(
  client: Client,
  token: TokenName,
  plain: Transaction<Args>,
  options: ReadOptions,
): Promise<(args: Args) => Built> {
  const forDapper = isDapperToken(token)
    ? await import("./purchases").then(({ fromMerchant }) => fromMerchant(client, token, plain, options))
    : null;
  return forDapper ?? ((args) => build(client, plain, args));
}

/** Builds a purchase whose arguments name its token. */
export async function buildPurchase<Args extends { token: TokenName }>(
  client: Client,
  plain: Transaction<Args>,
  args: Args,
  options: ReadOptions,
): Promise<Built> {
  // Bad input is refused before any request.
  const built = build(client, plain, args);
  return isDapperToken(args.token) ? (await purchaseIn(client, args.token, plain, options))(args) : built;
}

export interface BuyOptions {
  orderId: IdInput;
  maxAmount: Amount;
}

/** Builds the payment of an order. That needs no node, unless the client was set up for Dapper. */
export async function buildBuy(client: Client, options: BuyOptions & ReadOptions): Promise<Built> {
  const plain = build(client, buy, options);
  return expectsDapper(client) ? inOrdersToken(client, plain, options) : plain;
}

/** What to send for a payment that `buildBuy` built. On a live network any wallet may turn out to be Dapper's. */
export async function buyToSend(client: Client, built: Built, options: BuyOptions & ReadOptions): Promise<Built> {
  const isUnasked = !expectsDapper(client) && !hasKey(client) && client.network !== "emulator";
  return isUnasked ? inOrdersToken(client, built, options) : built;
}

async function inOrdersToken(client: Client, plain: Built, options: BuyOptions & ReadOptions): Promise<Built> {
  const payee = await query(client, getPayee, options, options);
  if (payee === null || !isDapperToken(payee.token)) return plain;
  return import("./purchases").then(({ fromSeller }) => fromSeller(client, { ...options, seller: payee.seller }));
}

function expectsDapper(client: Client): boolean {
  return client.dapper !== undefined || (!hasKey(client) && "DapperUtilityCoin" in client.contracts);
}

function hasKey({ signer }: Client): boolean {
  return signer !== null && typeof signer !== "function";
}
