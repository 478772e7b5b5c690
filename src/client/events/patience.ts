import { FindKitError, hasCode } from "../../values/error";
import type { Client } from "../client";
import { sleep } from "../node/abort";
import { isTransient, pauseBefore } from "../node/http";

/**
 * Whether asking again could help. A gateway in trouble answers with any status and any body, so this is all but the
 * failures that findkit itself has concluded.
 */
export function canWaitOut(error: unknown): error is FindKitError {
  if (hasCode(error, "ABORTED", "INVALID_ARGUMENT", "NOT_ON_THIS_DEPLOYMENT")) return false;
  return error instanceof FindKitError && !hasCode(error, "HISTORY_UNAVAILABLE", "DATABASE_MISMATCH");
}

/** Repeats `work`, within the client's retries, after the bad replies that a request does not repeat by itself. */
export async function outlastBadReplies<Result>(
  client: Client,
  signal: AbortSignal | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (isTransient(error) || !canWaitOut(error) || attempt >= client.retries) throw error;
    }
    await sleep(pauseBefore(client, attempt), signal);
  }
}
