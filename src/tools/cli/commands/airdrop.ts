import { type Command, Option } from "commander";
import { doneOf } from "../../../client/writes/jobs";
import { airdropJob, type AirdropMode } from "../../../domains/airdrops/job";
import type { Context } from "../context";
import { AIRDROP_LAYOUT, explain, findObstacles, giftsOf } from "../sheets/airdropRows";
import { counted, type JobFlags, openTable, reportingTo, withJobFlags } from "../sheets/job";
import { isWhole, type Problem, refuseProblems, standing } from "../sheets/problems";
import { showingChecks } from "../sheets/progress";
import { examples } from "../terminal/help";

interface AirdropFlags extends JobFlags {
  collection: string;
  mode: AirdropMode;
  message?: string;
}

export function register(program: Command, context: Context): void {
  withJobFlags(program.command("airdrop <file>"))
    .description("send NFTs as a CSV or .xlsx file with the columns id and to lists them; run it again to resume")
    .requiredOption("--collection <collection>", "an alias in the catalog, or the type of the NFT")
    .addOption(
      new Option("--mode <mode>", "subsidised also serves a full account, and forced one with no collection")
        .choices(["safe", "subsidised", "forced"])
        .default("safe"),
    )
    .option("--message <message>", "a public note with each NFT")
    .addHelpText("after", examples("airdrop winners.csv --collection FindForgeNFT --mode forced --signer me"))
    .action((file: string, flags: AirdropFlags) => airdrop(context, file, flags));
}

async function airdrop(context: Context, file: string, flags: AirdropFlags): Promise<void> {
  const { io, output } = context;
  const { collection, mode, message, jobId } = flags;
  const gifts = giftsOf(openTable(context, file, AIRDROP_LAYOUT, flags));
  const { items } = gifts;
  const job = { collection, mode, message, jobId, items, signal: io.signal };

  // The NFTs that an earlier run sent are rightly no longer held.
  const { client } = context.keylessKit();
  const resumedAt = isWhole(gifts) ? await doneOf(client, airdropJob(client, job), job) : 0;
  const nextRow = resumedAt === 0 ? 0 : (items[resumedAt]?.row ?? Infinity);
  const trial = { collection, mode, sender: context.address(), signal: io.signal };
  const obstacles = await showingChecks(io, (onProgress) =>
    findObstacles(client, items.slice(resumedAt), { ...trial, onProgress }),
  );
  refuseProblems([...standing(gifts.problems, { ...flags, nextRow }), ...obstacles]);

  const total = items.length;
  if (flags.dryRun) {
    const plan = `It would send ${total - resumedAt} of ${counted(total, "NFT")}.`;
    return output.result({ total, resumedAt, items }, [`The file is in order. ${plan}${byEarlierRuns(resumedAt)}`]);
  }
  const kit = await context.signingKit();
  if (resumedAt < total) await context.confirm("airdrop", { collection, mode, message, total, resumedAt });
  const result = await kit.airdrops.send({ ...job, ...reportingTo(context) });
  const explained = (skips: typeof result.skipped): Problem[] =>
    skips.flatMap(({ position, reason }) => {
      const gift = items[position];
      return gift === undefined ? [] : [{ row: gift.row, cause: explain(reason, gift) }];
    });
  const [skipped, skippedNow] = [explained(result.skipped), explained(result.skippedNow)];
  const ownRows = new Set(skippedNow.map(({ row }) => row));
  const byOthers = total - result.doneNow - skippedNow.length;
  const transactions = result.receipts.map(({ id }) => id);
  output.result({ total, resumedAt, doneNow: result.doneNow, skipped, skippedNow, transactions }, [
    `Sent ${result.doneNow} of ${counted(total, "NFT")}.${byEarlierRuns(byOthers)}`,
    ...skipped.map(
      ({ row, cause }) => `${ownRows.has(row) ? "Passed" : "An earlier run passed"} over row ${row}, ${cause}`,
    ),
  ]);
}

function byEarlierRuns(rows: number): string {
  return rows === 0 ? "" : ` ${counted(rows, "row")} ${rows === 1 ? "was" : "were"} done before this run.`;
}
