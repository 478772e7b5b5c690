// A node keeps the first and last 499 bytes of a script's report. The first are the stack, and the last the source of
// the statement that failed, so the contract's message between them is often gone. That source still holds its code.

const CUT = " ... ";
const KINDS = ["panic", "assertion failed", "pre-condition failed", "post-condition failed"];
const READABLE_ERROR = /^error:(?:(?!.* \.\.\. )| [a-z -]+: [A-Z][A-Z_]+: )/m;
const CARETS = /^ +\| (\s*)(\^+)/;
const QUOTED = /^ *\d+ \| /;
const CODED_TEXT = /"([A-Z][A-Z_]+: (?:\\\((?:[^()]|\([^()]*\))*\)|\\.|[^"\\])*)"/;
const VALUE = /\\\((?:[^()]|\([^()]*\))*\)/g;
const NAMED_TEXT = /(?:panic\(|message: )(\w+)\)/;

/** What is left of the last part of a report. */
export interface Remains {
  /** The end of the line with the message, if the cut fell inside it. */
  messageEnd: string;
  /** The last line of the statement. Its start can be missing. */
  line: string;
  /** The panic or assertion, to the end of that line. Empty if something else failed. */
  statement: string;
  /** What else failed. For a condition, Cadence quotes the call of the function that has it. */
  expression: string;
}

/** Null unless the report has lost the start of its message, and may be that of a panic, assertion or condition. */
export function remainsOf(report: string): Remains | null {
  if (!report.includes(CUT) || READABLE_ERROR.test(report)) return null;
  const tail = report.slice(report.lastIndexOf(CUT) + CUT.length).split("\n");
  const last = tail.findLastIndex((line) => CARETS.test(line));
  if (last < 1) return null;
  let first = last - 1;
  while (first > 0 && (first === 1 ? !/^[ |]*$|-->/.test(tail[0] ?? "") : QUOTED.test(tail[first - 1] ?? ""))) first--;
  const lines = tail.slice(first, last).map((line) => line.replace(QUOTED, ""));
  const line = lines.at(-1) ?? "";
  const messageEnd = /^ *--> /.test(tail[1] ?? "") ? (tail[0] ?? "") : "";
  const [, indent = "", carets = ""] = CARETS.exec(tail[last] ?? "") ?? [];
  const exact = lines.length === 1 && QUOTED.test(tail[first] ?? "");
  const text = exact ? line.slice(indent.length) : lines.join("\n");
  // An overflow, say, can happen on a line that also holds a message.
  if (exact ? /^(panic|assert)\(/.test(text) : CODED_TEXT.test(text) || /\b(panic|assert)\(/.test(text)) {
    return { messageEnd, line, statement: text, expression: "" };
  }
  return { messageEnd, line, statement: "", expression: exact ? text.slice(0, carets.length) : text };
}

/** The message that the statement aborts with. `sources` are searched if the statement does not hold it itself. */
export function abortOf(remains: Remains, sources: string[] = []): string | null {
  const text =
    CODED_TEXT.exec(remains.statement)?.[1] ?? constantText(remains, sources) ?? conditionText(remains, sources);
  const { messageEnd } = remains;
  if (text === null) {
    const [, before = "", whole = null] = /^([a-z :-]*)([A-Z][A-Z_]+: .*)/.exec(messageEnd) ?? [];
    return before !== "" && KINDS.some((kind) => `error: ${kind}: `.endsWith(before)) ? whole : null;
  }
  const code = text.slice(0, text.indexOf(": ") + 2);
  const [, codeEnd, message] = /^[a-z :-]*?([A-Z_]+: )(.*)/.exec(messageEnd) ?? [];
  if (codeEnd !== undefined && code.endsWith(codeEnd)) return code + message;
  return wordsOf(text).join("…");
}

/** The parts of a string literal between its values. */
function wordsOf(text: string): string[] {
  return text.split(VALUE).map((words) => words.replace(/\\(.)/g, "$1"));
}

function constantText({ line, statement }: Remains, sources: string[]): string | null {
  const name = NAMED_TEXT.exec(statement)?.[1];
  if (name === undefined) return null;
  const holders = sources
    .filter((source) => source.includes(line))
    .map((source) => source.slice(0, source.indexOf(line)).split("\n"))
    .map((above) => above.findLast((each) => each.includes(`let ${name} = "`)));
  return onlyCode(holders.flatMap((holder) => CODED_TEXT.exec(holder ?? "")?.[1] ?? []));
}

/** The condition of the called function that fits what is left of the message. */
function conditionText({ expression, messageEnd }: Remains, sources: string[]): string | null {
  const called = [...expression.matchAll(/(\w+)\(/g)].map(([, name]) => name);
  if (called.length === 0 || !expression.includes(")")) return null;
  // A long signature has one parameter a line.
  const conditions = new RegExp(
    `fun (?:${called.join("|")})\\((?:\\n(?: +\\w[^\\n]*\\n)+ *\\))?[^\\n]*\\{\\s*(?:pre|post) \\{([^]*?)\\}\\s*(?:\\n|$)`,
    "g",
  );
  const texts = sources
    .flatMap((source) => [...source.matchAll(conditions)])
    .flatMap(([, block = ""]) => block.split("\n").flatMap((line) => CODED_TEXT.exec(line)?.[1] ?? []));
  const endOf = (text: string): string => wordsOf(text).at(-1) ?? "";
  const fitting = texts.filter((text) => endOf(text).endsWith(messageEnd) || messageEnd.endsWith(endOf(text)));
  const proven = fitting.filter((text) => messageEnd !== "" && endOf(text) !== "");
  // Every token and collection has functions of these names, with conditions that are not ours.
  const common = called.some((name) => name === "deposit" || name === "withdraw");
  return onlyCode(proven.length > 0 || common ? proven : fitting);
}

/** Null unless they agree, since a wrong code is worse than none. */
function onlyCode(texts: string[]): string | null {
  return new Set(texts.map((text) => text.split(":")[0])).size === 1 ? (texts[0] ?? null) : null;
}
