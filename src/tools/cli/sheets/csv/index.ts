import { invalid } from "../../../../values/error";
import { findHeader, HEADER_WITHIN, noHeader } from "../columns";
import type { Layout } from "../layout";
import type { Grid } from "../table";
import { DELIMITERS, recordsOf } from "./records";
import { findStrays, QUOTE_ADVICE } from "./strays";

/** The delimiter is the one that shows a header. */
export function csvGrid<Column extends string>(text: string, layout: Layout<Column>): Grid {
  const probes = DELIMITERS.map((delimiter) => recordsOf(text, delimiter, HEADER_WITHIN));
  const found = findHeader(probes, layout);
  if (found === undefined) {
    if (/^\s*<[?!a-z]/i.test(text)) throw invalid('This is HTML or XML. Save it as .xlsx, or as "CSV UTF-8".');
    if (text.trim() === "") throw invalid("The file is empty.");
    const rows = probes.map(({ unclosedAt = 0 }) => unclosedAt);
    throw rows.includes(0) ? invalid(noHeader(layout)) : unclosed(Math.min(...rows));
  }
  const records = recordsOf(text, found.delimiter);
  if (records.unclosedAt !== undefined) throw unclosed(records.unclosedAt);
  return { lines: records.lines, header: found.header, inspect: (shape) => findStrays(records, shape) };
}

function unclosed(row: number): Error {
  return invalid(`Row ${row} has a quote that is never closed. ${QUOTE_ADVICE}`);
}
