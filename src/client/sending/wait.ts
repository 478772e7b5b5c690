import { FindKitError, hasCode, messageOf, quote } from "../../values/error";
import { checkCount, type Client, type ReadOptions } from "../client";
import type { RestEvent } from "../events/decoding";
import { withTopUp } from "../fees/topUp";
import { sleep, withDeadline } from "../node/abort";
import { isNotFound, isTransient, pauseBefore, request } from "../node/http";
import { noteWrite } from "../node/seen";
import { restoreCode } from "../reading/restoreCode";
import { expired, translateFlowError } from "../reports/flowErrors";
import { withOurCode } from "../reports/withOurCode";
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

export interface RestResult {
  block_id: string;
  status: "" | "Unknown" | "Pending" | "Finalized" | "Executed" | "Sealed" | "Expired";
  /** 1 for a failure. */
  status_code?: number;
  error_message: string;
  events?: RestEvent[];
}

/** For a sender that still holds the signed bytes. */
export interface Watcher {
  /** Hears each status until the transaction is in a block. Null if the node gave none. */
  unfinished(status: RestResult["status"] | null): void;
  /** A node that never got a transaction never calls it expired. */
  isExpired(): boolean;
  /** For the message of a timeout. */
  remark(): string;
}

const NO_RESULT: RestResult = { block_id: "", status: "Unknown", error_message: "" };
const PROGRESS: RestResult["status"][] = ["Pending", "Finalized", "Executed", "Sealed"];
const FIRST_POLL_MS = 25;
const LONGEST_POLL_MS = 500;

/** Waits for a transaction's seal. Use it to go on after a `TIMEOUT` or `ABORTED` that carries a `transactionId`. */
export function wait(client: Client, transactionId: string, options: WaitOptions = {}): Promise<Receipt> {
  return waitWatched(client, transactionId, options, null);
}

export async function waitWatched(
  client: Client,
  transactionId: string,
  options: WaitOptions,
  watcher: Watcher | null,
): Promise<Receipt> {
  if (!/^[0-9a-f]{64}$/i.test(transactionId)) {
    throw new FindKitError("INVALID_ARGUMENT", `${quote(transactionId)} is not a transaction id of 64 hex digits.`);
  }
  const timeout = checkCount("timeout", options.timeout ?? client.sealTimeout);
  const result = await withDeadline(timeout, options.signal, (deadline) =>
    poll(client, transactionId, { ...options, signal: deadline }, watcher),
  ).catch((cause: unknown) => {
    throw unknownOutcome(transactionId, cause, options.signal, watcher?.remark());
  });

  const details = { transactionId, cause: result.error_message || undefined };
  if (result.status === "Expired") throw expired(details);
  // A failure changes state too: it pays a fee and uses up a sequence number.
  noteWrite(client, result.block_id, result.events);
  if (lacksReason(result)) {
    const message = "The transaction failed, and the node cannot say why. Call wait() with its id to ask again.";
    throw new FindKitError("EXECUTION_FAILED", message, details);
  }
  if (result.error_message) {
    const { fee } = costOf(client, result.events);
    const error = translateFlowError(result.error_message, details, fee);
    if (error === null) throw new FindKitError("EXECUTION_FAILED", result.error_message, details);
    throw await withTopUp(client, await withOurCode(client, await restoreCode(client, error, options)), fee, options);
  }
  try {
    return await toReceipt(client, transactionId, result, options);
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

async function poll(
  client: Client,
  transactionId: string,
  options: WaitOptions,
  watcher: Watcher | null,
): Promise<RestResult> {
  let reported = -1;
  let unexplained = 0;
  for (let delay = FIRST_POLL_MS; ; delay = Math.min(delay * 1.5, LONGEST_POLL_MS)) {
    const result = await fetchResult(client, transactionId, options.signal);
    if (result?.status === "Expired") return result;
    // A node that lags tells of a step that another has passed.
    if (result !== null && PROGRESS.indexOf(result.status) > reported) {
      reported = PROGRESS.indexOf(result.status);
      report(options, { status: result.status.toLowerCase() as TransactionStatus, transactionId });
    }
    if (result?.status === "Sealed") {
      if (!lacksReason(result) || unexplained >= client.retries) return result;
      await sleep(pauseBefore(client, unexplained++), options.signal);
    } else if (watcher?.isExpired()) {
      return { ...NO_RESULT, status: "Expired" };
    } else {
      // Once it is in a block, a node that lags is no reason to post it.
      if (reported < PROGRESS.indexOf("Finalized")) watcher?.unfinished(result?.status ?? null);
    }
    await sleep(delay, options.signal);
  }
}

/** An access node that cannot get the message from an execution node puts "failed" in its place. */
function lacksReason({ status_code, error_message }: RestResult): boolean {
  return error_message === "failed" || (status_code === 1 && !error_message);
}

/** Whether the node says that it has not heard of the transaction. */
export function isUnknown({ status }: Pick<RestResult, "status">): boolean {
  return status === "" || status === "Unknown";
}

/** One request. Null if it fails. */
export function lookUpResult(client: Client, id: string, signal: AbortSignal | undefined): Promise<RestResult | null> {
  return fetchResult({ ...client, retries: 0 }, id, signal).catch(() => null);
}

/** Null while the node is unreachable. Then, and while it is unknown, the transaction may be running all the same. */
async function fetchResult(client: Client, id: string, signal: AbortSignal | undefined): Promise<RestResult | null> {
  try {
    const fits = ({ status }: RestResult): boolean => typeof status === "string";
    return await request(client, `/v1/transaction_results/${id}`, { signal, fits });
  } catch (error) {
    if (isNotFound(error)) return NO_RESULT;
    if (hasCode(error, "UNEXPECTED_RESPONSE") || isTransient(error)) return null;
    throw error;
  }
}

function unknownOutcome(
  transactionId: string,
  cause: unknown,
  signal: AbortSignal | undefined,
  remark = "",
): FindKitError {
  return new FindKitError(
    signal?.aborted ? "ABORTED" : "TIMEOUT",
    `Stopped waiting for transaction ${transactionId}, which may still be sealed. ` +
      `Do not send it again; call wait() with its id.${remark}`,
    { transactionId, cause },
  );
}
