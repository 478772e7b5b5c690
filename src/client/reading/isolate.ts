import { FindKitError } from "../../values/error";
import { halving } from "./batch";

/** Whether code that a script calls aborted or ran away, as opposed to a fault of the node or the caller. */
export function isScriptFailure(error: unknown): boolean {
  if (!(error instanceof FindKitError)) return false;
  const notOfTheScript = [
    "ABORTED",
    "TIMEOUT",
    "RATE_LIMITED",
    "NODE_UNAVAILABLE",
    "NODE_BEHIND",
    "NODE_REFUSED",
    "UNEXPECTED_RESPONSE",
    "INVALID_ARGUMENT",
    "NOT_ON_THIS_DEPLOYMENT",
  ];
  return !notOfTheScript.includes(error.code);
}

/**
 * Loads items whose script runs other people's code. Cadence cannot catch an abort, so a batch that fails is halved
 * until the items at fault stand alone, and those go to `fallBack`.
 */
export async function isolating<Item, Result>(
  items: Item[],
  load: (items: Item[]) => Promise<Result[]>,
  fallBack: (item: Item) => Promise<Result> | Result,
): Promise<Result[]> {
  return items.length === 0 ? [] : halving(items, load, isScriptFailure, fallBack);
}

/** Null if the script fails. */
export async function unlessBroken<Result>(script: Promise<Result>): Promise<Result | null> {
  try {
    return await script;
  } catch (error) {
    if (isScriptFailure(error)) return null;
    throw error;
  }
}
