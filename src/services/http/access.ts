import { createHash, timingSafeEqual } from "node:crypto";
import type { Context, MiddlewareHandler } from "hono";
import { checkCount } from "../../client/client";
import { FindKitError, invalid } from "../../values/error";
import { localTest, networkOf } from "./callers";
import { RateLimit } from "./rateLimit";

export interface AccessOptions {
  /** Requests a minute for each client, or 0 for no limit. By default 3,000, for public addresses only. */
  rateLimit?: number;
  /** With these, each request needs one, apart from /health, /ready and /openapi.json. */
  apiKeys?: readonly string[];
}

export const DEFAULT_RATE_LIMIT = 3000;
export const OPEN_PATHS = ["/health", "/ready", "/openapi.json"];
/** What watches the server must get through when its address is over the limit. */
export const MONITORING_PATHS = ["/health", "/ready", "/metrics"];
const KEY = /^[!-~]{16,256}$/;

/** Refuses a client that is over its limit or has no key. A wrong key counts against the limit. */
export function access(options: AccessOptions, callerOf: (context: Context) => string): MiddlewareHandler {
  const refusalOfKey = options.apiKeys === undefined ? () => null : keyCheck(options.apiKeys);
  const limit = new RateLimit(checkCount("rateLimit", options.rateLimit ?? DEFAULT_RATE_LIMIT));
  // A local address is the operator's own program, or a proxy that stands for everyone and that nobody has named.
  const isSpared = options.rateLimit === undefined ? localTest() : () => limit.perMinute === 0;

  function count(context: Context): void {
    const caller = callerOf(context);
    const seconds = isSpared(caller) ? 0 : Math.ceil(limit.take(networkOf(caller)) / 1000);
    if (seconds === 0) return;
    context.header("Retry-After", String(seconds));
    const message = `A client may make ${limit.perMinute} requests a minute. Try again in ${seconds} s.`;
    throw new FindKitError("TOO_MANY_REQUESTS", message);
  }

  return (context, next) => {
    const { path } = context.req;
    const refusal = OPEN_PATHS.includes(path) ? null : refusalOfKey(context);
    if (refusal !== null || !MONITORING_PATHS.includes(path)) count(context);
    if (refusal === null) return next();
    context.header("WWW-Authenticate", "Bearer");
    throw new FindKitError("API_KEY_REFUSED", refusal);
  };
}

export function checkApiKeys(keys: readonly string[]): void {
  // An empty list is more likely a secret that failed to load than a wish to let everyone in.
  if (!Array.isArray(keys) || keys.length === 0) throw invalid("The API keys must be a list of at least one.");
  const bad = keys.findIndex((key) => typeof key !== "string" || !KEY.test(key));
  if (bad >= 0) throw invalid(`API key ${bad + 1} must be 16 to 256 ASCII characters, with no space.`);
}

function keyCheck(keys: readonly string[]): (context: Context) => string | null {
  checkApiKeys(keys);
  // Digests are of one length, and each is compared, so the time that it takes says nothing about a key.
  const digestOf = (key: string): Buffer => createHash("sha256").update(key).digest();
  const known = keys.map(digestOf);
  return ({ req }) => {
    const given = req.header("x-api-key") ?? /^Bearer +(.+)$/i.exec(req.header("authorization") ?? "")?.[1];
    if (!given) return "This server needs an API key: a kit's apiKey, or the header Authorization: Bearer KEY.";
    const digest = digestOf(given);
    return known.filter((each) => timingSafeEqual(each, digest)).length > 0 ? null : "The API key is not known here.";
  };
}
