import { FindKitError, invalid, quote, reasonOf } from "../../../values/error";
import type { Row } from "./sheet";

export interface Problem {
  row: number;
  cause: string;
}

export interface Checked<Item> {
  /** Those whose row has no problem. */
  items: (Item & { row: number })[];
  problems: Problem[];
}

/** Runs one check of a row. A failure is noted under `column`, and the row's other checks still run. */
export type Check = <Value>(column: string, read: () => Value) => Value | undefined;

const MAX_ROWS = 100_000;
// "1e-15" can be a name, so a minus or no sign counts only after a fraction.
const SCIENTIFIC = /^\d+([.,]\d+e[+-]?|e\+)\d+$/i;

export function checkRows<Column extends string, Item>(
  rows: Row<Column>[],
  itemOf: (row: Row<Column>, check: Check) => Item,
): Checked<Item> {
  if (rows.length > MAX_ROWS) throw invalid(`The file has ${rows.length} rows. Split it into files of ${MAX_ROWS}.`);
  const checked: Checked<Item> = { items: [], problems: [] };
  for (const each of rows) {
    const { row } = each;
    const causes = each.others
      .filter(({ heading }) => heading === "")
      .map(({ text }) => `${quote(text)} is under no heading. Quote a cell that holds the delimiter.`);
    const item = itemOf(each, (column, read) => {
      try {
        return read();
      } catch (error) {
        if (!(error instanceof FindKitError)) throw error;
        causes.push(`${column}: ${reasonOf(error)}`);
        return undefined;
      }
    });
    if (causes.length === 0) checked.items.push({ ...item, row });
    checked.problems.push(...causes.map((cause) => ({ row, cause })));
  }
  return checked;
}

export function filled(text: string): string {
  if (text === "") throw invalid("it is empty.");
  return text;
}

export function unrounded(text: string): string {
  if (!SCIENTIFIC.test(text)) return text;
  throw invalid(`a spreadsheet has rounded it to ${quote(text)}. Format the column as text and enter it again.`);
}

/** Returns a check that refuses a key that an earlier row had. */
export function onceOnly(): (key: string, row: number) => void {
  const seen = new Map<string, number>();
  return (key, row) => {
    if (seen.has(key)) throw invalid(`it repeats row ${seen.get(key)}.`);
    seen.set(key, row);
  };
}

export function refuseProblems(problems: Problem[]): void {
  if (problems.length === 0) return;
  const lines = problems.toSorted((a, b) => a.row - b.row).map(({ row, cause }) => `Row ${row}, ${cause}`);
  throw invalid(["Nothing was sent. Correct these and run it again:", ...lines].join("\n"));
}
