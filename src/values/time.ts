import { type Amount, toFixedPoint, toUnits } from "./amount";
import { FindKitError, quote } from "./error";

/** The parts add up. */
export interface Duration {
  days?: number;
  hours?: number;
  minutes?: number;
  seconds?: number;
}

const SECONDS_IN: Record<string, number> = { days: 86_400, hours: 3_600, minutes: 60, seconds: 1 };
const UNITS_A_MILLISECOND = 100_000n;

/** In whole seconds, the chain's resolution. */
export function toSeconds(duration: Duration): number {
  const invalid = (problem: string): FindKitError =>
    new FindKitError("INVALID_ARGUMENT", `${problem}. Write a duration as { days, hours, minutes, seconds }.`);
  // A Date or a promise has no keys, and would pass for no time at all.
  if (Object.prototype.toString.call(duration) !== "[object Object]")
    throw invalid(`${quote(duration)} is not a duration`);
  let total = 0;
  for (const [unit, count = 0] of Object.entries(duration)) {
    if (!Object.hasOwn(SECONDS_IN, unit)) throw invalid(`${quote(unit)} is not a unit`);
    if (!Number.isFinite(count) || count < 0) throw invalid(`${unit} is ${quote(count)}, not a number from zero up`);
    total += count * (SECONDS_IN[unit] ?? 0);
  }
  return Math.round(total);
}

/** Seconds since 1970, as a `UFix64`. */
export function toTimestamp(date: Date): Amount {
  // `instanceof` fails for a Date from another realm, as under Jest.
  if (typeof date?.getTime !== "function" || !(date.getTime() >= 0)) {
    throw new FindKitError("INVALID_ARGUMENT", `${quote(String(date))} is not a Date from 1970 on.`);
  }
  return toFixedPoint(BigInt(date.getTime()) * UNITS_A_MILLISECOND);
}

export function fromTimestamp(timestamp: Amount): Date {
  return new Date(Number(toUnits(timestamp) / UNITS_A_MILLISECOND));
}
