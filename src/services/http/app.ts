import type { HttpBindings } from "@hono/node-server";
import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { cors } from "hono/cors";
import { routePath } from "hono/route";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { type ErrorCode, FindKitError, reasonOf } from "../../values/error";
import { isRecord, parseJson } from "../../values/json";
import { access, type AccessOptions } from "./access";
import { MAX_BODY_BYTES } from "./body";
import { callerFinder, type TrustedProxies } from "./callers";

export { MAX_BODY_BYTES };

export interface AppOptions extends AccessOptions {
  /** The origins whose pages may call it. By default any. */
  origins?: string[];
  /** Whose X-Forwarded-For to believe: the number of proxies in front, or their addresses and ranges. By default none. */
  trustProxy?: TrustedProxies;
  /** Hears of each failure that is the server's own. Without it or a logger, it goes to stderr. */
  onError?: (error: unknown) => void;
}

/** A request that has been answered. */
export interface Exchange {
  method: string;
  /** As the client wrote it, without the query. */
  path: string;
  /** One of the app's own, or "other". */
  route: string;
  status: number;
  milliseconds: number;
  client: string;
  error?: Error;
}

export interface AppHooks {
  onExchange?: (exchange: Exchange) => void;
  /** Takes secrets out of a message that goes to a client. */
  redact?: (message: string) => string;
}

const STATUSES: Partial<Record<ErrorCode, ContentfulStatusCode>> = {
  API_KEY_REFUSED: 401,
  SPONSOR_REFUSED: 403,
  NOT_FOUND: 404,
  BODY_TOO_LARGE: 413,
  BUDGET_SPENT: 429,
  TOO_MANY_REQUESTS: 429,
  SERVER_UNAVAILABLE: 503,
  DATABASE_UNAVAILABLE: 503,
  DATABASE_LOCKED: 503,
  DATABASE_MISMATCH: 503,
  NODE_UNAVAILABLE: 503,
  NODE_BEHIND: 503,
  RATE_LIMITED: 503,
  TIMEOUT: 504,
};

/** What all routes share: CORS, keys, limits, and errors as `{ error: { code, message } }`. */
export function createApp(parts: Hono[], options: AppOptions = {}, hooks: AppHooks = {}): Hono {
  const { origins, onError = console.error } = options;
  const { onExchange, redact = (message) => message } = hooks;
  const findCaller = callerFinder(options.trustProxy);
  const callerOf = ({ env, req }: Context): string =>
    findCaller((env as HttpBindings | undefined)?.incoming.socket.remoteAddress ?? "", req.header("x-forwarded-for"));

  const app = new Hono();
  app.use(async (context, next) => {
    // Asked first, since a connection that has closed has no address.
    const [start, client] = [performance.now(), callerOf(context)];
    await next();
    const { req, res, error } = context;
    const matched = routePath(context, -1);
    const route = matched.endsWith("*") ? "other" : matched;
    const milliseconds = performance.now() - start;
    onExchange?.({ method: req.method, path: req.path, route, status: res.status, milliseconds, client, error });
  });
  // It allows whichever headers a page asks for, a key's among them.
  app.use(cors({ origin: origins ?? "*", allowMethods: ["GET", "POST"], exposeHeaders: ["Retry-After"], maxAge: 600 }));
  app.use(access(options, callerOf));
  app.use(
    bodyLimit({
      maxSize: MAX_BODY_BYTES,
      onError: () => {
        throw new FindKitError("BODY_TOO_LARGE", `A request's body holds at most ${MAX_BODY_BYTES} bytes.`);
      },
    }),
  );
  app.get("/health", (context) => context.json({ ok: true }));
  for (const part of parts) app.route("/", part);
  app.notFound(() => {
    throw new FindKitError("NOT_FOUND", "There is no such route.");
  });
  app.onError((error, context) => {
    if (error instanceof FindKitError) {
      const { code, cause } = error;
      // What a driver says names the database's host and user.
      const isPrivate = code === "DATABASE_UNAVAILABLE" && cause !== undefined;
      const message = isPrivate ? "The database does not answer." : redact(reasonOf(error));
      return context.json({ error: { code, message } }, STATUSES[code] ?? 400);
    }
    onError(error);
    return context.json(
      { error: { code: "SERVER_UNAVAILABLE", message: "The server failed. Its log says why." } },
      500,
    );
  });
  return app;
}

export async function jsonBody(request: { text(): Promise<string> }): Promise<Record<string, unknown>> {
  const body = parseJson(await request.text());
  if (isRecord(body)) return body;
  throw new FindKitError("INVALID_ARGUMENT", "The body must be a JSON object.");
}
