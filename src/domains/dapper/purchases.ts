import { build, type Built, type Transaction } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { withParties } from "../../client/parties";
import { query } from "../../client/reading/query";
import * as cadence from "../../generated/dapper";
import type { Address } from "../../values/address";
import type { Amount } from "../../values/amount";
import type { IdInput } from "../../values/id";
import type { TokenName } from "../../values/token";

/** Each takes the merchant, and then the arguments of the transaction that it stands for. */
const TWINS: Record<string, Transaction<never>> = {
  "market/buyBasket": cadence.buyBasket,
  "names/buyAddon": cadence.buyAddon,
  "names/register": cadence.register,
  "names/renew": cadence.renew,
};

/** Null where the alias is that of a token which is not forwarded. */
export async function fromMerchant<Args>(
  client: Client,
  token: TokenName,
  plain: Transaction<Args>,
  options: ReadOptions,
): Promise<((args: Args) => Built) | null> {
  const twin = TWINS[plain.name] as Transaction<Args & { merchant: Address }>;
  // `contracts.DapperMerchant` is the public .find's.
  const merchant = await query(client, cadence.getMerchant, { token }, options);
  return merchant && ((args) => build(withParties(client), twin, { ...args, merchant }));
}

export function fromSeller(client: Client, args: { seller: Address; orderId: IdInput; maxAmount: Amount }): Built {
  return build(withParties(client), cadence.buy, args);
}
