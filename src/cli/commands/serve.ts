import { once } from "node:events";
import type { Command } from "commander";
import { startServer } from "../../server";
import { FindKitError, quote } from "../../values/error";
import type { Context } from "../context";
import { examples } from "../help";

interface Flags {
  host: string;
  port: number;
  origin?: string[];
  sponsor?: boolean;
  accountBudget?: string;
  totalBudget?: string;
  computeLimit?: number;
  accountFunding?: string;
}

export function register(program: Command, context: Context): void {
  program
    .command("serve")
    .description("Run a server that pays users' fees")
    .option("--host <address>", "where to listen", "127.0.0.1")
    .option("--port <number>", "0 takes a free one", wholeNumber, 8787)
    .option("--origin <url...>", "the pages that may call it (default: any)")
    .option("--sponsor", "pay users' fees from the account of --signer")
    .option("--account-budget <flow>", "for one account in a day (default: 1)")
    .option("--total-budget <flow>", "for everyone in a day (default: 50)")
    .option("--compute-limit <units>", "for one sponsored transaction (default: 1000)", wholeNumber)
    .option("--account-funding <flow>", "for each new account, above its minimum balance (default: 0)")
    .addHelpText("after", examples("serve --sponsor --signer patron --total-budget 10"))
    .action((flags: Flags) => serve(context, flags));
}

async function serve(context: Context, flags: Flags): Promise<void> {
  const { host, port, origin: origins, accountBudget = "1", totalBudget = "50", computeLimit, accountFunding } = flags;
  if (!flags.sponsor) throw new FindKitError("INVALID_ARGUMENT", "There is nothing to serve without --sponsor.");
  await context.confirm("Sponsor users' fees", { accountBudget, totalBudget });
  const sponsor = { signer: context.signer(), accountBudget, totalBudget, computeLimit, accountFunding };
  const server = await startServer(context.kit().client, { host, port, origins, sponsor });
  context.output.result({ url: server.url }, [`Listening on ${server.url}. Ctrl-C stops it.`]);
  const { signal = new AbortController().signal } = context.io;
  if (!signal.aborted) await once(signal, "abort");
  await server.stop();
}

function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new FindKitError("INVALID_ARGUMENT", `${quote(text)} is not a whole number.`);
  return Number(text);
}
