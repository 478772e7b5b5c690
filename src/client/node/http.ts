import { FindKitError, messageOf } from "../values/error";
import { sleep, throwIfAborted, withDeadline } from "./abort";
import type { Client, ReadOptions } from "./client";
import { printable, translateFlowError } from "./flowErrors";

export interface RequestOptions<Result = never> extends ReadOptions {
  /** Makes it a POST. */
  body?: unknown;
  /** For a request that must not arrive twice: it is repeated only after a rate limit, which is a sure refusal. */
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

/** One call to the access node's REST API, with bounded retries. */
export async function request<Result>(
  client: Client,
  path: string,
  options: RequestOptions<Result> = {},
): Promise<Result> {
  for (let attempt = 0; ; attempt++) {
    let reply: Reply | undefined;
    try {
      reply = await exchange(client, path, options);
      const result = interpret(client, reply) as Result;
      if (options.fits?.(result) === false) throw notFlow(client, reply);
      return result;
    } catch (error) {
      const repeatable = isTransient(error) && (!options.atMostOnce || error.code === "RATE_LIMITED");
      if (!repeatable || attempt >= client.retries) throw error;
    }
    // The jitter keeps callers that were refused together from coming back together.
    const backOff = client.retryDelay * 2 ** attempt * (0.75 + Math.random() / 2);
    const asked = Number(reply?.retryAfter) * 1000 || 0;
    await sleep(Math.min(Math.max(backOff, asked), MAX_DELAY_MS), options.signal);
  }
}

/** Whether the same request could succeed later. */
export function isTransient(error: unknown): error is FindKitError {
  return error instanceof FindKitError && ["RATE_LIMITED", "NODE_UNAVAILABLE", "TIMEOUT"].includes(error.code);
}

export function isNotFound(error: unknown): boolean {
  return error instanceof FindKitError && error.code === "NODE_REFUSED" && (error.cause as Reply).status === 404;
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
    throw (
      translateFlowError(said, details) ??
      new FindKitError(
        status >= 500 || status === 408 ? "NODE_UNAVAILABLE" : "NODE_REFUSED",
        `${hostOf(client)} answered ${status}: ${printable(said)}`,
        details,
      )
    );
  }
  if (json === undefined || json === null) throw notFlow(client, reply);
  return json;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A provider's URL can hold an API key, so messages name only the host. */
function hostOf(client: Client): string {
  return new URL(client.accessNode).host;
}
