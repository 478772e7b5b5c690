import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Command } from "commander";
import { codeOf } from "../../../services/disk/systemError";
import { invalid } from "../../../values/error";
import { fileText } from "../config/files";
import type { Context } from "../context";
import { examples } from "../terminal/help";
import { allowListOf } from "../writing/allowList";

export function register(program: Command, context: Context): void {
  program
    .command("dapper")
    .description("write out the transactions and metadata scripts that Dapper must allow-list, with no network")
    .requiredOption("--out <folder>", "a new or empty folder")
    .addHelpText("after", examples("dapper --network mainnet --out for-dapper"))
    .action(({ out }: { out: string }) => {
      const folder = resolve(context.io.cwd, out);
      const { manifest, files } = allowListOf(context.kit().client);
      writeFolder(folder, new Map([...files, ["manifest.json", fileText(manifest)]]));
      const purchases = manifest.transactions.filter(({ metadata }) => metadata !== null).length;
      const counts = `${manifest.transactions.length} transactions, ${purchases} of them purchases with a metadata script`;
      context.output.result({ folder, ...manifest }, [`Wrote ${counts}, to ${folder}. manifest.json lists them.`]);
    });
}

function writeFolder(folder: string, files: Map<string, string>): void {
  try {
    // A file from an earlier version would pass for one that the kit sends.
    if (!existsSync(folder) || readdirSync(folder).length === 0) {
      for (const [file, text] of files) {
        mkdirSync(dirname(join(folder, file)), { recursive: true });
        writeFileSync(join(folder, file), text);
      }
      return;
    }
  } catch (error) {
    throw invalid(`Cannot write to ${folder} (${codeOf(error)}).`);
  }
  throw invalid(`${folder} is not empty. Empty it or choose another.`);
}
