import type { Client, ReadOptions } from "../../../client/client";
import { withPublicFind } from "../../../client/parties";
import { query } from "../../../client/reading/query";
import * as cadence from "../../../generated/publicOrders";
import type { Token } from "../../../generated/tokens";
import type { Amount } from "../../../values/amount";

/** Its registry does not say what names cost: the contract itself takes FLOW at the oracle's rate, and DUC at par. */
export async function registered(client: Client, options?: ReadOptions): Promise<Token[]> {
  const tokens = await query(withPublicFind(client), cadence.getRegisteredTokens, {}, options);
  return tokens.map((token) => ({
    ...token,
    forNames: ["FLOW", "DUC"].includes(token.alias),
    atPar: token.alias === "DUC",
  }));
}

export function balanceOf(
  client: Client,
  args: { user: string; token: string },
  options: ReadOptions,
): Promise<Amount> {
  return query(withPublicFind(client), cadence.getTokenBalance, args, options);
}
