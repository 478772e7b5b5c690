import { build } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { withParties } from "../../client/parties";
import { query } from "../../client/reading/query";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/admin";
import type { Amount } from "../../values/amount";
import { normalizeUser, type User } from "../../values/name";
import { type Duration, toSeconds } from "../../values/time";
import type { TokenName } from "../../values/token";

export interface RateSource {
  /** The account that publishes an `FTRegistry.RateSource`. */
  address: string;
  /** Such as "/public/flowRate". */
  path: string;
  /** An older rate is refused. */
  maxAge: Duration;
}

export interface TokenOptions {
  alias: string;
  /** The identifier of its vault's type. */
  type: string;
  /** How names are priced in it: "par" for a stablecoin. Without this it cannot pay for names. */
  rate?: "par" | RateSource;
}

/** Accepts a token, or changes its terms. For governance. */
export const setToken = write((client, { alias, type, rate }: TokenOptions) => {
  const source = rate === "par" ? undefined : rate;
  return build(client, cadence.setToken, {
    alias,
    type,
    forNames: rate !== undefined,
    // An incomplete source must be refused, not taken for par.
    rateAddress: source === undefined ? null : (source?.address ?? ""),
    ratePath: source?.path?.replace(/^\/public\//, ""),
    maxRateAge: source ? toSeconds(source.maxAge) : 0,
  });
});

export interface DapperOptions {
  /** The address that Dapper gave the operator. It is credited the treasury's part of each purchase. */
  merchant: string;
  /** FLOW from the signer for the merchant's storage credit, which pays for Dapper's users. Default "0". */
  credit?: Amount;
}

/** Accepts Dapper's DUC at par and its FUT on FLOW's terms, or changes the merchant. For governance. */
export const enableDapper = write((client, { merchant, credit = "0" }: DapperOptions) =>
  build(withParties(client), cadence.enableDapper, { merchant, credit }),
);

/** The merchant, its storage credit and Dapper's tokens. Null before `enableDapper`. */
export async function dapper(client: Client, options?: ReadOptions): Promise<cadence.DapperSetUp | null> {
  const setUp = await query(client, cadence.getDapper, {}, options);
  setUp?.tokens.sort();
  return setUp;
}

/**
 * Fixes what a FLOW is worth in dollars. For the treasurer.
 * Where FLOW has another rate source or none, this replaces it, which takes governance too.
 */
export const setFlowRate = write((client, { dollars }: { dollars: Amount }) =>
  build(client, cadence.setFlowRate, { dollarsPerFlow: dollars }),
);

/** Replaces the yearly prices of .find: dollars by the shortest length that each applies to. For the treasurer. */
export const setPrices = write((client, { prices }: { prices: Record<number, Amount> }) =>
  build(client, cadence.setPrices, { prices }),
);

/** Adds an add-on, or changes its price in dollars. For the treasurer. */
export const setAddonPrice = write((client, options: { addon: string; price: Amount }) =>
  build(client, cadence.setAddonPrice, options),
);

/** Sends collected fees to a user, by default the signer. For the treasurer. */
export const withdrawFees = write((client, { token, amount, to }: { token: TokenName; amount: Amount; to?: User }) =>
  build(client, cadence.withdrawFees, { token, amount, to: to === undefined ? null : normalizeUser(to) }),
);

/** The fees that wait for the treasurer, by token alias. */
export function fees(client: Client, options?: ReadOptions): Promise<Record<string, Amount>> {
  return query(client, cadence.getFees, {}, options);
}
