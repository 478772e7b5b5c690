import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import { lazily } from "../../client/seam/lazily";
import { served } from "../../client/seam/served";
import * as cadence from "../../generated/names";
import { normalizeName } from "../../values/name";
import { DOLLAR_TOKEN } from "../../values/token";
import type { QuoteOptions } from "./options";

/** What registering or renewing a name costs now. */
export const quote = served(
  async (client: Client, options: QuoteOptions & ReadOptions): Promise<cadence.Quote> => {
    const { name, years = 1, token = DOLLAR_TOKEN } = options;
    return query(client, cadence.getQuote, { name: normalizeName(name), years, token }, options);
  },
  lazily(() => import("./publicFind/prices").then(({ quote }) => quote)),
);

export const prices = served(
  (client: Client, options?: ReadOptions): Promise<cadence.Prices> => query(client, cadence.getPrices, {}, options),
  lazily(() => import("./publicFind/prices").then(({ prices }) => prices)),
);
