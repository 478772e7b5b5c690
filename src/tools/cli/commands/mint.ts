import type { Command } from "commander";
import type { Client } from "../../../client/client";
import { doneOf, type Job } from "../../../client/writes/jobs";
import { type ForgeItem, mintJob, type MintOptions, runMint } from "../../../domains/forge/job";
import { parseAmount } from "../../../values/amount";
import { FindKitError, quote, reasonOf } from "../../../values/error";
import { splitPair } from "../arguments/fields";
import type { Context } from "../context";
import { counted, type JobFlags, openTable, reportingTo, withJobFlags } from "../sheets/job";
import { isBorderline, MINT_LAYOUT, seriesOf } from "../sheets/mintRows";
import { isWhole, refuseProblems, standing } from "../sheets/problems";
import { showingChecks } from "../sheets/progress";
import { composed, spellingsOf } from "../sheets/spellings";
import { examples } from "../terminal/help";

interface MintFlags extends JobFlags {
  name: string;
  royalty?: string[];
}

export function register(program: Command, context: Context): void {
  withJobFlags(program.command("mint <file>"))
    .description("mint NFTs from a CSV or .xlsx file with the columns title and thumbnail; run it again to resume")
    .requiredOption("--name <name>", "the signer's name with a forge add-on and a described collection")
    .option("--royalty <user=cut>", "a share of each sale; up to 5", (pair, all: string[] = []) => [...all, pair])
    .addHelpText("after", examples("mint prints.csv --name alice --royalty alice=0.05 --signer me"))
    .action((file: string, flags: MintFlags) => mint(context, file, flags));
}

async function mint(context: Context, file: string, flags: MintFlags): Promise<void> {
  const { io, output } = context;
  const { name, jobId } = flags;
  const table = openTable(context, file, MINT_LAYOUT, flags);
  const series = seriesOf(table);
  if (!isWhole(series)) refuseProblems(standing(series.problems, flags));
  const royalties = (flags.royalty ?? [])
    .map((pair) => splitPair(pair, "--royalty"))
    .map(([receiver, cut]) => ({ receiver, cut: parseAmount(cut) }));
  const items = composed(series.items);
  const options = { name, jobId, items, royalties, signal: io.signal };

  const spellings = spellingsOf(series.items);
  if (table.asReleased) spellings.push(seriesOf({ rows: table.asReleased, problems: [] }).items);
  const { job, resumedAt } = await findJob(context.keylessKit().client, options, spellings);
  const { total } = job;
  const nextRow = resumedAt === 0 ? 0 : rowOfEdition(items, resumedAt);
  const begun = [
    `This job has minted ${counted(resumedAt, "NFT")}, and goes on in row ${nextRow}.`,
    "A corrected file is a new job, so take those that are minted out of it.",
  ];
  refuseProblems(standing(series.problems, { ...flags, nextRow }), ...(resumedAt === 0 ? [] : begun));
  if (resumedAt < total) await checkNames(context, name, royalties);
  if (resumedAt === 0) await askContract(context, { ...options, items: items.filter(isBorderline) });

  if (flags.dryRun) {
    const plan = `It would mint ${total - resumedAt} of ${counted(total, "NFT")} from ${counted(items.length, "row")}.`;
    return output.result({ total, resumedAt, items }, [`The file is in order. ${plan}${byEarlierRuns(resumedAt)}`]);
  }
  const { client } = await context.signingKit();
  if (resumedAt < total) await context.confirm("mint", { name, royalties, rows: items.length, total, resumedAt });
  const checked = { ...job, check: undefined };
  const { nfts, receipts, doneNow } = await runMint(client, checked, { ...options, ...reportingTo(context) });
  output.result({ total, resumedAt, doneNow, nfts, transactions: receipts.map(({ id }) => id) }, [
    `Minted ${doneNow} of ${counted(total, "NFT")}.${byEarlierRuns(total - doneNow)}`,
    ...(doneNow === 0 ? ["To mint the same rows again, give a new --job-id."] : []),
  ]);
}

/** The job that has begun under one of these spellings of its items, or else a new one under the first. */
async function findJob(
  client: Client,
  options: MintOptions,
  spellings: ForgeItem[][],
): Promise<{ job: Job; resumedAt: number }> {
  const found = [];
  for (const spelling of spellings) {
    const job = mintJob(client, options, spelling);
    found.push({ job, resumedAt: await doneOf(client, job, options) });
  }
  // Release 0.1.0 can have begun several, and the furthest leaves the least to mint twice.
  return found.reduce((best, each) => (each.resumedAt > best.resumedAt ? each : best));
}

/** The contract is slow to measure an item, so it gets only those that our own check cannot vouch for. */
async function askContract(context: Context, options: MintOptions & { items: { row: number }[] }): Promise<void> {
  const { check } = mintJob(context.kit().client, options);
  try {
    await showingChecks(context.io, async (onProgress) => check?.(onProgress));
  } catch (error) {
    const [, at, cause] = (error instanceof FindKitError && /^items\[(\d+)\]: (.*)/s.exec(reasonOf(error))) || [];
    if (cause === undefined) throw error;
    refuseProblems([{ row: options.items[Number(at)]?.row ?? 0, cause }]);
  }
}

/** The row that holds the edition at this place, from 0. */
function rowOfEdition(items: { row: number; editions: number }[], place: number): number {
  let before = 0;
  return items.find(({ editions }) => (before += editions) > place)?.row ?? Infinity;
}

function byEarlierRuns(count: number): string {
  return count === 0 ? "" : ` ${count} ${count === 1 ? "was" : "were"} minted before this run.`;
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
