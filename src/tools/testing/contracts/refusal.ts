import { reportOf } from "../../../client/reports/flowErrors";
import { FindKitError, hasCode, reasonOf } from "../../../values/error";
import { asIllegalUpgrade } from "../../deploy/upgrades";

const MOST_SHOWN = 10;

/** One of the compiler's errors in a deployed contract: its words, its place, and the source that it marks. */
const DIAGNOSTIC = /^\s*error: (.*)\n *--> [0-9a-f]{16}\.(\w+):(\d+):(\d+)((?:\n *\d* \|.*)*)/gm;

/** Says which contract failed, and why. The error of a transaction keeps only the first line of Flow's report. */
export function explained(contract: string, error: unknown): unknown {
  if (!(error instanceof FindKitError)) return error;
  const details = { cause: error.cause, transactionId: error.transactionId ?? undefined };
  const failed = new FindKitError(error.code, `${contract} was not deployed: ${reasonOf(error)}`, details);
  if (!hasCode(error, "EXECUTION_FAILED")) return failed;
  const illegal = asIllegalUpgrade(error);
  if (illegal !== null) return illegal;
  const report = reportOf(error);
  const found = report.includes("cannot deploy invalid contract") ? [...report.matchAll(DIAGNOSTIC)] : [];
  if (found.length === 0) return failed;
  const shown = found.slice(0, MOST_SHOWN).map(([, reason, name, line, column, source]) => {
    return `${name}:${line}:${Number(column) + 1}: ${reason}${source}`;
  });
  const more = found.length > MOST_SHOWN ? [`and ${found.length - MOST_SHOWN} more`] : [];
  return new FindKitError(error.code, [`${contract} does not compile.`, ...shown, ...more].join("\n"), details);
}
