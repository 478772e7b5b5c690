import { once } from "node:events";
import { resolve } from "node:path";
import { type Command, Option } from "commander";
import type { Client, HistoricNode } from "../../../client/client";
import { throwIfAborted, unlessAborted, withDeadline } from "../../../client/node/abort";
import { checkApiKeys, DEFAULT_RATE_LIMIT } from "../../../services/http/access";
import { callerFinder, type TrustedProxies } from "../../../services/http/callers";
import { SHUTDOWN_MS } from "../../../services/http/listen";
import { type Database, type Indexer, openDatabase, readStatus, startIndexer } from "../../../services/indexer";
import { whyPartial } from "../../../services/indexer/checkpoint";
import { type FindKitServer, type SponsorOptions, startServer } from "../../../services/server";
import {
  errorFields,
  jsonLogger,
  LOG_LEVELS,
  type Logger,
  type LogLevel,
  redacting,
} from "../../../services/server/log";
import { databaseSecrets, nodeSecrets, redactor } from "../../../services/server/secrets";
import { DEFAULT_BUDGETS } from "../../../services/sponsor/budget";
import { MAX_COMPUTE } from "../../../values/compute";
import { FindKitError, hasCode, invalid, messageOf, quote, reasonOf } from "../../../values/error";
import { historicNodeOption } from "../arguments/historicNodes";
import { readText } from "../config/files";
import type { Context } from "../context";
import { examples } from "../terminal/help";
import type { Io } from "../terminal/io";

interface Flags {
  host: string;
  port: number;
  origin?: string[];
  data: string;
  from?: number;
  historicNode?: HistoricNode[];
  index: boolean;
  stream: boolean;
  search: boolean;
  sponsor?: boolean;
  accountBudget?: string;
  totalBudget?: string;
  computeLimit?: number;
  accountFunding?: string;
  rateLimit?: number;
  trustProxy?: TrustedProxies;
  apiKeysFile?: string;
  logLevel: LogLevel | "silent";
  shutdownTimeout: number;
  shutdownDelay: number;
}

interface Settings {
  client: Client;
  logger: Logger;
  apiKeys?: string[];
  sponsor?: SponsorOptions;
}

interface Running {
  databases: Database[];
  indexer?: Indexer;
  server?: FindKitServer;
}

/** What the indexer and the database get, after the requests have had their time. */
const CLOSING_SECONDS = 4;

export function register(program: Command, context: Context): void {
  program
    .command("serve")
    .description("Index the chain, serve the search API, and pay users' fees if asked")
    .option("--host <address>", "where to listen", "127.0.0.1")
    .option("--port <number>", "0 takes a free one", wholeNumber, 8787)
    .option("--origin <url...>", "the pages that may call it (default: any)")
    .option("--data <folder>", "where the index is kept, unless DATABASE_URL names a PostgreSQL", ".findkit/index")
    .option("--from <height>", "for a new index: its first block (default: that of the deployment)", wholeNumber)
    .addOption(historicNodeOption())
    .option("--no-stream", "poll the node, and open no WebSocket")
    .option("--no-index", "serve an index that another process writes")
    .option("--no-search", "keep no index, and only sponsor")
    .option("--sponsor", "pay users' fees from the account of --signer")
    .option("--account-budget <flow>", `for one account in a day (default: ${DEFAULT_BUDGETS.account})`)
    .option("--total-budget <flow>", `for everyone in a day (default: ${DEFAULT_BUDGETS.total})`)
    .option("--compute-limit <units>", `for one sponsored transaction (default: ${MAX_COMPUTE})`, wholeNumber)
    .option("--account-funding <flow>", "for each new account, above its minimum balance (default: 0)")
    .option(
      "--rate-limit <requests>",
      `a minute, for each client; 0 for no limit (default: ${DEFAULT_RATE_LIMIT}, for public addresses only)`,
      wholeNumber,
    )
    .option("--trust-proxy <proxies>", "how many proxies stand in front, or their addresses and ranges", proxies)
    .option("--api-keys-file <file>", "keys that requests need, one a line; FINDKIT_API_KEYS gives them too")
    .addOption(
      new Option("--log-level <level>", "the least that is logged").choices([...LOG_LEVELS, "silent"]).default("info"),
    )
    .option("--shutdown-timeout <seconds>", "how long requests in flight may take", wholeNumber, SHUTDOWN_MS / 1000)
    .option("--shutdown-delay <seconds>", "how long to go on serving first, while /ready says 503", wholeNumber, 0)
    .addHelpText("after", examples("serve", "serve --sponsor --no-search --signer patron --total-budget 10"))
    .action((flags: Flags) => serve(context, flags));
}

async function serve(context: Context, flags: Flags): Promise<void> {
  if (!flags.search && !flags.sponsor) throw invalid("--no-search leaves nothing to serve without --sponsor.");
  const { io } = context;
  const { client } = context.kit({ historicNodes: flags.historicNode });
  const apiKeys = readApiKeys(io, flags.apiKeysFile);
  const passwords = [...databaseSecrets(io.env.DATABASE_URL ?? ""), io.env.PGPASSWORD ?? ""];
  const redact = redactor([...nodeSecrets(client), ...passwords, ...(apiKeys ?? [])]);
  const logger = redacting(jsonLogger(io.stderr, flags.logLevel), redact);
  const sponsor = flags.sponsor ? await confirmSponsor(context, flags) : undefined;
  const running: Running = { databases: [] };
  const { signal = new AbortController().signal } = io;
  const starting = start(context, flags, { client, logger, apiKeys, sponsor }, running);
  try {
    const { url } = await unlessAborted(starting, signal);
    logger.info({ url, keys: apiKeys?.length ?? 0 }, "listening");
    context.output.result({ url }, [`Listening on ${url}, described at ${url}/openapi.json. Ctrl-C stops it.`]);
    if (!signal.aborted)
      await Promise.race([once(signal, "abort"), ...(running.indexer ? [running.indexer.done] : [])]);
    logger.info({}, "stopping");
  } catch (error) {
    if (signal.aborted && hasCode(error, "ABORTED")) return logger.info({}, "stopping");
    logger.error(errorFields(error), "cannot go on");
    if (error instanceof FindKitError) throw new FindKitError(error.code, redact(reasonOf(error)));
    throw new Error(redact(messageOf(error)));
  } finally {
    const seconds = (running.server ? flags.shutdownDelay + flags.shutdownTimeout : 0) + CLOSING_SECONDS;
    // A start that was interrupted may still add the part that it was at.
    const stopped = starting.catch(() => undefined).then(() => stop(running));
    // Leaving in the middle of a write is as safe as being killed there.
    await withDeadline(seconds * 1000, undefined, (late) => unlessAborted(stopped, late)).catch((error: unknown) =>
      logger.warn(errorFields(error), "stopped without closing the database"),
    );
  }
}

async function stop({ server, indexer, databases }: Running): Promise<void> {
  await server?.stop();
  await indexer?.stop();
  for (const database of databases) await database.close();
}

/** Adds each part to `running` as it starts, so that a failure half way leaves none behind. */
async function start(
  { io }: Context,
  flags: Flags,
  { client, logger, apiKeys, sponsor }: Settings,
  running: Running,
): Promise<FindKitServer> {
  const url = io.env.DATABASE_URL || undefined;
  async function open(folder: string): Promise<Database> {
    const database = await openDatabase({ url, directory: resolve(io.cwd, flags.data, folder) });
    running.databases.push(database);
    throwIfAborted(io.signal);
    return database;
  }

  const database = flags.search ? await open(".") : undefined;
  // Embedded, the budgets have a database of their own, so that a sponsor can run with the index or beside it.
  const budgets = sponsor && ((url && database) || (await open(`sponsor-${sponsor.signer.address}`)));
  if (database && flags.index) {
    running.indexer = await startIndexer(client, {
      database,
      from: flags.from,
      stream: flags.stream,
      onProgress: (progress) => logger[progress.height < progress.head ? "info" : "debug"](progress, "indexed"),
      onStream: ({ live, error }) => logger.info({ live, ...(error && errorFields(error)) }, "stream"),
      onError(error) {
        logger.warn(errorFields(error), "indexer is waiting");
        running.server?.countIndexerError(error);
      },
    });
  }
  const status = database && (await readStatus(database));
  const warning = status && whyPartial(status);
  if (warning) logger.warn({ warning }, "partial index");
  throwIfAborted(io.signal);
  return (running.server = await startServer(client, {
    host: flags.host,
    port: flags.port,
    origins: flags.origin,
    rateLimit: flags.rateLimit,
    trustProxy: flags.trustProxy,
    shutdownTimeout: flags.shutdownTimeout * 1000,
    shutdownDelay: flags.shutdownDelay * 1000,
    apiKeys,
    logger,
    database,
    indexer: running.indexer,
    sponsor: sponsor && { ...sponsor, database: budgets },
  }));
}

/** No flag takes a key itself, since other users can read a command line. */
function readApiKeys({ env, cwd }: Io, file: string | undefined): string[] | undefined {
  const texts = [];
  if (env.FINDKIT_API_KEYS) texts.push(env.FINDKIT_API_KEYS);
  if (file !== undefined) texts.push(readText(resolve(cwd, file)).replace(/^\s*#.*/gm, ""));
  if (texts.length === 0) return undefined;
  const keys = texts.flatMap((text) => text.split(/[\s,]+/)).filter(Boolean);
  checkApiKeys(keys);
  return keys;
}

function proxies(text: string): TrustedProxies {
  const trusted = /^\d+$/.test(text) ? wholeNumber(text) : text.split(",").map((range) => range.trim());
  callerFinder(trusted);
  return trusted;
}

async function confirmSponsor(context: Context, flags: Flags): Promise<SponsorOptions> {
  const { accountBudget = DEFAULT_BUDGETS.account, totalBudget = DEFAULT_BUDGETS.total } = flags;
  const { computeLimit, accountFunding } = flags;
  await context.confirm("Sponsor users' fees", { accountBudget, totalBudget });
  return { signer: await context.signer(), accountBudget, totalBudget, computeLimit, accountFunding };
}

function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new FindKitError("INVALID_ARGUMENT", `${quote(text)} is not a whole number.`);
  return Number(text);
}
