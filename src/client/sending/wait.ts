import { FindKitError, messageOf, quote } from "../values/error";
import { sleep, withDeadline } from "./abort";
import { checkCount, type Client, type ReadOptions } from "./client";
import type { RestEvent } from "./events";
import { expired, translateFlowError } from "./flowErrors";
import { isNotFound, isTransient, request } from "./http";
import { costOf, type Receipt, toReceipt } from "./receipt";

/** In order. A fast chain can skip those between "submitted" and "sealed". */
export type TransactionStatus = "signing" | "submitted" | "pending" | "finalized" | "executed" | "sealed";

export interface StatusUpdate {
  status: TransactionStatus;
  /** Null until it is signed. */
  transactionId: string | null;
}

export interface WaitOptions extends ReadOptions {
  /** Milliseconds to wait for the seal, in place of the client's `sealTimeout`. */
  timeout?: number;
  onStatus?: (update: StatusUpdate) => void;
}

interface RestResult {
  block_id: string;
  status: "" | "Unknown" | "Pending" | "Finalized" | "Executed" | "Sealed" | "Expired";
  error_message: string;
  events?: RestEvent[];
}

const FIRST_POLL_MS = 25;
const LONGEST_POLL_MS = 500;

/** Waits for a transaction's seal. Use it to go on after a `TIMEOUT` or `ABORTED` that carries a `transactionId`. */
export async function wait(client: Client, transactionId: string, options: WaitOptions = {}): Promise<Receipt> {
  if (!/^[0-9a-f]{64}$/i.test(transactionId)) {
    throw new FindKitError("INVALID_ARGUMENT", `${quote(transactionId)} is not a transaction id of 64 hex digits.`);
  }
  const timeout = checkCount("timeout", options.timeout ?? client.sealTimeout);
  const result = await withDeadline(timeout, options.signal, (deadline) =>
    poll(client, transactionId, { ...options, signal: deadline }),
  ).catch((cause: unknown) => {
    throw unknownOutcome(transactionId, cause, options.signal);
  });

  const details = { transactionId, cause: result.error_message || undefined };
  if (result.status === "Expired") throw expired(details);
  if (result.error_message) {
    throw (
      translateFlowError(result.error_message, details, costOf(client, result.events).fee) ??
      new FindKitError("EXECUTION_FAILED", result.error_message, details)
    );
  }
  try {
    return toReceipt(client, transactionId, result);
  } catch (cause) {
    const message = `The transaction succeeded, so do not send it again, but its events are unreadable: ${messageOf(cause)}`;
    throw new FindKitError("UNEXPECTED_RESPONSE", message, { transactionId, cause });
  }
}

/** A callback that throws or rejects must not make a payment look as if it had failed. */
export function report({ onStatus }: WaitOptions, update: StatusUpdate): void {
  const call = async (): Promise<void> => onStatus?.(update);
  call().catch((error: unknown) => console.error("findkit: onStatus threw", error));
}

async function poll(client: Client, transactionId: string, options: WaitOptions): Promise<RestResult> {
  let reported = "";
  for (let delay = FIRST_POLL_MS; ; delay = Math.min(delay * 1.5, LONGEST_POLL_MS)) {
    const result = await fetchResult(client, transactionId, options.signal);
    if (result?.status === "Expired") return result;
    if (result?.status && result.status !== "Unknown" && result.status !== reported) {
      reported = result.status;
      report(options, { status: reported.toLowerCase() as TransactionStatus, transactionId });
    }
    if (result?.status === "Sealed") return result;
    await sleep(delay, options.signal);
  }
}

/** Null while the node is unreachable or has not heard of it: the transaction may be running all the same. */
async function fetchResult(client: Client, id: string, signal: AbortSignal | undefined): Promise<RestResult | null> {
  try {
    return await request<RestResult>(client, `/v1/transaction_results/${id}`, { signal });
  } catch (error) {
    const garbled = error instanceof FindKitError && error.code === "UNEXPECTED_RESPONSE";
    if (garbled || isTransient(error) || isNotFound(error)) return null;
    throw error;
  }
}

function unknownOutcome(transactionId: string, cause: unknown, signal: AbortSignal | undefined): FindKitError {
  return new FindKitError(
    signal?.aborted ? "ABORTED" : "TIMEOUT",
    `Stopped waiting for transaction ${transactionId}, which may still be sealed. ` +
      "Do not send it again; call wait() with its id.",
    { transactionId, cause },
  );
}
