import type { Client, ReadOptions } from "../../../client/client";
import { query } from "../../../client/reading/query";
import type { FindReportsRelatedAccount } from "../../../generated/accounts";
import * as cadence from "../../../generated/publicAccounts";

export function accountsOf(client: Client, user: string, options?: ReadOptions): Promise<FindReportsRelatedAccount[]> {
  return query(client, cadence.getRelatedAccounts, { user }, options);
}
