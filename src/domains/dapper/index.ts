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

/** Builds the payment of an order. Only a client that Dapper could sign for asks which token that is in. */
export async function buildBuy(
  client: Client,
  options: { orderId: IdInput; maxAmount: Amount } & ReadOptions,
): Promise<Built> {
  const plain = build(client, buy, options);
  const payee = mayBeDapper(client) ? await query(client, getPayee, options, options) : null;
  if (payee === null || !isDapperToken(payee.token)) return plain;
  return import("./purchases").then(({ fromSeller }) => fromSeller(client, { ...options, seller: payee.seller }));
}

function mayBeDapper({ network, contracts, signer, dapper }: Client): boolean {
  const isKey = signer !== null && typeof signer !== "function";
  return (dapper !== undefined || !isKey) && (network !== "emulator" || "DapperUtilityCoin" in contracts);
}
