const DAPPER_FIRST = /^\s*prepare\s*\(\s*dapper\s*:/m;

/**
 * Whether a transaction takes Dapper's account before its user's, which it says by naming the first parameter of
 * `prepare` "dapper". The text tells it, so this still holds for one that was saved as JSON or written by hand.
 */
export function needsDapper({ cadence }: { cadence: string }): boolean {
  return DAPPER_FIRST.test(cadence);
}
