import type { Client, ReadOptions } from "../../../client/client";
import { query } from "../../../client/reading/query";
import type { FindReportsRelatedAccount } from "../../../generated/accounts";
import * as portable from "../../../generated/portable";

export function accountsOf(client: Client, user: string, options?: ReadOptions): Promise<FindReportsRelatedAccount[]> {
  return query(client, portable.getRelatedAccounts, { user }, options);
}
