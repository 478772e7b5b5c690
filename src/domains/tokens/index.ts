import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import * as cadence from "../../generated/tokens";
import type { Amount } from "../../values/amount";
import { normalizeUser, type User } from "../../values/name";
import type { TokenName } from "../../values/token";

export type { Token } from "../../generated/tokens";

/** The tokens that the deployment accepts, of which there are at most 64. */
export async function accepted(client: Client, options?: ReadOptions): Promise<cadence.Token[]> {
  const tokens = await query(client, cadence.getTokens, {}, options);
  return tokens.sort((a, b) => a.alias.localeCompare(b.alias, "en"));
}

/** "0" for a user with no vault for the token. */
export async function balance(
  client: Client,
  options: { user: User; token: TokenName } & ReadOptions,
): Promise<Amount> {
  return query(client, cadence.getBalance, { user: normalizeUser(options.user), token: options.token }, options);
}
