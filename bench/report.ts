import type { Cost } from "./measure";

/** A user who holds this much FLOW beyond the price must be able to make any ordinary write. */
const MOST_FEE = 0.05;
const MOST_GROWTH = 1.2;

export interface Row {
  what: string;
  measured: number;
  /** With neither, the row is only for comparison. */
  atMost?: number;
  atLeast?: number;
  unit: string;
}

export function units(what: string, measured: number, atMost?: number): Row {
  return { what, measured, atMost, unit: "units" };
}

/** A write's compute units, and its fee. */
export function costRows(what: string, { computation, fee }: Cost): Row[] {
  return [units(what, computation), { what: "  its fee", measured: Number(fee), atMost: MOST_FEE, unit: "FLOW" }];
}

/** The compute units at a large size, against those at the size `small`. */
export function growthRows(what: string, many: number, small: number, few: number): Row[] {
  const against = `  against ${few} units at ${small}`;
  return [units(what, many), { what: against, measured: many / few, atMost: MOST_GROWTH, unit: "times" }];
}

/** Returns whether every target was met. */
export function print(title: string, rows: Row[]): boolean {
  const isMet = ({ measured, atMost = Infinity, atLeast = -Infinity }: Row): boolean =>
    measured <= atMost && measured >= atLeast;
  console.log(`\n${title}`);
  for (const row of rows) {
    const target = row.atMost === undefined ? row.atLeast && `at least ${row.atLeast}` : `at most ${row.atMost}`;
    const verdict = target ? `${isMet(row) ? "met" : "MISSED"}: ${target}` : "";
    const figure = Number(row.measured.toFixed(row.unit === "FLOW" ? 5 : 3));
    console.log(`  ${row.what.padEnd(62)} ${String(figure).padStart(8)} ${row.unit.padEnd(6)} ${verdict}`);
  }
  return rows.every(isMet);
}
