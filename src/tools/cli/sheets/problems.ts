import { FindKitError, invalid, quote, reasonOf } from "../../../values/error";
import type { Flaw } from "./grid";

export interface Problem extends Flaw {
  row: number;
}

export interface Row<Column extends string> {
  /** As the spreadsheet numbers it. */
  row: number;
  /** Empty for a column that the file lacks. */
  cells: Record<Column, string>;
  /** The filled cells of all other columns. The heading can be empty. */
  others: { heading: string; text: string }[];
  /** By column, or by the heading of another that is read. */
  flaws: Map<string, Flaw>;
}

export interface Table<Column extends string> {
  rows: Row<Column>[];
  /** The rows as release 0.1.0 read them, if it got a cell wrong. */
  asReleased?: Row<Column>[];
  /** Those that belong to no one cell. */
  problems: Problem[];
  /** What was left out, for the user to see. */
  notes: string[];
}

export interface Checked<Item> {
  /** Those whose row has no problem worse than a doubt. */
  items: (Item & { row: number })[];
  problems: Problem[];
}

export interface Checks {
  /** Runs one check of a row. A failure is noted under `column`, and the row's other checks still run. */
  check<Value>(column: string, read: () => Value): Value | undefined;
  doubt(column: string, cause: string | undefined): void;
}

export const AS_TEXT = "Format the column as text and enter it again.";

// "1e-15" can be a name, so a minus or no sign counts only after a fraction.
const SCIENTIFIC = /^\d+([.,]\d+e[+-]?|e\+)\d+$/i;

export function checkRows<Column extends string, Item>(
  table: Pick<Table<Column>, "rows" | "problems">,
  itemOf: (row: Row<Column>, checks: Checks) => Item,
): Checked<Item> {
  const checked: Checked<Item> = { items: [], problems: [...table.problems] };
  for (const each of table.rows) {
    const { row } = each;
    const flaws = new Map(each.flaws);
    const item = itemOf(each, {
      check(column, read) {
        try {
          return read();
        } catch (error) {
          if (!(error instanceof FindKitError)) throw error;
          // That a cell holds an error value says more than that it is no URL.
          flaws.set(column, { cause: flaws.get(column)?.cause ?? reasonOf(error) });
          return undefined;
        }
      },
      doubt(column, cause) {
        if (cause !== undefined && !flaws.has(column)) flaws.set(column, { cause, isDoubt: true });
      },
    });
    const problems: Problem[] = [
      ...each.others
        .filter(({ heading }) => heading === "")
        .map(({ text }) => ({
          row,
          cause: `${quote(text)} is under no heading. Head its column, or quote a cell that holds the delimiter.`,
        })),
      ...[...flaws].map(([column, flaw]) => ({ ...flaw, row, cause: `${column}: ${flaw.cause}` })),
    ];
    if (problems.every(({ isDoubt }) => isDoubt)) checked.items.push({ ...item, row });
    checked.problems.push(...problems);
  }
  return checked;
}

export function filled(text: string): string {
  if (text === "") throw invalid("it is empty.");
  return text;
}

export function roundingOf(text: string): string | undefined {
  if (!SCIENTIFIC.test(text)) return undefined;
  return `a spreadsheet has rounded it to ${quote(text)}. ${AS_TEXT}`;
}

export function unrounded(text: string): string {
  const rounding = roundingOf(text);
  if (rounding !== undefined) throw invalid(rounding);
  return text;
}

/** Returns a check that refuses a key that an earlier row had. */
export function onceOnly(): (key: string, row: number) => void {
  const seen = new Map<string, number>();
  return (key, row) => {
    if (seen.has(key)) throw invalid(`it repeats row ${seen.get(key)}.`);
    seen.set(key, row);
  };
}

/** Whether the items are all of the file's rows, and so can be a job that has begun. */
export function isWhole({ problems }: Checked<unknown>): boolean {
  return problems.every(({ isDoubt }) => isDoubt);
}

/** A doubt is waived by `asIs`, and is past mending in a row before `nextRow`, at which a begun job goes on. */
export function standing(problems: Problem[], { asIs, nextRow = 0 }: { asIs?: boolean; nextRow?: number }): Problem[] {
  return problems.filter(({ row, isDoubt }) => !isDoubt || (!asIs && row >= nextRow));
}

export function refuseProblems(problems: Problem[], ...advice: string[]): void {
  if (problems.length === 0) return;
  const lines = problems.toSorted((a, b) => a.row - b.row).map(({ row, cause }) => `Row ${row}, ${cause}`);
  const waiver = problems.every(({ isDoubt }) => isDoubt)
    ? ["If all of these are meant as they are, add --as-is."]
    : [];
  throw invalid(["Nothing was sent. Correct these and run it again:", ...lines, ...waiver, ...advice].join("\n"));
}
