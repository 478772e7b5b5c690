import type { Command } from "commander";
import type { JobOptions } from "../../../client/writes/jobs";
import type { Context } from "../context";

export interface JobFlags {
  encoding?: string;
  jobId?: string;
  dryRun?: boolean;
}

export function withJobFlags(command: Command): Command {
  return command
    .option("--encoding <name>", "for a file that is not Unicode, such as windows-1252")
    .option("--job-id <id>", "a new one does the same rows again, where otherwise they would be resumed")
    .option("--dry-run", "check every row, and send nothing");
}

/** How many of a job's items earlier runs have done. A job reports that before it sends, and is stopped there. */
export async function doneSoFar(run: (options: JobOptions) => Promise<unknown>): Promise<number> {
  const stop = new Error("Only asking");
  let found = 0;
  const onProgress: JobOptions["onProgress"] = ({ done }) => {
    found = done;
    throw stop;
  };
  await run({ onProgress }).catch((error: unknown) => (error === stop ? undefined : Promise.reject(error)));
  return found;
}

export function reportingTo({ output }: Context): JobOptions {
  return { onProgress: ({ done, total }) => output.note(`${done} of ${total} done`) };
}
