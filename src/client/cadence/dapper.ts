const DAPPER_FIRST = /^\s*prepare\s*\(\s*dapper\s*:\s*(?:auth\s*\([^()]*\)\s*)?&Account\s*,\s*\w/m;

/**
 * Whether a transaction takes Dapper's account before its user's, which it says by naming the first of
 * `prepare`'s accounts "dapper". The text tells it, so this still holds for one saved as JSON or written by hand.
 */
export function needsDapper({ cadence }: { cadence: string }): boolean {
  return DAPPER_FIRST.test(cadence);
}
