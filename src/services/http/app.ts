import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { cors } from "hono/cors";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { type ErrorCode, FindKitError, reasonOf } from "../../values/error";
import { isRecord, parseJson } from "../../values/json";

export interface AppOptions {
  /** The origins whose pages may call it. By default any. */
  origins?: string[];
  /** Hears of each failure that is the server's own. By default it goes to stderr. */
  onError?: (error: unknown) => void;
}

export const MAX_BODY_BYTES = 131_072;

const STATUSES: Partial<Record<ErrorCode, ContentfulStatusCode>> = {
  SPONSOR_REFUSED: 403,
  NOT_FOUND: 404,
  BODY_TOO_LARGE: 413,
  BUDGET_SPENT: 429,
  SERVER_UNAVAILABLE: 503,
  DATABASE_UNAVAILABLE: 503,
  NODE_UNAVAILABLE: 503,
  NODE_BEHIND: 503,
  RATE_LIMITED: 503,
  TIMEOUT: 504,
};

/** What all routes share: CORS, a limit on bodies, and errors as `{ error: { code, message } }`. */
export function createApp(parts: Hono[], { origins, onError = console.error }: AppOptions = {}): Hono {
  const app = new Hono();
  app.use(cors({ origin: origins ?? "*", allowMethods: ["GET", "POST"] }));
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
  app.notFound((context) => context.json({ error: { code: "NOT_FOUND", message: "There is no such route." } }, 404));
  app.onError((error, context) => {
    if (error instanceof FindKitError) {
      const { code } = error;
      return context.json({ error: { code, message: reasonOf(error) } }, STATUSES[code] ?? 400);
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
