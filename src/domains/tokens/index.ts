import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import { lazily } from "../../client/seam/lazily";
import { served } from "../../client/seam/served";
import { userFor } from "../../client/signing/users";
import * as cadence from "../../generated/tokens";
import type { Amount } from "../../values/amount";
import type { User } from "../../values/name";
import type { TokenName } from "../../values/token";

export type { Token } from "../../generated/tokens";

const registered = served(
  (client: Client, options?: ReadOptions) => query(client, cadence.getTokens, {}, options),
  lazily(() => import("./publicFind/reads").then(({ registered }) => registered)),
);

const balanceOf = served(
  (client: Client, args: { user: string; token: string }, options: ReadOptions) =>
    query(client, cadence.getBalance, args, options),
  lazily(() => import("./publicFind/reads").then(({ balanceOf }) => balanceOf)),
);

/** The tokens that the deployment accepts, of which there are at most 64. */
export async function accepted(client: Client, options?: ReadOptions): Promise<cadence.Token[]> {
  const tokens = await registered(client, options);
  return tokens.sort((a, b) => a.alias.localeCompare(b.alias, "en"));
}

/** "0" for a user with no vault for the token. */
export async function balance(
  client: Client,
  options: { user: User; token: TokenName } & ReadOptions,
): Promise<Amount> {
  return balanceOf(client, { user: userFor(client, options.user), token: options.token }, options);
}
