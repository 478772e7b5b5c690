import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import * as cadence from "../../generated/names";
import { normalizeName } from "../../values/name";
import { DOLLAR_TOKEN, type TokenName } from "../../values/token";

export interface QuoteOptions {
  name: string;
  /** 1 to 10. Default 1. */
  years?: number;
  /** Default "USD". */
  token?: TokenName;
}

/** What registering or renewing a name costs now. */
export async function quote(client: Client, options: QuoteOptions & ReadOptions): Promise<cadence.Quote> {
  const { name, years = 1, token = DOLLAR_TOKEN } = options;
  return query(client, cadence.getQuote, { name: normalizeName(name), years, token }, options);
}

export function prices(client: Client, options?: ReadOptions): Promise<cadence.Prices> {
  return query(client, cadence.getPrices, {}, options);
}
