import { type ErrorCode, FindKitError } from "../../values/error";
import type { Built } from "../cadence/source";
import type { Client, ReadOptions } from "../client";
import { halving } from "../reading/batch";
import { dryRun } from "../sending/dryRun";
import { knownSigner } from "./fit";

/** How a transaction fails when an asset's own code panics, never ends, or gives answers that cannot be used. */
const ABORTS: readonly ErrorCode[] = [
  "EXECUTION_FAILED",
  "COMPUTE_LIMIT",
  "COLLECTION_UNKNOWN",
  "TOKEN_UNKNOWN",
  "PATH_OCCUPIED",
  "WRONG_ASSET",
];

export function isAbort(error: unknown): error is FindKitError {
  return error instanceof FindKitError && ABORTS.includes(error.code);
}

/** The items whose transaction aborts even for them alone, each with its error. Any other refusal is thrown. */
export async function findStuck<Item>(
  client: Client,
  items: readonly Item[],
  build: (items: readonly Item[]) => Built,
  options: ReadOptions,
): Promise<Map<Item, FindKitError>> {
  const stuck = new Map<Item, FindKitError>();
  async function rehearse(some: Item[]): Promise<never[]> {
    try {
      await dryRun(client, build(some), { signal: options.signal });
    } catch (error) {
      if (some.length !== 1 || !isAbort(error)) throw error;
      stuck.set(some[0] as Item, error);
    }
    return [];
  }
  if ((await knownSigner(client)) !== null) await halving([...items], rehearse, isAbort);
  return stuck;
}
