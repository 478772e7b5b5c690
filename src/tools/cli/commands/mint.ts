import { resolve } from "node:path";
import type { Command } from "commander";
import { parseAmount } from "../../../values/amount";
import { FindKitError, quote } from "../../../values/error";
import { splitPair } from "../arguments/fields";
import type { Context } from "../context";
import { doneSoFar, type JobFlags, reportingTo, withJobFlags } from "../csv/job";
import { MINT_LAYOUT, seriesOf } from "../csv/mintRows";
import { refuseProblems } from "../csv/problems";
import { readSheet } from "../csv/sheet";
import { examples } from "../terminal/help";

interface MintFlags extends JobFlags {
  name: string;
  royalty?: string[];
}

export function register(program: Command, context: Context): void {
  withJobFlags(program.command("mint <file>"))
    .description("mint NFTs from a CSV file with the columns title and thumbnail; run it again to resume")
    .requiredOption("--name <name>", "the signer's name with a forge add-on and a described collection")
    .option("--royalty <user=cut>", "a share of each sale; up to 5", (pair, all: string[] = []) => [...all, pair])
    .addHelpText("after", examples("mint prints.csv --name alice --royalty alice=0.05 --signer me"))
    .action((file: string, flags: MintFlags) => mint(context, file, flags));
}

async function mint(context: Context, file: string, flags: MintFlags): Promise<void> {
  const { io, output } = context;
  const { name, jobId } = flags;
  const { items, problems } = seriesOf(readSheet(resolve(io.cwd, file), MINT_LAYOUT, flags.encoding));
  refuseProblems(problems);
  const royalties = (flags.royalty ?? [])
    .map((pair) => splitPair(pair, "--royalty"))
    .map(([receiver, cut]) => ({ receiver, cut: parseAmount(cut) }));
  const job = { name, jobId, items, royalties, signal: io.signal };

  const { forge } = context.keylessKit();
  const resumedAt = await doneSoFar((asking) => forge.mint({ ...job, ...asking }));
  const total = items.reduce((sum, { editions }) => sum + editions, 0);
  if (resumedAt < total) await checkNames(context, name, royalties);
  if (flags.dryRun) {
    const line = `${items.length} rows are in order. They make ${total} NFTs, of which ${resumedAt} are minted.`;
    return output.result({ total, resumedAt, items }, [line]);
  }
  const kit = await context.signingKit();
  if (resumedAt < total) await context.confirm("mint", { name, royalties, rows: items.length, total, resumedAt });
  const { nfts, receipts } = await kit.forge.mint({ ...job, ...reportingTo(context) });
  output.result({ total, resumedAt, nfts, transactions: receipts.map(({ id }) => id) }, [
    `Minted ${nfts.length} of ${total} NFTs. ${resumedAt} were minted before this run.`,
  ]);
}

async function checkNames(context: Context, name: string, royalties: { receiver: string }[]): Promise<void> {
  const { names, forge } = context.kit();
  const users = [name, ...royalties.map(({ receiver }) => receiver)];
  const addresses = await names.resolveMany(users, context.io);
  const unknown = users.find((_, at) => addresses[at] === null);
  if (unknown !== undefined) throw new FindKitError("NAME_NOT_REGISTERED", `${quote(unknown)} does not resolve.`);
  if (addresses[0] !== context.address()) {
    throw new FindKitError("NOT_NAME_OWNER", `${quote(name)} is held by ${addresses[0]}, not by the signer.`);
  }
  if ((await forge.collection(name, context.io)) === null) {
    const remedy = "Run findkit tx buyAddon and findkit tx describeCollection first.";
    throw new FindKitError("COLLECTION_UNKNOWN", `${quote(name)} has no described collection. ${remedy}`);
  }
}
