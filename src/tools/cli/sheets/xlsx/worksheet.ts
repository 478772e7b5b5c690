import { invalid } from "../../../../values/error";
import { HEADER_WITHIN } from "../columns";
import type { Line } from "../grid";
import { MAX_ROWS, tooLong } from "../table";
import { cellOf } from "./cells";
import { MAX_CELLS, tooManyCells, type Workbook } from "./workbook";
import { type Element, elementsOf, isTrue } from "./xml";
import { damaged } from "./zip";

export interface Worksheet {
  /** Only those with something in them. */
  lines: Line[];
  hiddenColumns: Set<number>;
}

const MAX_COLUMNS = 256;

/** With `lastRow` it stops there, and so does not come to the merged cells, which are listed after the rows. */
export function readWorksheet(part: Buffer, book: Workbook, lastRow = Infinity): Worksheet {
  const sheet: Worksheet = { lines: [], hiddenColumns: new Set() };
  let [row, cells] = [0, 0];
  for (const element of elementsOf(part, "cols", "row", "mergeCell")) {
    const { name, attributes } = element;
    if (name === "cols") element.children.forEach((columns) => noteHidden(columns, sheet));
    if (name === "mergeCell") cells += merge(attributes.ref ?? "", sheet.lines);
    // A check box's anchor has a "row" too, which holds only a number.
    if (name === "row" && (element.children.length > 0 || element.text.trim() === "")) {
      const number = Number(attributes.r ?? row + 1);
      if (!(number > row)) throw damaged();
      if ((row = number) > lastRow) break;
      const line = lineOf(element, row, book);
      if (line.cells.length > 0 && sheet.lines.push(line) > MAX_ROWS + 2 * HEADER_WITHIN) throw tooLong();
      cells += line.cells.length;
    }
    if (cells > MAX_CELLS) throw tooManyCells();
  }
  return sheet;
}

function noteHidden({ attributes: { min, max, hidden, width } }: Element, { hiddenColumns }: Worksheet): void {
  if (!isTrue(hidden) && Number(width) !== 0) return;
  for (let column = Math.max(Number(min), 1); column <= Math.min(Number(max), MAX_COLUMNS); column++) {
    hiddenColumns.add(column - 1);
  }
}

function lineOf({ attributes, children }: Element, row: number, book: Workbook): Line {
  const line: Line = { row, cells: [], isHidden: isTrue(attributes.hidden) || Number(attributes.ht) === 0 };
  let column = -1;
  for (const child of children.filter(({ name }) => name === "c")) {
    const { r: reference } = child.attributes;
    const place = reference === undefined ? { row, column: column + 1 } : placeOf(reference);
    if (place.row !== row || place.column <= column) throw damaged();
    column = place.column;
    const cell = cellOf(child, book);
    if (cell === undefined) continue;
    if (column >= MAX_COLUMNS) throw invalid(`Row ${row} has a cell beyond column ${MAX_COLUMNS}. Delete that column.`);
    line.cells[column] = cell;
  }
  return line;
}

/**
 * A merged cell shows one value over several, while the same sheet as CSV has it only in the first. Returns how many
 * cells it covers.
 */
function merge(range: string, lines: Line[]): number {
  const [start = "", end = start] = range.split(":");
  const [first, last] = [placeOf(start), placeOf(end)];
  const flaw = { cause: `it is merged with ${start}. Unmerge the cells, and fill in each one.` };
  let covered = 1;
  for (let at = indexFrom(first.row, lines); (lines[at]?.row ?? Infinity) <= last.row; at++) {
    const { row, cells } = lines[at] as Line;
    for (let column = first.column; column <= Math.min(last.column, MAX_COLUMNS - 1); column++) {
      if (row !== first.row || column !== first.column) cells[column] = { text: "", flaw };
      covered++;
    }
    covered++;
  }
  return covered;
}

/** Of the first line at or below a row. */
function indexFrom(row: number, lines: Line[]): number {
  let [low, high] = [0, lines.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((lines[middle]?.row ?? 0) < row) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** "B7" is row 7 and column 1. */
function placeOf(reference: string): { row: number; column: number } {
  const [, letters, row] = /^([A-Z]{1,3})(\d+)$/.exec(reference) ?? [];
  if (letters === undefined) throw damaged();
  return {
    row: Number(row),
    column: [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1,
  };
}
