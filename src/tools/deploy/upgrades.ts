import type { Client, ReadOptions } from "../../client/client";
import { isTransient } from "../../client/node/http";
import { query } from "../../client/reading/query";
import { printable } from "../../client/reports/flowErrors";
import * as cadence from "../../generated/deploy";
import type { Address } from "../../values/address";
import { FindKitError } from "../../values/error";
import { toHex } from "./contracts";

/** Flow reports a broken rule of upgrades just as it does a type error, so only the words tell them apart. */
const LAYOUT_RULE =
  /^(found new field|mismatching (field|enum case)|missing (cases in enum|[\w ]+ declaration)|trying to convert|conformances do)/;

/**
 * Refuses an upgrade that Flow would, before anything is sent. Any other failure says nothing: the new code may only
 * type-check once its imports are upgraded. Its transaction is then the judge.
 */
export async function tryUpgrade(
  client: Client,
  address: Address,
  { name, code }: { name: string; code: string },
  options: ReadOptions,
): Promise<void> {
  try {
    await query(client, cadence.tryUpgrade, { address, name, code: toHex(code) }, options);
  } catch (error) {
    if (!(error instanceof FindKitError) || error.code === "ABORTED" || isTransient(error)) throw error;
    const refusal = asIllegalUpgrade(error);
    if (refusal !== null) throw refusal;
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
  return new FindKitError(
    "DEPLOY_REFUSED",
    `${name} cannot be upgraded in place: ${[...reasons].join("; ")}. An upgrade cannot add or retype a field, ` +
      "or remove a type. Keep the stored layout, or deploy to a new account.",
    { cause: error, transactionId: error.transactionId ?? undefined },
  );
}

/** How many lines of `text` the other lacks. A line that only moved does not count. */
export function linesNotIn(text: string, other: string): number {
  const spare = new Map<string, number>();
  for (const line of other.split("\n")) spare.set(line, (spare.get(line) ?? 0) + 1);
  return text.split("\n").filter((line) => {
    const left = spare.get(line) ?? 0;
    spare.set(line, left - 1);
    return left <= 0;
  }).length;
}
