import { resolve } from "node:path";
import { type Command, Option } from "commander";
import type { AirdropMode } from "../../../domains/airdrops";
import type { Context } from "../context";
import { AIRDROP_LAYOUT, explain, findObstacles, giftsOf } from "../csv/airdropRows";
import { doneSoFar, type JobFlags, reportingTo, withJobFlags } from "../csv/job";
import { refuseProblems } from "../csv/problems";
import { readSheet } from "../csv/sheet";
import { examples } from "../terminal/help";

interface AirdropFlags extends JobFlags {
  collection: string;
  mode: AirdropMode;
  message?: string;
}

export function register(program: Command, context: Context): void {
  withJobFlags(program.command("airdrop <file>"))
    .description("send NFTs as a CSV file with the columns id and to lists them; run it again to resume")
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
  const { items, problems } = giftsOf(readSheet(resolve(io.cwd, file), AIRDROP_LAYOUT, flags.encoding));
  const job = { collection, mode, message, jobId, items, signal: io.signal };

  // The NFTs that an earlier run sent are rightly no longer held.
  const { airdrops, client } = context.keylessKit();
  const resumedAt = problems.length > 0 ? 0 : await doneSoFar((asking) => airdrops.send({ ...job, ...asking }));
  const obstacles = await findObstacles(client, items.slice(resumedAt), { ...job, sender: context.address() });
  refuseProblems([...problems, ...obstacles]);

  const total = items.length;
  if (flags.dryRun) {
    return output.result({ total, resumedAt, items }, [`${total} rows are in order, and ${resumedAt} already done.`]);
  }
  const kit = await context.signingKit();
  if (resumedAt < total) await context.confirm("airdrop", { collection, mode, message, total, resumedAt });
  const result = await kit.airdrops.send({ ...job, ...reportingTo(context) });
  const skipped = result.skipped.flatMap(({ position, reason }) => {
    const gift = items[position];
    return gift === undefined ? [] : [{ row: gift.row, cause: explain(reason, gift) }];
  });
  output.result({ total, resumedAt, skipped, transactions: result.receipts.map(({ id }) => id) }, [
    `Sent ${total - skipped.length} of ${total} NFTs. ${resumedAt} rows were done before this run.`,
    ...skipped.map(({ row, cause }) => `Passed over row ${row}, ${cause}`),
  ]);
}
