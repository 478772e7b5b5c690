// Reads a user's contract without a parser, which does not ship, and which lags behind the language.
import { bareCode } from "../../deploy/rehearsal/sourceText";

export interface Import {
  /** Its place in the code. */
  start: number;
  end: number;
  /** None where it takes all of an account. */
  contracts: { name: string; alias?: string }[];
  /** As written, so it can be a placeholder such as 0xFungibleToken. */
  address?: string;
}

export interface InitParameter {
  name: string;
  type: string;
}

const NAME = String.raw`\w+(?:\s+as\s+\w+)?`;
const IMPORT = new RegExp(
  String.raw`\bimport\b\s*(?:(${NAME}(?:\s*,\s*${NAME})*)\s+from\b\s*)?("[^"\n]*"|\w+)(?:\s+as\s+(\w+))?`,
  "dg",
);

export function importsIn(code: string): Import[] {
  return [...bareCode(code).matchAll(IMPORT)].map((match) => {
    const [whole, list, , alias] = match;
    const location = code.slice(...(match.indices?.[2] ?? [0, 0]));
    const address = /^0x/i.test(location) ? location : undefined;
    const listed = list?.split(",").map((each) => each.trim().split(/\s+as\s+/));
    // A path ends in the contract's name, as does an identifier such as A.f8d6e0586b0a20c7.Burner.
    const named = address ? [] : [[/(\w*)(?:\.cdc)?"?$/.exec(location)?.[1], alias]];
    const contracts = (listed ?? named).map(([name = "", alias]) => ({ name, alias }));
    return { start: match.index, end: match.index + whole.length, contracts, address };
  });
}

/** Each line keeps its number, so that the compiler's message fits the user's file. */
export function replaceImports(code: string, statementOf: (statement: Import) => string): string {
  return importsIn(code).reduceRight((text, statement) => {
    const lineBreaks = text.slice(statement.start, statement.end).replace(/[^\n]/g, "");
    return text.slice(0, statement.start) + statementOf(statement) + lineBreaks + text.slice(statement.end);
  }, code);
}

/** Those of the contract's own `init`, and not of a type in it. */
export function initParameters(code: string): InitParameter[] {
  const text = bareCode(code);
  // An interface's `init` only binds the contracts that implement it.
  if (/^[^{]*\bcontract\s+interface\b/.test(text)) return [];
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/[{}]|(?<![\w.])init\s*\(/g)) {
    if (token === "{") depth += 1;
    else if (token === "}") depth -= 1;
    else if (depth === 1) return parametersAt(text.slice(index + token.length));
  }
  return [];
}

function parametersAt(text: string): InitParameter[] {
  return splitList(text, ",").flatMap((parameter) => {
    const [, name, type = ""] = /(\w+)\s*:([^]*)/.exec(parameter) ?? [];
    return name === undefined ? [] : { name, type: type.trim().replace(/\s+/g, " ") };
  });
}

/** Splits at each separator outside brackets, up to a closing bracket that nothing opened. */
export function splitList(text: string, separator: string): string[] {
  const parts: string[] = [];
  let [depth, start, at] = [0, 0, 0];
  for (; at < text.length; at++) {
    const character = text.charAt(at);
    if ("([{<".includes(character)) depth += 1;
    else if (")]}>".includes(character) && --depth < 0) break;
    else if (character === separator && depth === 0) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start, at)];
}
