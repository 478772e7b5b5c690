import { parse } from "csv-parse/sync";
import { quote } from "../../../../values/error";
import { type Cell, type Line, tidy } from "../grid";

export const DELIMITERS = [",", ";", "\t", "|"];

export interface CsvCell extends Cell {
  /** What stood between its quotes, if it began with one. */
  quoted?: string;
  /** More text follows its closing quote, as no spreadsheet writes it. */
  runsOn?: boolean;
}

export interface CsvLine extends Line {
  cells: CsvCell[];
}

export interface Records {
  delimiter: string;
  lines: CsvLine[];
  /** The row at which reading stopped, since a quote there is never closed. */
  unclosedAt?: number;
}

/** Up to `most` rows. It forgives a quote inside a cell, as in `12" wide`. */
export function recordsOf(text: string, delimiter: string, most = -1): Records {
  const lines: CsvLine[] = [];
  // So that a quote after ", " still opens a field. With tabs it would swallow an empty cell.
  const ltrim = delimiter !== "\t";
  const rest = `[^${delimiter}]*`;
  const field = new RegExp(`(?:${ltrim ? "\\s*" : ""}"([^"]*(?:""[^"]*)*)"(?!")(${rest})|${rest})[${delimiter}]?`, "g");
  const add = ({ record, raw }: { record: string[]; raw: string }): undefined => {
    const fields = raw.includes('"') ? [...raw.replace(/[\r\n]+$/, "").matchAll(field)] : [];
    lines.push({ row: lines.length + 1, cells: record.map((each, at) => cellOf(tidy(each), fields[at])) });
  };
  try {
    parse(text, {
      delimiter,
      to: most,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      ltrim,
      raw: true,
      on_record: add as never,
    });
  } catch {
    return { delimiter, lines, unclosedAt: lines.length + 1 };
  }
  return { delimiter, lines };
}

export function spansLines({ quoted = "" }: CsvCell): boolean {
  return /[\r\n]/.test(quoted);
}

function cellOf(text: string, [, quoted, tail = ""]: (string | undefined)[] = []): CsvCell {
  // Exports write this formula to keep a value from becoming a number, and a spreadsheet shows only the value.
  const guarded = /^="([^"]*)"$/.exec(text)?.[1];
  if (guarded !== undefined) return { text: guarded.trim(), released: text, quoted };
  if (quoted === undefined) return { text };
  if (tail === "") return { text, quoted };
  // The parser takes spaces after the closing quote for more text, and then keeps the quotes.
  if (tail.trim() === "") return { text: tidy(quoted.replaceAll('""', '"')), released: text, quoted };
  // What it has swallowed is the row's trouble, in any column.
  if (spansLines({ text, quoted })) return { text, quoted, runsOn: true };
  // `"Starry" night` begins with a quotation. In `"He said "hi""` the second quote opens one.
  if (/\S$/.test(quoted) && tail.split('"').length % 2 === 1) return { text, quoted, runsOn: true };
  const cause = `the quotes in ${quote(text)} do not pair up. Inside a quoted cell, write each quote twice.`;
  return { text, quoted, runsOn: true, flaw: { cause, isDoubt: true } };
}
