import type { Address } from "../../values/address";
import { type FindKitError, invalid } from "../../values/error";

const STRINGS_AND_COMMENTS = /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g;
/** A field that holds a resource has no place in a script. */
const OPENING = /\btransaction\s*(?:\(([^()]*)\))?\s*\{([^@]*?)\bprepare\s*\(((?:[^()]|\([^()]*\))*)\)\s*\{/;
const ACCOUNT_PARAMETER = /(\w+)\s*:\s*((?:auth\s*\([^()]*\)\s*)?&Account)/g;
/** A name follows a comma, where the key of a dictionary's type follows a brace. */
const PARAMETER_NAME = /(?:^|,)\s*(\w+)\s*:/g;

/** What the script returns, as Cadence, once the body has run. */
interface ScriptResult {
  type: string;
  expression: string;
}

/**
 * `prepare` becomes a function inside `main`, so that it still sees the arguments and can return early. A transaction
 * with fields and `post`, as Dapper's leakage check needs, becomes a struct with a function that has that condition.
 */
export function asScript(cadence: string, authorizers: Address[], result?: ScriptResult): string {
  const { around, parameters, fields, accounts, body, post } = partsOf(cadence);
  const taken = [...accounts.matchAll(ACCOUNT_PARAMETER)];
  if (taken.length !== authorizers.length) {
    throw invalid(`The transaction takes ${taken.length} authorizers, not ${authorizers.length}.`);
  }
  const signers = taken.map(([, , type], at) => `getAuthAccount<${type}>(${authorizers[at]})`);
  const main = `access(all) fun main(${parameters})${result ? `: ${result.type}` : ""} {`;
  const ending = `\n${result ? `return ${result.expression}\n` : ""}}`;
  if (`${fields}${post}`.trim() === "") {
    return around(`${main} let dryRunPrepare = fun (${accounts}) {${body}\ndryRunPrepare(${signers.join()})${ending}`);
  }
  const given = [...parameters.matchAll(PARAMETER_NAME)].map(([, name]) => `${name}: ${name}`);
  const labelled = taken.map(([, name], at) => (name === "_" ? signers[at] : `${name}: ${signers[at]}`));
  return around(`access(all) struct DryRun {${fields.replace(/\b(let|var)\b/g, "access(self) $1")}
    init(${[parameters, accounts].filter((list) => list.trim() !== "").join()}) {${body}
    access(all) fun check(${parameters}) {${post}}
    }
    ${main} DryRun(${[...given, ...labelled].join()}).check(${given.join()})${ending}`);
}

interface Parts {
  /** The same file, with other code in place of the transaction. */
  around(code: string): string;
  parameters: string;
  fields: string;
  accounts: string;
  /** That of `prepare`, with its closing brace. */
  body: string;
  post: string;
}

function partsOf(cadence: string): Parts {
  const code = cadence.replace(STRINGS_AND_COMMENTS, (text) => " ".repeat(text.length));
  const opening = OPENING.exec(code);
  if (opening === null || /\}\s*(pre|execute)\s*\{/.test(code)) throw unfit();
  const [matched, parameters = "", fields = "", accounts = ""] = opening;
  const start = opening.index + matched.length;
  const prepared = pastBlock(code, start);
  const end = pastBlock(code, prepared);
  return {
    around: (other) => cadence.slice(0, opening.index) + other + cadence.slice(end),
    parameters,
    fields,
    accounts,
    body: cadence.slice(start, prepared),
    post: code.slice(prepared, end - 1).trim() && cadence.slice(prepared, end - 1),
  };
}

/** The place just after the brace that closes the block in which `from` lies. */
function pastBlock(code: string, from: number): number {
  let depth = 1;
  for (const { 0: brace, index } of code.slice(from).matchAll(/[{}]/g)) {
    depth += brace === "{" ? 1 : -1;
    if (depth === 0) return from + index + 1;
  }
  throw unfit();
}

function unfit(): FindKitError {
  return invalid("A dry run takes a transaction whose only parts are `prepare` and `post`.");
}
