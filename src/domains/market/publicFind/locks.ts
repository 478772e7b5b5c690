import type { Client, ReadOptions } from "../../../client/client";
import { withPublicFind } from "../../../client/parties";
import { query } from "../../../client/reading/query";
import { tryWithdraw } from "../../../generated/publicMarket";
import { hasCode } from "../../../values/error";
import type { IdInput } from "../../../values/id";

export async function cannotLeave(
  client: Client,
  nft: { holder: string; nftType: string; id: IdInput },
  options: ReadOptions,
): Promise<boolean> {
  try {
    await query(withPublicFind(client), tryWithdraw, nft, options);
    return false;
  } catch (error) {
    if (hasCode(error, "EXECUTION_FAILED")) return true;
    throw error;
  }
}
