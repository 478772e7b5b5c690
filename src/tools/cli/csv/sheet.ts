import { parse } from "csv-parse/sync";
import { invalid, quote } from "../../../values/error";
import { readBytes } from "../config/files";
import { decode } from "./decode";

export interface Layout<Column extends string> {
  /** The headings that each column may have, in lower case and with no spaces. */
  columns: Record<Column, readonly string[]>;
  required: readonly NoInfer<Column>[];
}

export interface Row<Column extends string> {
  /** As the spreadsheet numbers it. */
  row: number;
  /** Empty for a column that the file lacks. */
  cells: Record<Column, string>;
  /** The filled cells of all other columns. The heading can be empty. */
  others: { heading: string; text: string }[];
}

const DELIMITERS = [",", ";", "\t", "|"];
const HEADER_WITHIN = 20;

export function readSheet<Column extends string>(
  path: string,
  layout: Layout<Column>,
  encoding?: string,
): Row<Column>[] {
  return parseSheet(decode(readBytes(path), encoding), layout);
}

/** The header is the first row that has the required columns, and the delimiter is the one that shows it. */
export function parseSheet<Column extends string>(text: string, layout: Layout<Column>): Row<Column>[] {
  const isHeader = (record: string[]): boolean =>
    layout.required.every((column) => record.some((heading) => columnOf(heading, layout) === column));
  for (const delimiter of DELIMITERS) {
    const at = recordsOf(text, delimiter, HEADER_WITHIN).findIndex(isHeader);
    if (at >= 0) return rowsOf(recordsOf(text, delimiter), at, layout);
  }
  const wanted = layout.required.map((column) => `${column} (or ${layout.columns[column].slice(1).join(", ")})`);
  throw invalid(`The first ${HEADER_WITHIN} rows hold no header with the columns ${wanted.join(" and ")}.`);
}

/** With `probe`, only that many, and what the wrong delimiter garbles is passed over. */
function recordsOf(text: string, delimiter: string, probe?: number): string[][] {
  const records: string[][] = [];
  try {
    parse(text, {
      delimiter,
      to: probe ?? -1,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      // So that a quote after ", " still opens a field. With tabs it would swallow an empty cell.
      ltrim: delimiter !== "\t",
      on_record: (record: string[]) => void records.push(record.map((cell) => cell.replace(/\r\n?/g, "\n").trim())),
    });
  } catch {
    if (probe === undefined) throw invalid(`Row ${records.length + 1} has a quote that is never closed.`);
  }
  return records;
}

function rowsOf<Column extends string>(records: string[][], headerAt: number, layout: Layout<Column>): Row<Column>[] {
  const header = records[headerAt] ?? [];
  const columns = header.map((heading) => columnOf(heading, layout));
  const meanings = header.map((heading, at) => columns[at] ?? heading);
  const twice = meanings.findIndex((meaning, at) => meaning !== "" && meanings.indexOf(meaning) < at);
  if (twice >= 0) {
    const both = `${quote(header[meanings.indexOf(meanings[twice] ?? "")])} and ${quote(header[twice])}`;
    throw invalid(`Row ${headerAt + 1}: ${both} are the same column. Remove or rename one.`);
  }
  const rows = records.flatMap((record, at) => {
    if (at <= headerAt || record.every((cell) => cell === "") || record.join() === header.join()) return [];
    const names = Object.keys(layout.columns) as Column[];
    const cells = Object.fromEntries(names.map((column) => [column, record[columns.indexOf(column)] ?? ""]));
    const others = record.flatMap((text, place) =>
      text === "" || columns[place] !== undefined ? [] : [{ heading: header[place] ?? "", text }],
    );
    return [{ row: at + 1, cells: cells as Record<Column, string>, others }];
  });
  if (rows.length === 0) throw invalid("The file has a header, but no rows.");
  return rows;
}

function columnOf<Column extends string>(heading: string, { columns }: Layout<Column>): Column | undefined {
  const plain = heading.toLowerCase().replace(/[\s_-]/g, "");
  return (Object.keys(columns) as Column[]).find((column) => columns[column].includes(plain));
}
