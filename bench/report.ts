export interface Row {
  what: string;
  measured: number;
  /** With neither, the row is only for comparison. */
  atMost?: number;
  atLeast?: number;
  unit: string;
}

/** Returns whether every target was met. */
export function print(title: string, rows: Row[]): boolean {
  const isMet = ({ measured, atMost = Infinity, atLeast = -Infinity }: Row): boolean =>
    measured <= atMost && measured >= atLeast;
  console.log(`\n${title}`);
  for (const row of rows) {
    const target = row.atMost === undefined ? row.atLeast && `at least ${row.atLeast}` : `at most ${row.atMost}`;
    const verdict = target ? `${isMet(row) ? "met" : "MISSED"}: ${target}` : "";
    console.log(
      `  ${row.what.padEnd(62)} ${String(Number(row.measured.toFixed(2))).padStart(8)} ${row.unit.padEnd(6)} ${verdict}`,
    );
  }
  return rows.every(isMet);
}
