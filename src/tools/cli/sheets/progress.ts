import type { JobProgress } from "../../../client/writes/jobs";
import type { Io } from "../terminal/io";

/** Fewer rows are checked before anyone could wonder. */
export const QUIET_UP_TO = 500;

/** Shows on stderr how far a check has come: one line that counts up on a terminal, and elsewhere a line each tenth. */
export async function showingChecks<Result>(
  { stderr, env }: Io,
  check: (onProgress: (progress: JobProgress) => void) => Promise<Result>,
): Promise<Result> {
  const redraws = stderr.isTTY === true && env.TERM !== "dumb";
  let shown = -1;
  try {
    return await check(({ done, total }) => {
      const tenths = Math.floor((10 * done) / total);
      if (total <= QUIET_UP_TO || (!redraws && tenths === shown)) return;
      shown = tenths;
      const line = `Checked ${done} of ${total} rows`;
      stderr.write(redraws ? `\r${line}` : `${line}\n`);
    });
  } finally {
    if (redraws && shown >= 0) stderr.write("\n");
  }
}
