import type { Client, ReadOptions } from "../../client/client";
import { isTransient } from "../../client/node/http";
import { query } from "../../client/reading/query";
import { printable, reportOf } from "../../client/reports/flowErrors";
import * as cadence from "../../generated/deploy";
import type { Address } from "../../values/address";
import { type ErrorDetails, FindKitError, hasCode, messageOf } from "../../values/error";
import { toHex } from "./contracts";
import type { ContractChange } from "./steps";

/** Flow reports a broken rule of upgrades just as it does a type error, so only the words tell them apart. */
const LAYOUT_RULE =
  /^(found new field|mismatching (field|enum case)|missing (cases in enum|[\w ]+ declaration)|trying to convert|conformances do)/;

/** What a script gets for storing code, which Flow does last. */
const NOT_IN_A_SCRIPT = "[Error Code: 1057]";

/** Flow's objection to a change, or null. It is judged against the imports as they are now. */
export async function tryChange(
  client: Client,
  address: Address,
  { name, code }: { name: string; code: string },
  options: ReadOptions,
): Promise<string | null> {
  try {
    await query(client, cadence.tryUpgrade, { address, name, code: toHex(code) }, options);
    return null;
  } catch (error) {
    if (hasCode(error, "ABORTED") || isTransient(error)) throw error;
    if (!hasCode(error, "EXECUTION_FAILED")) return messageOf(error);
    const refusal = asIllegalUpgrade(error);
    if (refusal !== null) throw refusal;
    const report = reportOf(error);
    if (report.includes(NOT_IN_A_SCRIPT)) return null;
    return printable([...report.matchAll(/^error: (.*)/gm)].at(-1)?.[1] ?? error.message);
  }
}

/** Flow gives the reasons below the first line of its report, which is all that other errors keep. */
export function asIllegalUpgrade(error: unknown): FindKitError | null {
  if (!(error instanceof FindKitError)) return null;
  const report = JSON.stringify(error.cause ?? "").replace(/\\+n/g, "\n");
  const found = [...report.matchAll(/^\s*error: (.*)\n.* [0-9a-f]{16}\.(\w+):\d+/gm)];
  const broken = found.filter(([, reason = ""]) => LAYOUT_RULE.test(reason));
  const name = broken[0]?.[2];
  if (name === undefined) return null;
  const reasons = new Set(broken.map(([, reason = ""]) => printable(reason)));
  return illegalUpgrade(name, [...reasons], { cause: error, transactionId: error.transactionId ?? undefined });
}

export function illegalUpgrade(name: string, reasons: string[], details?: ErrorDetails): FindKitError {
  return new FindKitError(
    "DEPLOY_REFUSED",
    `${name} cannot be upgraded in place: ${reasons.join("; ")}. An upgrade cannot add or retype a field, ` +
      "or remove a type. Keep the stored layout, or deploy to a new account.",
    details,
  );
}

export function changeOf(name: string, code: string, present: ReadonlyMap<string, string>): ContractChange[] {
  const old = present.get(name);
  if (old === code) return [];
  if (old === undefined) return [{ action: "add", name, code, linesAdded: code.split("\n").length, linesRemoved: 0 }];
  return [{ action: "upgrade", name, code, linesAdded: linesNotIn(code, old), linesRemoved: linesNotIn(old, code) }];
}

/** How many lines of `text` the other lacks. A line that only moved does not count. */
function linesNotIn(text: string, other: string): number {
  const spare = new Map<string, number>();
  for (const line of other.split("\n")) spare.set(line, (spare.get(line) ?? 0) + 1);
  return text.split("\n").filter((line) => {
    const left = spare.get(line) ?? 0;
    spare.set(line, left - 1);
    return left <= 0;
  }).length;
}
