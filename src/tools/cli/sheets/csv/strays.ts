import { quote } from "../../../../values/error";
import { isFilled, textsOf, tidy } from "../grid";
import type { Problem } from "../problems";
import type { Shape } from "../table";
import { type CsvLine, type Records, spansLines } from "./records";

export const QUOTE_ADVICE =
  'Remove it, or quote the whole cell and write it twice (""). For a ditto mark, write the value out.';

/** Rows that a stray quote has joined, or that a stray delimiter has shifted. Both can be valid CSV. */
export function findStrays({ lines, delimiter }: Records, shape: Shape): Problem[] {
  const body = lines.filter(({ row, cells }) => row > shape.header.row && cells.some(isFilled));
  // Some writers end every row but the header with a delimiter.
  const isEven = body.length > 1 && body.every(({ cells }) => cells.length === body[0]?.cells.length);
  const causeOf = (line: CsvLine): string | undefined =>
    swallowedCells(line, delimiter, shape) ?? splitQuotation(line) ?? (isEven ? undefined : shifted(line, shape));
  return lines.flatMap((line) => {
    const cause = swallowedRows(line, delimiter, shape) ?? (line.row > shape.header.row ? causeOf(line) : undefined);
    return cause === undefined ? [] : [{ row: line.row, cause, isDoubt: true }];
  });
}

/** A cell may span lines, unless those are rows in their own right. */
function swallowedRows(line: CsvLine, delimiter: string, { header, isData }: Shape): string | undefined {
  const spanning = line.cells.filter(spansLines);
  if (spanning.length === 0) return undefined;
  const plain = withoutQuotes(line, delimiter);
  const rows = plain.filter(isData).length;
  // Rows with a fault of their own are still as wide as the header. Prose has a space after its commas.
  const areRows =
    plain.every(({ length }) => length === header.cells.length) &&
    !spanning.some(({ quoted }) => quoted?.includes(`${delimiter} `));
  const isStray = line.row <= header.row ? rows > 0 : rows > 1 || areRows || spanning.some(({ runsOn }) => runsOn);
  if (!isStray) return undefined;
  const swallowed = plain.length === 2 ? "the next line" : `the next ${plain.length - 1} lines`;
  return `a quote is not closed on its line, and takes in ${swallowed}: ${quote(spanning[0]?.quoted)}. ${QUOTE_ADVICE}`;
}

/** A row's lines as they would read if no quotes held a cell of several lines together. */
function withoutQuotes({ cells }: CsvLine, delimiter: string): string[][] {
  const lines: string[][] = [[]];
  for (const cell of cells) {
    const parts = spansLines(cell) ? cell.quoted?.split(/\r\n?|\n/) : undefined;
    const [first = [], ...more] = parts?.map((part) => part.split(delimiter).map(tidy)) ?? [[cell.text]];
    for (const text of first) lines.at(-1)?.push(text);
    for (const texts of more) lines.push(texts);
  }
  return lines;
}

/** Two ditto marks in a row quote all that is between them. */
function swallowedCells({ cells }: CsvLine, delimiter: string, { header }: Shape): string | undefined {
  if (cells.length >= header.cells.length) return undefined;
  const joined = cells.find(({ quoted = "", text, runsOn }) =>
    runsOn
      ? quoted.includes(delimiter)
      : quoted.includes(delimiter) && (text === "" || text.startsWith(delimiter) || text.endsWith(delimiter)),
  );
  return joined && `a quote makes one cell of several: ${quote(joined.quoted)}. ${QUOTE_ADVICE}`;
}

/** A word processor's quotes do not protect a delimiter. */
function splitQuotation({ cells }: CsvLine): string | undefined {
  const at = cells.findIndex(({ text, quoted }) => quoted === undefined && /^“[^“”]+$/.test(text));
  if (at < 0 || !cells.slice(at + 1).some(({ text }) => /^[^“”]+”$/.test(text))) return undefined;
  return `curly quotes do not hold a cell together, so ${quote(cells[at]?.text)} is cut short. Use straight ones (").`;
}

/** An unquoted delimiter pushes a value into the next column, which shows only as an empty cell too many. */
function shifted(line: CsvLine, { header, required }: Shape): string | undefined {
  const last = textsOf(header).findLastIndex((heading) => heading !== "");
  const extra = line.cells.length - header.cells.length;
  // With a required column last, or with text beyond it, the row fails in a plainer way.
  if (extra <= 0 || required.includes(last) || line.cells.findLastIndex(isFilled) !== last) return undefined;
  const moved = `${quote(line.cells[last]?.text)} may have moved out of its column`;
  return `it has more cells than the header, so ${moved}. Quote a cell that holds the delimiter, or remove the last one.`;
}
