import type { Client, ReadOptions } from "../../../client/client";
import { withPublicFind } from "../../../client/parties";
import { query } from "../../../client/reading/query";
import { notOnPublicFind } from "../../../client/seam/refusal";
import * as cadence from "../../../generated/publicOrders";
import { DEFAULT_TENANT } from "../../../values/market";

export async function hasBanned(
  client: Client,
  args: { tenant: string; user: string },
  options: ReadOptions,
): Promise<boolean> {
  if (args.tenant !== DEFAULT_TENANT) throw notOnPublicFind(`A tenant other than "${DEFAULT_TENANT}"`);
  return query(withPublicFind(client), cadence.isBannedByTenant, args, options);
}
