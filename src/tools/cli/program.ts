import { join } from "node:path";
import { Command, CommanderError } from "commander";
import { packageRoot } from "../../services/disk/packageRoot";
import { FindKitError, messageOf } from "../../values/error";
import * as admin from "./commands/admin";
import * as airdrop from "./commands/airdrop";
import * as dapper from "./commands/dapper";
import * as deploy from "./commands/deploy";
import * as devnet from "./commands/devnet";
import * as events from "./commands/events";
import * as lookUps from "./commands/lookUps";
import * as mint from "./commands/mint";
import * as names from "./commands/names";
import * as offline from "./commands/offline";
import * as serve from "./commands/serve";
import * as shipped from "./commands/shipped";
import { readJson } from "./config/files";
import { Context, type GlobalOptions } from "./context";
import { EXIT, exitCodeOf } from "./terminal/exitCodes";
import { examples } from "./terminal/help";
import type { Io } from "./terminal/io";

const COMMANDS: { register(program: Command, context: Context): void }[] = [
  lookUps,
  names,
  events,
  admin,
  shipped,
  offline,
  dapper,
  devnet,
  deploy,
  airdrop,
  mint,
  serve,
];

const EXIT_HELP = `
Exit codes:
  0 done, 1 refused or failed, 2 bad input, 3 not found, 4 node unreachable,
  5 not confirmed or interrupted, 6 sent with an unknown outcome`;

/** Runs `findkit` with these arguments, and resolves to its exit code. */
export async function run(argv: readonly string[], io: Io): Promise<number> {
  const program = new Command("findkit");
  const context = new Context(io, () => program.opts<GlobalOptions>());
  program
    .description("Names, profiles and markets on Flow.")
    .version(String(readJson(join(packageRoot(), "package.json")).version))
    .option("-n, --network <name>", "a network of flow.json", "emulator")
    .option("-f, --config-path <file>", "the flow.json to read (default: ./flow.json)")
    .option("--access-node <url>", "the URL of a REST API, in place of the network's host")
    .option("--signer <account>", "an account of flow.json (default on an emulator: emulator-account)")
    .option("--payer <account>", "another account that pays the fee")
    .option("--json", "print the result as JSON")
    .option("-y, --yes", "do not ask before writing to a live network")
    .addHelpText(
      "after",
      examples("resolve alice", "register alice --signer me --dry-run", "admin --help") + `\n${EXIT_HELP}`,
    )
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(text),
      // Reported below, like any other error.
      outputError: () => undefined,
    })
    .exitOverride();
  for (const command of COMMANDS) command.register(program, context);

  try {
    await program.parseAsync(argv, { from: "user" });
    return EXIT.ok;
  } catch (error) {
    return report(context, error);
  }
}

function report({ output }: Context, error: unknown): number {
  if (error instanceof CommanderError) {
    if (error.exitCode === 0) return EXIT.ok;
    const message = `INVALID_ARGUMENT: ${error.message.replace(/^error: /, "")}`;
    if (error.code !== "commander.help") output.failure({ code: "INVALID_ARGUMENT", message, transactionId: null });
    return EXIT.usage;
  }
  if (error instanceof FindKitError) {
    output.failure({ code: error.code, message: error.message, transactionId: error.transactionId });
    return exitCodeOf(error);
  }
  output.failure({ code: "UNEXPECTED", message: messageOf(error), transactionId: null });
  return EXIT.failed;
}
