import { FindKitError, quote } from "./error";

/** Flow's limit for one transaction, in compute units. */
export const MAX_COMPUTE = 9999;

export function checkComputeLimit(computeLimit: number | undefined): void {
  if (computeLimit === undefined) return;
  if (Number.isInteger(computeLimit) && computeLimit >= 1 && computeLimit <= MAX_COMPUTE) return;
  const message = `computeLimit is ${quote(computeLimit)}. Give a whole number from 1 to ${MAX_COMPUTE}.`;
  throw new FindKitError("INVALID_ARGUMENT", message);
}
