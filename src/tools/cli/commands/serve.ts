import { once } from "node:events";
import { resolve } from "node:path";
import type { Command } from "commander";
import type { HistoricNode } from "../../../client/client";
import { type Database, type Indexer, openDatabase, readStatus, startIndexer } from "../../../services/indexer";
import { whyPartial } from "../../../services/indexer/checkpoint";
import { type RunningServer, type SponsorOptions, startServer } from "../../../services/server";
import { DEFAULT_BUDGETS } from "../../../services/sponsor/budget";
import { MAX_COMPUTE } from "../../../values/compute";
import { FindKitError, quote } from "../../../values/error";
import { historicNodeOption } from "../arguments/historicNodes";
import type { Context } from "../context";
import { examples } from "../terminal/help";

interface Flags {
  host: string;
  port: number;
  origin?: string[];
  data: string;
  from?: number;
  historicNode?: HistoricNode[];
  index: boolean;
  search: boolean;
  sponsor?: boolean;
  accountBudget?: string;
  totalBudget?: string;
  computeLimit?: number;
  accountFunding?: string;
}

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
    .option("--no-index", "serve an index that another process writes")
    .option("--no-search", "keep no index, and only sponsor")
    .option("--sponsor", "pay users' fees from the account of --signer")
    .option("--account-budget <flow>", `for one account in a day (default: ${DEFAULT_BUDGETS.account})`)
    .option("--total-budget <flow>", `for everyone in a day (default: ${DEFAULT_BUDGETS.total})`)
    .option("--compute-limit <units>", `for one sponsored transaction (default: ${MAX_COMPUTE})`, wholeNumber)
    .option("--account-funding <flow>", "for each new account, above its minimum balance (default: 0)")
    .addHelpText("after", examples("serve", "serve --sponsor --no-search --signer patron --total-budget 10"))
    .action((flags: Flags) => serve(context, flags));
}

async function serve(context: Context, flags: Flags): Promise<void> {
  if (!flags.search && !flags.sponsor)
    throw new FindKitError("INVALID_ARGUMENT", "--no-search leaves nothing to serve without --sponsor.");
  const { io, output } = context;
  const { client } = context.kit({ historicNodes: flags.historicNode });
  const sponsor = flags.sponsor ? await confirmSponsor(context, flags) : undefined;
  let database: Database | undefined;
  let indexer: Indexer | undefined;
  let server: RunningServer | undefined;
  try {
    if (flags.search)
      database = await openDatabase({ url: io.env.DATABASE_URL || undefined, directory: resolve(io.cwd, flags.data) });
    if (database && flags.index) {
      indexer = await startIndexer(client, {
        database,
        from: flags.from,
        onProgress: ({ height, head }) => height < head && output.note(`Indexed up to block ${height} of ${head}`),
        onError: ({ message }) => output.warn(`Waiting for the node. ${message}`),
      });
    }
    const status = database && (await readStatus(database));
    const partial = status && whyPartial(status);
    if (partial) output.warn(partial);
    server = await startServer(client, {
      host: flags.host,
      port: flags.port,
      origins: flags.origin,
      database,
      sponsor,
    });
    output.result({ url: server.url }, [
      `Listening on ${server.url}, described at ${server.url}/openapi.json. Ctrl-C stops it.`,
    ]);
    const { signal = new AbortController().signal } = io;
    if (!signal.aborted) await Promise.race([once(signal, "abort"), ...(indexer ? [indexer.done] : [])]);
  } finally {
    await server?.stop();
    await indexer?.stop();
    await database?.close();
  }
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
