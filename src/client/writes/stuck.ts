import { type ErrorCode, FindKitError } from "../../values/error";
import type { Built } from "../cadence/source";
import type { Client, ReadOptions } from "../client";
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
  async function rehearse(some: readonly Item[]): Promise<void> {
    try {
      await dryRun(client, build(some), { signal: options.signal });
    } catch (error) {
      if (!isAbort(error)) throw error;
      if (some.length === 1) return void stuck.set(some[0] as Item, error);
      await rehearse(some.slice(0, some.length >> 1));
      await rehearse(some.slice(some.length >> 1));
    }
  }
  if ((await knownSigner(client)) !== null) await rehearse(items);
  return stuck;
}
