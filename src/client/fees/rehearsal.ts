import type { Address } from "../../values/address";
import { toUnits } from "../../values/amount";
import { FindKitError } from "../../values/error";
import { contractErrorCodes } from "../../values/generated/errorCodes";
import { asScript } from "../cadence/asScript";
import type { CadenceValue } from "../cadence/encode";
import type { Built } from "../cadence/source";
import type { Client, ReadOptions } from "../client";
import { runScript } from "../reading/script";
import type { Holdings } from "./funds";

const UNBOUNDED = 2n ** 64n;

/** A transaction, and the accounts that take part in it. */
export interface Intent {
  built: Built;
  payer: Address;
  authorizers: Address[];
}

/**
 * What the payer will hold once the transaction's body has run, before its fee. It is the error if a contract refuses
 * it, and null if a script cannot do what it does, such as making an account.
 */
export async function rehearse(
  client: Client,
  { built, payer, authorizers }: Intent,
  options: ReadOptions,
): Promise<Holdings | FindKitError | null> {
  // In this order: `balance` sees the script's own changes only once `storage.used` has had them written out.
  const result = `[getAccount(${payer}).storage.used.toString(), getAccount(${payer}).balance.toString()]`;
  try {
    const cadence = asScript(built.cadence, authorizers, { type: "[String]", expression: result });
    const [used, balance] = (await runScript(client, { ...built, cadence }, options)).value as { value: string }[];
    return { balance: toUnits(balance?.value ?? ""), storageUsed: BigInt(used?.value ?? "") };
  } catch (error) {
    if (!(error instanceof FindKitError) || error.code === "ABORTED") throw error;
    return contractErrorCodes.some((code) => code === error.code) ? error : null;
  }
}

/** The sum of a transaction's amounts. A payer always states the most that they will pay, so this bounds it. */
export function statedAmounts(value: unknown): bigint {
  if (typeof value !== "object" || value === null) return 0n;
  const { type, value: inner } = value as CadenceValue;
  if (type === "UFix64" && typeof inner === "string" && /^\d{1,11}(\.\d{1,8})?$/.test(inner)) return toUnits(inner);
  if (type === "UFix64") return UNBOUNDED;
  return Object.values(value).reduce((sum: bigint, each) => sum + statedAmounts(each), 0n);
}
