import { invalid } from "../../../values/error";
import { readBytes } from "../config/files";
import { csvGrid } from "./csv";
import { decode } from "./csv/decode";
import type { Layout } from "./layout";
import type { Table } from "./problems";
import { tableOf } from "./table";
import { SAVE_ADVICE, xlsxGrid } from "./xlsx";

export interface SheetOptions {
  encoding?: string;
  /** The name of a workbook's sheet. */
  sheet?: string;
  /** The headings of columns to leave out. */
  ignoreColumn?: string[];
}

const ZIP = "504b0304";
const COMPOUND_FILE = "d0cf11e0";

export function readSheet<Column extends string>(
  path: string,
  layout: Layout<Column>,
  options: SheetOptions = {},
): Table<Column> {
  // It can be a folder, which has no bytes to go by.
  if (/\.numbers$/i.test(path)) throw invalid(`This is a Numbers file. ${SAVE_ADVICE}`);
  return parseSheet(readBytes(path), layout, options);
}

/** The format goes by the content, whatever the file is called. */
export function parseSheet<Column extends string>(
  bytes: Buffer,
  layout: Layout<Column>,
  { encoding, sheet, ignoreColumn }: SheetOptions = {},
): Table<Column> {
  const signature = bytes.toString("hex", 0, 4);
  if (signature === COMPOUND_FILE) {
    throw invalid(`This is an .xls workbook, or one with a password. ${SAVE_ADVICE} Give it no password.`);
  }
  if (signature === ZIP) {
    const grid = xlsxGrid(bytes, layout, sheet);
    const table = tableOf(grid, layout, ignoreColumn);
    return { ...table, notes: [...grid.notes, ...table.notes] };
  }
  if (sheet !== undefined) throw invalid("--sheet is for an .xlsx workbook, and this file is text.");
  return tableOf(csvGrid(decode(bytes, encoding), layout), layout, ignoreColumn);
}
