import { type ErrorCode, FindKitError, messageOf } from "../../values/error";
import type { Client, ReadOptions } from "../client";
import { printable } from "../reports/flowErrors";
import { sleep, throwIfAborted, withDeadline } from "./abort";
import { pauseBefore } from "./http";

export interface ServiceCall extends ReadOptions {
  /** Makes it a POST. */
  body?: unknown;
  /** In place of the client's `requestTimeout`. */
  timeout?: number;
}

interface Reply {
  error?: { code?: ErrorCode; message?: string };
}

/** One call to a `findkit serve`. Its refusals keep their codes. A rate limit that ends soon is waited out. */
export async function callService<Result>(client: Client, url: string, call: ServiceCall = {}): Promise<Result> {
  const timeout = call.timeout ?? client.requestTimeout;
  const giveUpAt = performance.now() + timeout;
  for (let attempt = 0; ; attempt++) {
    const { response, reply } = await exchange(client, url, { ...call, timeout });
    if (response.ok) return reply as Result;
    const { code = "SERVER_UNAVAILABLE", message = `It answered ${response.status}.` } = reply?.error ?? {};
    const asked = Number(response.headers.get("retry-after")) * 1000 || 0;
    const pause = Math.max(asked, pauseBefore(client, attempt));
    // The limit refuses a request before anything is done with it, so even a payment can be repeated.
    if (code !== "TOO_MANY_REQUESTS" || attempt >= client.retries || performance.now() + pause > giveUpAt)
      throw new FindKitError(code, printable(String(message)));
    await sleep(pause, call.signal);
  }
}

function exchange(
  client: Client,
  url: string,
  { body, signal, timeout }: ServiceCall & { timeout: number },
): Promise<{ response: Response; reply: Reply | null }> {
  const key = keyFor(client, url);
  const headers = {
    ...(body !== undefined && { "content-type": "application/json" }),
    // Unlike a header of our own, `fetch` drops this one when it is redirected to another site.
    ...(key !== undefined && { authorization: `Bearer ${key}` }),
  };
  const post = body === undefined ? {} : { method: "POST", body: JSON.stringify(body) };
  return withDeadline(timeout, signal, async (deadline) => {
    try {
      const response = await fetch(url, { ...post, headers, signal: deadline });
      return { response, reply: (await response.json()) as Reply | null };
    } catch (cause) {
      throwIfAborted(signal);
      throw new FindKitError(
        "SERVER_UNAVAILABLE",
        `${new URL(url).host} gave no answer as a findkit server (${messageOf(cause)}).`,
        { cause },
      );
    }
  });
}

/** A sponsor may be another party, who must not learn the key of the API. */
function keyFor({ api, apiKey, sponsor, sponsorKey }: Client, url: string): string | undefined {
  if (sponsorKey !== undefined && url.startsWith(`${sponsor}/sponsor`)) return sponsorKey;
  return api === null || new URL(api).origin === new URL(url).origin ? apiKey : undefined;
}
