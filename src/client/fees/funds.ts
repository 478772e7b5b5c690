import type { Address } from "../../values/address";
import { toUnits } from "../../values/amount";
import { MAX_COMPUTE } from "../../values/compute";
import type { Client, ReadOptions } from "../client";
import { getFunds } from "../generated/fees";
import { query } from "../reading/query";

/** An account's FLOW, in units of 0.00000001, and its bytes. */
export interface Holdings {
  balance: bigint;
  storageUsed: bigint;
}

/** An account's holdings, with the network's prices of the moment. Amounts are in units of 0.00000001 FLOW. */
export interface Funds extends Holdings {
  minimumBalance: bigint;
  /** The fee of a transaction that uses so many compute units. */
  feeOf(units: number): bigint;
  /** The same without a surge. */
  usualFeeOf(units: number): bigint;
  /** The most compute units that an amount pays for, up to Flow's limit. */
  unitsFor(amount: bigint): number;
  /** What an account must keep in order to hold so many bytes. */
  reserveFor(bytes: bigint): bigint;
}

const ONE = 100_000_000n;
const MEGABYTE = 1_000_000n;

/** Asked each time, since the network raises its fees when it is busy. */
export async function fundsOf(client: Client, address: Address, options: ReadOptions = {}): Promise<Funds> {
  const found = await query(client, getFunds, { address }, options);
  const surge = toUnits(found.surgeFactor);
  const inclusion = toUnits(found.inclusionCost);
  const execution = toUnits(found.executionCost);
  const megabytesPerFlow = toUnits(found.megabytesPerFlow);
  const minimumBalance = toUnits(found.minimumBalance);
  // Rounded down at each step, as `FlowFees.computeFees` does. A compute unit is an effort of 0.00000001.
  const unsurged = (units: number): bigint => inclusion + (BigInt(units) * execution) / ONE;
  const feeOf = (units: number): bigint => (surge * unsurged(units)) / ONE;
  return {
    balance: toUnits(found.balance),
    storageUsed: found.storageUsed,
    minimumBalance,
    feeOf,
    usualFeeOf: surge > ONE ? unsurged : feeOf,
    unitsFor(amount) {
      let units = 0;
      for (let step = 2 ** 13; step >= 1; step /= 2) if (feeOf(units + step) <= amount) units += step;
      return Math.min(units, MAX_COMPUTE);
    },
    reserveFor(bytes) {
      const forBytes = megabytesPerFlow === 0n ? 0n : (bytes * ONE * ONE) / (MEGABYTE * megabytesPerFlow);
      return forBytes > minimumBalance ? forBytes : minimumBalance;
    },
  };
}
