import type { Client, ReadOptions } from "../../client/client";
import { notFlow } from "../../client/node/http";
import { query } from "../../client/reading/query";
import { served } from "../../client/seam/served";
import * as cadence from "../../generated/deploy";
import { FindKitError } from "../../values/error";

/** The account in which an install records its height. */
const recordingAccount = served(
  (client) => client.contracts.FindAdmin ?? client.contracts.FIND,
  () => undefined,
);

/**
 * The height of the block that holds the install's first event.
 * Null for the public .find, and for an install by release 0.1.0, which did not record it, even once upgraded.
 */
export async function deployHeight(client: Client, options?: ReadOptions): Promise<number | null> {
  const address = recordingAccount(client);
  if (address === undefined) return null;
  const height = await query(client, cadence.getHeight, { address }, options).catch((error: unknown) => {
    throw error instanceof FindKitError ? error : notFlow(client, error);
  });
  return height === null ? null : Number(height);
}
