import type { Client, ReadOptions } from "../../../client/client";
import { withParties } from "../../../client/parties";
import { query } from "../../../client/reading/query";
import { notOnPublicFind } from "../../../client/seam/refusal";
import { nameFor } from "../../../client/signing/users";
import type { Prices, Quote } from "../../../generated/names";
import * as cadence from "../../../generated/publicNames";
import { typeIn } from "../../../values/address";
import { quote as quoted } from "../../../values/error";
import type { TokenName } from "../../../values/token";
import type { QuoteOptions } from "../options";

/** Its contract sells names for FLOW, which its registry calls "Flow", and for Dapper's dollars. */
export function currencyOf(client: Client, token: TokenName = "FLOW"): "FLOW" | "DUC" {
  const { contracts } = withParties(client);
  if (["FLOW", "Flow", typeIn(contracts, "FlowToken", "Vault")].includes(token)) return "FLOW";
  if (["DUC", typeIn(contracts, "DapperUtilityCoin", "Vault")].includes(token)) return "DUC";
  throw notOnPublicFind(`Paying for a name in ${quoted(token)}`);
}

export async function quote(client: Client, options: QuoteOptions & ReadOptions): Promise<Quote> {
  const { name, years = 1, token } = options;
  const inFlow = currencyOf(client, token) === "FLOW";
  const cost = await query(client, cadence.getQuote, { name: nameFor(client, name), years, inFlow }, options);
  return { ...cost, premium: "0", token: inFlow ? "FLOW" : "DUC" };
}

export function prices(client: Client, options?: ReadOptions): Promise<Prices> {
  return query(client, cadence.getPrices, {}, options);
}
