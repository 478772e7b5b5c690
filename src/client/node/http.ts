import { FindKitError, hasCode, messageOf } from "../../values/error";
import { parseJson } from "../../values/json";
import type { Client, ReadOptions } from "../client";
import { printable, translateFlowError } from "../reports/flowErrors";
import { sleep, throwIfAborted, withDeadline } from "./abort";
import { behind, hostOf, isBehind, outlastLag } from "./lag";

export interface RequestOptions<Result = never> extends ReadOptions {
  /** Makes it a POST. */
  body?: unknown;
  /** For a request that must not arrive twice: it is repeated only after a sure refusal, such as a rate limit. */
  atMostOnce?: boolean;
  /** Tells the reply of a Flow node from other JSON. */
  fits?: (reply: Result) => boolean;
}

interface Reply {
  status: number;
  retryAfter: string | null;
  text: string;
}

const MAX_DELAY_MS = 10_000;

/** What a node says of state that it has not indexed. It comes as a 400, and for an account's keys as a 404. */
const NOT_INDEXED = /data for block (height \d+ )?is not available/;
const UNKNOWN_REFERENCE = /unknown reference block|could not get reference block/;
/** The routes for an account's keys answer 404 to any failure. */
const OUTAGE = /rpc error: code = (Unavailable|DeadlineExceeded|ResourceExhausted)/;

/** One call to the access node's REST API, with bounded retries. */
export function request<Result>(client: Client, path: string, options: RequestOptions<Result> = {}): Promise<Result> {
  const call = (): Promise<Result> => withRetries(client, path, options);
  // A transaction's reference block can come from a node that is ahead of the one that gets it.
  return options.atMostOnce ? outlastLag(client, options.signal, call) : call();
}

async function withRetries<Result>(client: Client, path: string, options: RequestOptions<Result>): Promise<Result> {
  for (let attempt = 0; ; attempt++) {
    try {
      const reply = await exchange(client, path, options);
      const result = interpret(client, reply) as Result;
      if (options.fits?.(result) === false) throw notFlow(client, reply);
      return result;
    } catch (error) {
      const repeatable = isTransient(error) && (!options.atMostOnce || error.code === "RATE_LIMITED");
      // Whoever waits for a node that lags may have to ask it something else.
      if (!repeatable || isBehind(error) || attempt >= client.retries) throw error;
      await sleep(pauseAfter(client, attempt, error), options.signal);
    }
  }
}

/** The milliseconds before a failed request is repeated: at least those that the node asked for. */
export function pauseAfter(client: Client, attempt: number, { cause }: FindKitError): number {
  return pauseBefore(client, attempt, Number((cause as Partial<Reply> | undefined)?.retryAfter) * 1000 || 0);
}

/** The milliseconds before a repeat. The jitter keeps callers that were refused together from coming back together. */
export function pauseBefore(client: Client, attempt: number, atLeast = 0): number {
  const backOff = client.retryDelay * 2 ** attempt * (0.75 + Math.random() / 2);
  return Math.min(Math.max(backOff, atLeast), MAX_DELAY_MS);
}

/** Whether the same request could succeed later. */
export function isTransient(error: unknown): error is FindKitError {
  return hasCode(error, "RATE_LIMITED", "NODE_UNAVAILABLE", "NODE_BEHIND", "TIMEOUT");
}

/** Whether nobody knows if the node took the request. */
export function mayHaveArrived(error: unknown): boolean {
  return hasCode(error, "NODE_UNAVAILABLE", "TIMEOUT", "ABORTED", "UNEXPECTED_RESPONSE");
}

export function isNotFound(error: unknown): error is FindKitError {
  return hasCode(error, "NODE_REFUSED") && (error.cause as Reply).status === 404;
}

export function notFlow(client: Client, cause: unknown): FindKitError {
  const message = `${hostOf(client)} did not answer as a Flow REST API. Check accessNode.`;
  return new FindKitError("UNEXPECTED_RESPONSE", message, { cause });
}

function exchange(client: Client, path: string, { body, signal }: RequestOptions): Promise<Reply> {
  return withDeadline(client.requestTimeout, signal, async (deadline) => {
    try {
      const post = body === undefined ? {} : { method: "POST", body: JSON.stringify(body) };
      const response = await fetch(client.accessNode + path, { ...post, signal: deadline });
      return { status: response.status, retryAfter: response.headers.get("retry-after"), text: await response.text() };
    } catch (cause) {
      throwIfAborted(signal);
      if (deadline.aborted) {
        throw new FindKitError("TIMEOUT", `${hostOf(client)} gave no answer in ${client.requestTimeout} ms.`, {
          cause,
        });
      }
      const message = `Could not reach ${hostOf(client)} (${messageOf(cause)}). Check accessNode and your connection.`;
      throw new FindKitError("NODE_UNAVAILABLE", message, { cause });
    }
  });
}

function interpret(client: Client, reply: Reply): unknown {
  const { status } = reply;
  const details = { cause: reply };
  const json = parseJson(reply.text);
  if (status === 429) {
    throw new FindKitError(
      "RATE_LIMITED",
      `${hostOf(client)} limits the rate. Slow down or use another node.`,
      details,
    );
  }
  // An emulator with a block time turns transactions away while it runs a block. That is a sure refusal too.
  if (status === 500 && /pending block with ID \w+ is currently being executed/.test(reply.text)) {
    throw new FindKitError("RATE_LIMITED", `${hostOf(client)} is busy with a block. Send it again.`, details);
  }
  if (status >= 400) {
    const explained = typeof json === "object" && json !== null && "message" in json;
    if (!explained && (status === 404 || status === 405)) throw notFlow(client, reply);
    const said = explained ? messageOf(json) : "no explanation";
    throw translateFlowError(said, details) ?? refusal(client, reply, said);
  }
  if (json === undefined || json === null) throw notFlow(client, reply);
  return json;
}

function refusal(client: Client, reply: Reply, said: string): FindKitError {
  if (NOT_INDEXED.test(said)) return behind(client, `has not indexed the block (${printable(said)})`, reply);
  if (UNKNOWN_REFERENCE.test(said)) {
    return behind(client, "does not know the transaction's reference block, and did not take it", reply);
  }
  const { status } = reply;
  const code = status >= 500 || status === 408 || OUTAGE.test(said) ? "NODE_UNAVAILABLE" : "NODE_REFUSED";
  return new FindKitError(code, `${hostOf(client)} answered ${status}: ${printable(said)}`, { cause: reply });
}
