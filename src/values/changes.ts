import { FindKitError, quote } from "./error";
import { normalizeUser, type User } from "./name";

/** Only the keys given change. Null removes one. */
export type Changes<Value> = Readonly<Record<string, Value | null>>;

/** An undefined value is one that was not given, and must not remove anything. */
export function given<Value>(
  option: string,
  changes: Readonly<Record<string, Value | undefined>>,
): Record<string, Value> {
  if (Object.prototype.toString.call(changes) !== "[object Object]") {
    throw new FindKitError("INVALID_ARGUMENT", `${option} must be a plain object.`);
  }
  return Object.fromEntries(
    Object.entries(changes).filter((entry): entry is [string, Value] => entry[1] !== undefined),
  );
}

/** A list within its stated cap. */
export function batchOf<Item>(option: string, items: readonly Item[], max: number): readonly Item[] {
  if (!Array.isArray(items)) throw new FindKitError("INVALID_ARGUMENT", `${option} is ${quote(items)}. Give an array.`);
  if (items.length > max)
    throw new FindKitError("TOO_MANY", `${option} holds at most ${max} a call, not ${items.length}.`);
  return items;
}

export function batchOfUsers(users: readonly User[]): string[] {
  return batchOf("users", users, 100).map(normalizeUser);
}
