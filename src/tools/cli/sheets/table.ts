import { invalid, quote } from "../../../values/error";
import { placeColumns } from "./columns";
import { type Cell, type Flaw, isFilled, type Line, textsOf } from "./grid";
import { either, type Layout, plainHeading } from "./layout";
import type { Problem, Row, Table } from "./problems";
import { suspectOf } from "./suspects";
import { TOTAL_WORDS } from "./words";

export interface Grid {
  lines: Line[];
  header: Line;
  /** What only this file's format can get wrong. */
  inspect?(shape: Shape): Problem[];
}

/** What the header says a row looks like. */
export interface Shape {
  header: Line;
  /** The places of the required columns. */
  required: number[];
  isData(texts: string[]): boolean;
}

export const MAX_ROWS = 100_000;
const TOTAL = new RegExp(`^(grand|sub)?${either(TOTAL_WORDS)}\\d*$`);
const FIGURE = /^[\d\s.,'%$€£-]*$/;

/** The rows under a header, with all that is wrong with them whatever they are for. */
export function tableOf<Column extends string>(
  { lines, header, inspect }: Grid,
  layout: Layout<Column>,
  skip: readonly string[] = [],
): Table<Column> {
  const headings = textsOf(header);
  const wording = (line: Line): string => textsOf(line).join("\n").trimEnd();
  const repeated = wording(header);
  const body = lines.filter((line) => line.row > header.row && line.cells.some(isFilled) && wording(line) !== repeated);
  if (body.length > MAX_ROWS + 1) throw tooLong();
  const { places, ignored, skipped, problems } = placeColumns(header, body, layout, skip);
  const names = Object.keys(layout.columns) as Column[];
  const labels = headings.map((heading, at) => names.find((column) => places.get(column) === at) ?? heading);
  const cellsOf = (textAt: (place: number, column: Column) => string | undefined): Record<Column, string> => {
    const entries = names.map((column) => [column, textAt(places.get(column) ?? -1, column) ?? ""]);
    return Object.fromEntries(entries) as Record<Column, string>;
  };
  const required = layout.required.map((column) => places.get(column) ?? 0);
  const isData = (texts: string[]): boolean =>
    required.every((place) => place < texts.length) && layout.isData(cellsOf((place) => texts[place]));

  function rowOf(line: Line, textOf: (cell: Cell) => string): Row<Column> {
    const row: Row<Column> = {
      row: line.row,
      cells: cellsOf((place, column) => {
        const cell = line.cells[place];
        return cell && ((layout.columns[column].isCount && cell.whole) || textOf(cell));
      }),
      others: [],
      flaws: new Map(),
    };
    line.cells.forEach((cell, place) => {
      const [heading = "", label = ""] = [headings[place], labels[place]];
      if (!isFilled(cell) || skipped.has(place)) return;
      if (places.get(label as Column) !== place && cell.text !== "") row.others.push({ heading, text: textOf(cell) });
      const flaw = heading === "" || ignored.has(place) ? undefined : flawOf(cell);
      if (flaw !== undefined) row.flaws.set(label, flaw);
    });
    return row;
  }

  const notes = [...ignored].map((place) => `Ignoring the column ${quote(headings[place])}.`);
  const last = body.at(-1);
  if (last !== undefined && isTotal(textsOf(last)) && !isData(textsOf(last))) {
    notes.push(`Ignoring row ${last.row}, which is a total.`);
    body.pop();
  }
  if (body.length > MAX_ROWS) throw tooLong();

  header.cells.forEach((cell, place) => {
    const isUsed = headings[place] !== "" && !ignored.has(place) && body.some(({ cells }) => isFilled(cells[place]));
    const flaw = isUsed && isFilled(cell) ? flawOf(cell) : undefined;
    if (flaw !== undefined) problems.push({ ...flaw, row: header.row, cause: `${labels[place]}: ${flaw.cause}` });
  });
  // Sorting a sheet can move its header down among the rows.
  const early: Line[] = [];
  for (const line of lines.filter(({ row }) => row < header.row).reverse()) {
    if (line.row !== header.row - early.length - 1 || !isData(textsOf(line))) break;
    early.push(line);
  }
  const hidden = body.filter(({ isHidden }) => isHidden);
  const found = [
    ...problems,
    ...doubts(early, `it stands above the header in row ${header.row}, and would be left out. Move or delete it.`),
    ...doubts(hidden, "it is hidden or filtered out. Show it or delete it."),
    ...(inspect?.({ header, required, isData }) ?? []),
  ];
  if (body.length === 0) {
    const [why] = found;
    throw invalid(why === undefined ? "The file has a header, but no rows." : `Row ${why.row}, ${why.cause}`);
  }
  const wasMisread = body.some(({ cells }) => cells.some((cell) => cell?.released !== undefined));
  return {
    rows: body.map((line) => rowOf(line, ({ text }) => text)),
    asReleased: wasMisread ? body.map((line) => rowOf(line, ({ text, released = text }) => released)) : undefined,
    problems: found,
    notes,
  };
}

export function tooLong(): Error {
  return invalid(`The file has more than ${MAX_ROWS} rows. Split it into files of ${MAX_ROWS}.`);
}

function flawOf({ text, flaw }: Cell): Flaw | undefined {
  return flaw ?? suspectOf(text);
}

function doubts(lines: Line[], cause: string): Problem[] {
  return lines.map(({ row }) => ({ row, cause, isDoubt: true }));
}

/** The word for it, and nothing else but figures. */
function isTotal(texts: string[]): boolean {
  const [word, ...more] = texts.filter((text) => !FIGURE.test(text));
  return word !== undefined && more.length === 0 && TOTAL.test(plainHeading(word));
}
