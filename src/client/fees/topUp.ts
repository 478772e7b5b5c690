import { parseAddress } from "../../values/address";
import { type Amount, fromUnits, toUnits } from "../../values/amount";
import { MAX_COMPUTE } from "../../values/compute";
import { FindKitError } from "../../values/error";
import type { Client, ReadOptions } from "../client";
import { request } from "../node/http";
import { overCapacity } from "../reports/flowErrors";
import { fundsOf } from "./funds";

/**
 * Flow's report of a failed transaction does not say what its payer lacks: it gives no balance, and a capacity of 0
 * once the fee of the whole limit is set aside. This asks, and gives the same error with a top-up that is enough.
 */
export async function withTopUp(
  client: Client,
  error: FindKitError,
  fee: Amount,
  { signal }: ReadOptions,
): Promise<FindKitError> {
  const { code, transactionId, cause } = error;
  const full = code === "STORAGE_FULL" ? overCapacity(String(cause)) : null;
  if (transactionId === null || (code !== "FEE_UNPAID" && full?.capacity !== 0n)) return error;
  try {
    const sent = await request<{ payer: string; gas_limit: string }>(client, `/v1/transactions/${transactionId}`, {
      signal,
    });
    const payer = parseAddress(sent.payer);
    if (full !== null && full.account !== payer) return error;
    const funds = await fundsOf(client, payer, { signal });
    const details = { transactionId, cause };
    if (full === null) {
      const topUp = funds.reserveFor(funds.storageUsed) + funds.feeOf(MAX_COMPUTE) - funds.balance;
      if (topUp <= 0n) return error;
      return new FindKitError(code, `${payer} cannot pay the fee. Send it ${fromUnits(topUp)} FLOW.`, details);
    }
    // It had at least nothing left. Beyond that it needs its reserve, the limit's fee, and what this failure cost.
    const topUp = funds.reserveFor(full.used) + funds.feeOf(Number(sent.gas_limit)) + toUnits(fee);
    const problem = `${payer} cannot hold ${full.used} bytes and the fee of ${sent.gas_limit} compute units.`;
    return new FindKitError(code, `${problem} Send it ${fromUnits(topUp)} FLOW.`, details);
  } catch {
    // What happened to the transaction matters more than the advice.
    return error;
  }
}
