import type { Hono } from "hono";
import { checkCount, type Client } from "../../client/client";
import { sleep } from "../../client/node/abort";
import { openApiRoutes } from "../api/openApi";
import { LIMITS } from "../api/protocol/limits";
import { readyRoutes } from "../api/ready";
import { searchRoutes } from "../api/routes";
import { checkApiKeys, MONITORING_PATHS } from "../http/access";
import { type AppOptions, createApp, type Exchange } from "../http/app";
import { listen, type ListenOptions, type RunningServer } from "../http/listen";
import type { Database } from "../indexer/database/database";
import type { Indexer } from "../indexer/indexer";
import { sponsorRoutes } from "../sponsor/routes";
import { createSponsor, type Sponsor, type SponsorOptions } from "../sponsor/sponsor";
import { watchHealth } from "./health";
import { errorFields, type Logger, type LogLevel, redacting } from "./log";
import { Metrics } from "./metrics";
import { nodeSecrets, redactor } from "./secrets";

export interface ServerOptions extends AppOptions, ListenOptions {
  /** The index that searches read. Stopping the server leaves it open. */
  database?: Database;
  /** The indexer of this process. /ready then waits for it to catch up, and knows at once if it ends. */
  indexer?: Indexer;
  /** Pays users' fees. */
  sponsor?: SponsorOptions;
  /** Hears of each request and failure, with no secret in it. */
  logger?: Logger;
  /** Milliseconds for which `stop` goes on serving while /ready says 503, so that a balancer can notice. Default 0. */
  shutdownDelay?: number;
}

export interface FindKitServer extends RunningServer {
  /** For an indexer's `onError`: counts the failure in /metrics. */
  countIndexerError(error: unknown): void;
}

/** What `findkit serve` runs. */
export async function startServer(client: Client, options: ServerOptions = {}): Promise<FindKitServer> {
  const { database, indexer, apiKeys } = options;
  const shutdownDelay = checkCount("shutdownDelay", options.shutdownDelay ?? 0);
  if (apiKeys !== undefined) checkApiKeys(apiKeys);
  const redact = redactor([...nodeSecrets(client), ...(apiKeys ?? [])]);
  const logger = options.logger && redacting(options.logger, redact);
  const toStderr = (error: unknown): void => console.error(redact(errorFields(error).stack ?? String(error)));
  const { onError = logger ? () => undefined : toStderr } = options;

  const metrics = new Metrics();
  const sponsor = options.sponsor && (await startSponsor(client, options.sponsor, { database, metrics, logger }));
  const health = watchHealth({ client, database, indexer, sponsor });
  const parts: Hono[] = [
    readyRoutes(database, health.check),
    metrics.routes(health),
    openApiRoutes({ search: database !== undefined, sponsor: sponsor !== undefined, keys: apiKeys !== undefined }),
  ];
  if (database) parts.push(searchRoutes(client, forSearches(database)));
  if (sponsor) parts.push(sponsorRoutes(sponsor));

  function onExchange(exchange: Exchange): void {
    const { error, milliseconds, ...fields } = exchange;
    const failure = error && errorFields(error);
    metrics.countRequest(exchange);
    // That the server is not ready has a figure of its own.
    if (failure && exchange.route !== "/ready") metrics.countError("request", failure.code);
    logger?.[levelOf(exchange)]({ ...fields, ms: Math.round(milliseconds * 10) / 10, ...failure }, "request");
  }

  let server: RunningServer;
  try {
    // Replies repeat what a client sent, so hiding a key in them would tell the client that it had guessed one.
    const hooks = { onExchange, redact: redactor(nodeSecrets(client)) };
    server = await listen(createApp(parts, { ...options, onError }, hooks), options);
  } catch (error) {
    await sponsor?.stop();
    throw error;
  }

  let stopping: Promise<void> | undefined;
  async function stop(): Promise<void> {
    health.markStopping();
    if (shutdownDelay > 0) await sleep(shutdownDelay);
    await server.stop();
    await sponsor?.stop();
  }
  return {
    url: server.url,
    stop: () => (stopping ??= stop()),
    countIndexerError: (error) => metrics.countError("indexer", errorFields(error).code),
  };
}

async function startSponsor(
  client: Client,
  options: SponsorOptions,
  { database, metrics, logger }: { database?: Database; metrics: Metrics; logger?: Logger },
): Promise<Sponsor & Pick<SponsorOptions, "signer">> {
  const sponsor = await createSponsor(client, {
    ...options,
    database: options.database ?? database,
    onWarning: options.onWarning ?? (logger && ((warning) => logger.warn({ warning }, "sponsor's settings"))),
    onSpend(spend) {
      metrics.countPayment(spend);
      logger?.info(spend, "sponsor paid");
      options.onSpend?.(spend);
    },
  });
  return Object.assign(sponsor, { signer: options.signer });
}

/** Anyone can send a search, so each has a short deadline and stands back for other work. */
function forSearches(database: Database): Database {
  const limits = { timeout: LIMITS.querySeconds * 1000, yields: true };
  return {
    query: (text, params) => database.transaction((sql) => sql.query(text, params), limits),
    exec: (text) => database.transaction((sql) => sql.exec(text), limits),
    transaction: (work) => database.transaction(work, limits),
    lockWriter: () => database.lockWriter(),
    close: () => database.close(),
  };
}

function levelOf({ route, status }: Exchange): LogLevel {
  if (status >= 500) return route === "/ready" ? "warn" : "error";
  return status < 400 && MONITORING_PATHS.includes(route) ? "debug" : "info";
}
