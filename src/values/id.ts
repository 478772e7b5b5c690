import { FindKitError, quote } from "./error";

/** Ids come out as `bigint`, and go in as that, a string of digits or a safe number. */
export type IdInput = bigint | string | number;

/** The largest `UInt64`, which is also the most units that a `UFix64` holds. */
export const MAX_UINT64 = 18_446_744_073_709_551_615n;

export function parseId(input: IdInput): bigint {
  if (typeof input === "number" && Number.isInteger(input) && !Number.isSafeInteger(input)) {
    throw new FindKitError(
      "ID_INVALID",
      `${input} is too large for a number to hold exactly. Pass a bigint or string.`,
    );
  }
  const digits = typeof input === "object" ? "" : String(input).trim();
  if (!/^\d{1,20}$/.test(digits) || BigInt(digits) > MAX_UINT64) {
    throw new FindKitError("ID_INVALID", `${quote(input)} is not a whole number from 0 to ${MAX_UINT64}.`);
  }
  return BigInt(digits);
}
