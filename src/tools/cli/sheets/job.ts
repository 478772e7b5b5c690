import { resolve } from "node:path";
import type { Command } from "commander";
import type { JobOptions } from "../../../client/writes/jobs";
import type { Context } from "../context";
import type { Layout } from "./layout";
import type { Table } from "./problems";
import { QUIET_UP_TO } from "./progress";
import { readSheet, type SheetOptions } from "./sheet";

export interface JobFlags extends SheetOptions {
  asIs?: boolean;
  jobId?: string;
  dryRun?: boolean;
}

export function withJobFlags(command: Command): Command {
  const gather = (heading: string, all: string[] = []): string[] => [...all, heading];
  return command
    .option("--encoding <name>", "for a CSV file that is not Unicode, such as windows-1252")
    .option("--sheet <name>", "which sheet of a workbook to read, where several have a header")
    .option("--ignore-column <heading>", "leave out a column; repeat it for more", gather)
    .option("--as-is", "take rows that look like a mistake, such as hidden ones, as they are written")
    .option("--job-id <id>", "a new one does the same rows again, where otherwise they would be resumed")
    .option("--dry-run", "check every row, and send nothing");
}

/** Reads the user's file, and tells them what in it is left out. */
export function openTable<Column extends string>(
  { io, output }: Context,
  file: string,
  layout: Layout<Column>,
  flags: JobFlags,
): Table<Column> {
  const table = readSheet(resolve(io.cwd, file), layout, flags);
  output.note(...table.notes);
  if (table.rows.length > QUIET_UP_TO) output.note(`Checking ${table.rows.length} rows`);
  return table;
}

export function reportingTo({ output }: Context): JobOptions {
  return { onProgress: ({ done, total }) => output.note(`${done} of ${total} done`) };
}

/** "1 row", "2 rows". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
