import type { Address } from "../../values/address";
import { FindKitError } from "../../values/error";

const STRINGS_AND_COMMENTS = /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g;
const OPENING = /\btransaction\s*(?:\(([^()]*)\))?\s*\{\s*prepare\s*\(((?:[^()]|\([^()]*\))*)\)\s*\{/;
const ACCOUNT_PARAMETER = /:\s*((?:auth\s*\([^()]*\)\s*)?&Account)/g;

/** What the script returns, as Cadence, once the body has run. */
interface ScriptResult {
  type: string;
  expression: string;
}

/** `prepare` becomes a function inside `main`, so that it still sees the arguments and can return early. */
export function asScript(cadence: string, authorizers: Address[], result?: ScriptResult): string {
  const code = cadence.replace(STRINGS_AND_COMMENTS, (text) => " ".repeat(text.length));
  const opening = OPENING.exec(code);
  if (opening === null || /\}\s*(pre|execute|post)\s*\{/.test(code)) {
    throw new FindKitError("INVALID_ARGUMENT", "A dry run takes a transaction whose only part is `prepare`.");
  }
  const [matched, parameters = "", accounts = ""] = opening;
  const types = [...accounts.matchAll(ACCOUNT_PARAMETER)].map(([, type]) => type);
  if (types.length !== authorizers.length) {
    const message = `The transaction takes ${types.length} authorizers, not ${authorizers.length}.`;
    throw new FindKitError("INVALID_ARGUMENT", message);
  }
  return [
    cadence.slice(0, opening.index),
    `access(all) fun main(${parameters})${result ? `: ${result.type}` : ""} { let dryRunPrepare = fun (${accounts}) {`,
    cadence.slice(opening.index + matched.length, code.lastIndexOf("}")),
    `\ndryRunPrepare(${types.map((type, at) => `getAuthAccount<${type}>(${authorizers[at]})`).join(", ")})\n`,
    result ? `return ${result.expression}\n}` : "}",
  ].join("");
}
