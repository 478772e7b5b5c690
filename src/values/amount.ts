import { FindKitError, quote } from "./error";
import { MAX_UINT64 } from "./id";

/** A decimal string with at most eight places, such as "1.5". */
export type Amount = string;

const DECIMALS = 8;

/** The amount in its smallest unit, 0.00000001, for exact arithmetic. */
export function toUnits(amount: Amount): bigint {
  const refuse = (reason: string): FindKitError => new FindKitError("AMOUNT_INVALID", `${quote(amount)} ${reason}.`);
  if (typeof amount !== "string") throw refuse('is not a string. Write an amount as "1.5", since a number can round');
  const text = amount.trim();
  if (text === "") throw refuse("is empty");
  if (text.startsWith("-")) throw refuse("is negative");
  if (text.includes(",")) throw refuse("has a comma. Use a point for decimals, and no separator for thousands");
  const [, whole, fraction = ""] = /^(?=\.?\d)(\d*)(?:\.(\d*))?$/.exec(text) ?? [];
  if (whole === undefined) throw refuse("is not a decimal number");
  if (/[1-9]/.test(fraction.slice(DECIMALS))) throw refuse(`has more than ${DECIMALS} decimals`);
  const units = BigInt(whole + fraction.slice(0, DECIMALS).padEnd(DECIMALS, "0"));
  if (units > MAX_UINT64) throw refuse(`is above the maximum of ${fromUnits(MAX_UINT64)}`);
  return units;
}

/** The shortest form: "5", not "5.00000000". */
export function fromUnits(units: bigint): Amount {
  return toFixedPoint(units).replace(/\.?0+$/, "");
}

/** All eight places, as Cadence writes a `UFix64`. */
export function toFixedPoint(units: bigint): string {
  if (typeof units !== "bigint") throw new FindKitError("AMOUNT_INVALID", `${quote(units)} units is not a bigint.`);
  if (units < 0n) throw new FindKitError("AMOUNT_INVALID", `${units} units is negative.`);
  const digits = units.toString().padStart(DECIMALS + 1, "0");
  return `${digits.slice(0, -DECIMALS)}.${digits.slice(-DECIMALS)}`;
}

/** Checks an amount and returns its shortest form. */
export function parseAmount(amount: Amount): Amount {
  return fromUnits(toUnits(amount));
}
