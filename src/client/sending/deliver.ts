import { hasCode, messageOf } from "../../values/error";
import type { Client } from "../client";
import { throwIfAborted } from "../node/abort";
import { latestBlock } from "../node/blocks";
import { mayHaveArrived, pauseBefore, request } from "../node/http";
import type { RestKey } from "../node/keys";
import type { Receipt } from "./receipt";
import { isUnknown, lookUpResult, report, type RestResult, type WaitOptions, waitWatched, type Watcher } from "./wait";

/** The fields that are read here, of what the REST API takes. */
export interface RestTransaction {
  reference_block_id: string;
  proposal_key: { address: string; key_index: string; sequence_number: string };
}

/** Plain JSON. However often it is posted it runs once: Flow knows it by its id, and its sequence number is good once. */
export interface Signed {
  id: string;
  body: RestTransaction;
}

/** How long after a post that the node took it may stay unknown, as it is to the other nodes behind one address. */
const UNKNOWN_MS = 2_000;
/** An access node goes on saying "Pending" of a transaction that a collection node has lost. */
const PENDING_MS = 8_000;
const EXPIRY_BLOCKS = 600;

/** Posts a transaction, posts the same bytes again until it is in a block, and resolves once it is sealed without error. */
export async function deliver(client: Client, signed: Signed, options: WaitOptions): Promise<Receipt> {
  const { signal } = options;
  throwIfAborted(signal);
  let last: LastPost;
  try {
    last = { id: await post(client, signed, signal) };
  } catch (failure) {
    // A gateway can refuse what it has passed on, and a node what it has already run.
    if (!mayHaveArrived(failure) && !(await isKnown(client, signed.id, signal))) throw failure;
    last = { failure };
  }
  const id = last.id ?? signed.id;
  report(options, { status: "submitted", transactionId: id });
  return seeThrough(client, { ...signed, id }, last, options);
}

/** For a transaction that someone else may have posted, so that no refusal shows that it did not run. */
export function resume(client: Client, signed: Signed, options: WaitOptions): Promise<Receipt> {
  return seeThrough({ ...client, retries: Math.max(client.retries, 1) }, signed, {}, options);
}

/** With an id if the node took it. */
interface LastPost {
  id?: string;
  failure?: unknown;
}

function post(client: Client, { body }: Signed, signal: AbortSignal | undefined): Promise<string> {
  const fits = ({ id }: { id: string }): boolean => typeof id === "string";
  return request(client, "/v1/transactions", { body, signal, atMostOnce: true, fits }).then(({ id }) => id);
}

async function isKnown(client: Client, id: string, signal: AbortSignal | undefined): Promise<boolean> {
  const result = await lookUpResult(client, id, signal);
  return result !== null && !isUnknown(result);
}

/**
 * What a repeated post is answered says nothing of the outcome. The emulator refuses a duplicate, and a real node checks
 * it afresh, when its block may have expired or it may have spent the payer's FLOW itself. Only its result decides.
 */
async function seeThrough(client: Client, signed: Signed, first: LastPost, options: WaitOptions): Promise<Receipt> {
  const ended = new AbortController();
  let last = first;
  let postedAt = performance.now();
  let repeats = 0;
  let isPosting = false;
  let isExpired = false;

  async function postAgain(): Promise<void> {
    isPosting = true;
    try {
      last = { id: await post({ ...client, retries: 0 }, signed, ended.signal) };
    } catch (failure) {
      last = { failure };
      if (hasCode(failure, "TRANSACTION_EXPIRED")) {
        isExpired = await canNeverRun(client, signed.body, ended.signal).catch(() => false);
      }
    }
    [postedAt, isPosting] = [performance.now(), false];
    repeats++;
  }

  const watcher: Watcher = {
    // The post is not awaited, so that one that hangs does not hide the seal.
    unfinished(status) {
      const isDue = performance.now() - postedAt >= patienceFor(client, status, last.id !== undefined, repeats);
      if (isDue && !isPosting && client.retries > 0) void postAgain();
    },
    isExpired: () => isExpired,
    remark: () => (last.failure === undefined ? "" : ` Its last post failed: ${messageOf(last.failure)}`),
  };
  try {
    return await waitWatched(client, signed.id, options, watcher);
  } finally {
    ended.abort();
  }
}

/** The milliseconds from one post to the next. `status` is null if the node does not answer. */
export function patienceFor(
  client: Client,
  status: RestResult["status"] | null,
  wasTaken: boolean,
  repeats: number,
): number {
  if (status === null) return pauseBefore(client, repeats, wasTaken ? PENDING_MS : UNKNOWN_MS);
  return isUnknown({ status }) ? pauseBefore(client, repeats, wasTaken ? UNKNOWN_MS : 0) : PENDING_MS;
}

/** True once its time is up on the sealed chain, with its sequence number still unused. */
export async function canNeverRun(client: Client, body: RestTransaction, signal: AbortSignal): Promise<boolean> {
  const { address, key_index, sequence_number } = body.proposal_key;
  const [{ header }] = await request<[{ header: { height: string } }]>(
    client,
    `/v1/blocks/${body.reference_block_id}`,
    { signal },
  );
  const { height } = await latestBlock(client, "sealed", { signal });
  if (!(height > Number(header.height) + EXPIRY_BLOCKS)) return false;
  const path = `/v1/accounts/${address}/keys/${key_index}?block_height=${height}`;
  return Number((await request<RestKey>(client, path, { signal })).sequence_number) <= Number(sequence_number);
}
