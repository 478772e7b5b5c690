import { type ErrorCode, FindKitError, messageOf } from "../../values/error";
import type { Client, ReadOptions } from "../client";
import { printable } from "../reports/flowErrors";
import { throwIfAborted, withDeadline } from "./abort";

export interface ServiceCall extends ReadOptions {
  /** Makes it a POST. */
  body?: unknown;
  /** In place of the client's `requestTimeout`. */
  timeout?: number;
}

/** One call to a `findkit serve`. Its refusals keep their codes. */
export function callService<Result>(
  client: Client,
  url: string,
  { body, signal, timeout }: ServiceCall = {},
): Promise<Result> {
  return withDeadline(timeout ?? client.requestTimeout, signal, async (deadline) => {
    const post =
      body === undefined
        ? {}
        : { method: "POST", body: JSON.stringify(body), headers: { "content-type": "application/json" } };
    let response: Response;
    let reply: { error?: { code?: ErrorCode; message?: string } };
    try {
      response = await fetch(url, { ...post, signal: deadline });
      reply = (await response.json()) as typeof reply;
    } catch (cause) {
      throwIfAborted(signal);
      throw new FindKitError(
        "SERVER_UNAVAILABLE",
        `${new URL(url).host} gave no answer as a findkit server (${messageOf(cause)}).`,
        { cause },
      );
    }
    if (response.ok) return reply as Result;
    const { code = "SERVER_UNAVAILABLE", message = `It answered ${response.status}.` } = reply?.error ?? {};
    throw new FindKitError(code, printable(String(message)));
  });
}
