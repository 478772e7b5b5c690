import { FindKitError, hasCode } from "../../values/error";
import { cautiousFormOf } from "../cadence/cautious";
import type { Built } from "../cadence/source";
import type { Client } from "../client";
import { dryRun, type DryRunOptions } from "./dryRun";

/**
 * Even a look at another's receiver aborts if its contract no longer compiles. This is the transaction to send in place
 * of one that was sealed with such a failure: null unless dry runs show that caution, and nothing else, mends it.
 */
export async function cautiousRetry(
  client: Client,
  built: Built,
  failure: unknown,
  options: DryRunOptions,
): Promise<Built | null> {
  const ranAndFailed = failure instanceof FindKitError && failure.code === "EXECUTION_FAILED" && failure.transactionId;
  const cautious = ranAndFailed ? cautiousFormOf(built, client.contracts) : null;
  if (cautious === null) return null;
  const errorOf = (each: Built): Promise<unknown> =>
    dryRun(client, each, options).then(
      () => null,
      (error: unknown) => error,
    );
  return (await errorOf(cautious)) === null && hasCode(await errorOf(built), "EXECUTION_FAILED") ? cautious : null;
}
