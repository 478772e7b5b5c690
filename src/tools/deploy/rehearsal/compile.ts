import type { Client, ReadOptions } from "../../../client/client";
import { isTransient } from "../../../client/node/http";
import { runScript } from "../../../client/reading/script";
import { printable, reportOf } from "../../../client/reports/flowErrors";
import { FindKitError, hasCode, messageOf } from "../../../values/error";
import type { Codebase } from "./codebase";
import { bareCode, bodyOf } from "./sourceText";

export interface CompileError {
  /** Null if the node's report does not say where. */
  contract: string | null;
  /** A sentence, without its full stop. */
  message: string;
}

const FIRST_ERROR = /^error: (.*)\n(?:(?!error: ).*\n)*? *--> [0-9a-f]{64}:(\d+):/m;

/**
 * Has the node type-check contracts against each other, whatever the account holds now. A script may declare any number
 * of contracts, so they go as one script in the place of their imports. Null if all is well.
 */
export async function compileError(
  client: Client,
  codebase: Codebase,
  names: Iterable<string>,
  { signal }: ReadOptions,
): Promise<CompileError | null> {
  const contracts = codebase.withImports(names);
  const foreign = contracts.flatMap((name) => codebase.importsOf(name).filter((each) => !codebase.isOwn(each)));
  const lines = [...new Set(foreign.map(({ clause, from }) => `import ${clause}${from ? ` from ${from}` : ""}`))];
  const starts = new Map<string, number>();
  for (const name of contracts) {
    starts.set(name, lines.length);
    for (const line of bodyOf(codebase.code.get(name) ?? "").split("\n")) lines.push(line);
  }
  try {
    await runScript(client, { cadence: [...lines, "access(all) fun main() {}"].join("\n"), args: [] }, { signal });
    return null;
  } catch (error) {
    if (hasCode(error, "ABORTED") || isTransient(error)) throw error;
    if (!hasCode(error, "EXECUTION_FAILED")) {
      const message = `The node could not rehearse the upgrade, so nothing was sent. Try another node. ${messageOf(error)}`;
      throw new FindKitError("DEPLOY_REFUSED", message, { cause: error });
    }
    const [, reason = messageOf(error), line = "0"] = FIRST_ERROR.exec(reportOf(error)) ?? [];
    const [contract, start] = [...starts].findLast(([, first]) => first < Number(line)) ?? [null, 0];
    const where =
      contract === null
        ? "The contracts do not compile"
        : `${contract} does not compile at line ${Number(line) - start}`;
    return { contract, message: `${where}: ${printable(reason)}` };
  }
}

/** In one script every contract sees all the others, so a forgotten import has to be found by its name. */
export function missingImport(codebase: Codebase, name: string): string | null {
  const code = bareCode(codebase.code.get(name) ?? "");
  const imported = [...codebase.code.keys()].flatMap((each) => codebase.importsOf(each));
  const known = new Set([...codebase.code.keys(), ...imported.map((each) => each.name)]);
  const declared =
    /\b(?:let|var|fun|for|case|event|enum|struct|resource|contract|attachment|entitlement|mapping)\s+(?:interface\s+|mapping\s+)?(\w+)/g;
  for (const [, own = ""] of code.matchAll(declared)) known.delete(own);
  for (const each of codebase.importsOf(name)) known.delete(each.name);
  const used = [...code.matchAll(/(?<![\w./])\w+\b(?!\s*:)/g)].map(([word]) => word);
  return used.find((word) => known.has(word)) ?? null;
}
