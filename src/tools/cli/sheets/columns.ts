import { invalid, quote } from "../../../values/error";
import { isFilled, type Line, textsOf } from "./grid";
import { type ColumnKind, type Layout, plainHeading } from "./layout";
import type { Problem } from "./problems";

/** How surely a heading means a column, the surest first. */
const RANKS = ["usual", "sure", "likely"] as const;
type Rank = (typeof RANKS)[number];

export const HEADER_WITHIN = 20;

export interface Columns<Column extends string> {
  /** Where each column that the file has stands. */
  places: Map<Column, number>;
  /** The filled columns that nothing reads. */
  ignored: Set<number>;
  /** Those that the user has named, of which nothing more is asked. */
  skipped: Set<number>;
  problems: Problem[];
}

interface Heading {
  text: string;
  place: number;
  values: string[];
}

/**
 * The first line with a heading for each required column, among the ways to read a file. One with the usual headings
 * comes before any other, which may be a title above it.
 */
export function findHeader<Column extends string, Reading extends { lines: Line[] }>(
  readings: Reading[],
  { columns, required }: Layout<Column>,
): (Reading & { header: Line }) | undefined {
  for (const ranks of [RANKS.slice(0, 1), RANKS]) {
    const isHeader = (line: Line): boolean =>
      required.every((column) =>
        textsOf(line).some((text) => ranks.some((is) => is === rankOf(text, columns[column]))),
      );
    for (const reading of readings) {
      const header = reading.lines.find((line) => line.row <= HEADER_WITHIN && isHeader(line));
      if (header !== undefined) return { ...reading, header };
    }
  }
  return undefined;
}

export function noHeader<Column extends string>({ columns, required }: Layout<Column>): string {
  const wanted = required.map((column) => `${column} (or ${columns[column].names.slice(1).join(", ")})`);
  return `The first ${HEADER_WITHIN} rows hold no header with the columns ${wanted.join(" and ")}.`;
}

/** Says which column is which. `skip` is the headings of those to leave out. */
export function placeColumns<Column extends string>(
  header: Line,
  body: Line[],
  layout: Layout<Column>,
  skip: readonly string[],
): Columns<Column> {
  const all = textsOf(header).map((text, place) => ({
    text,
    place,
    values: text === "" ? [] : body.map(({ cells }) => cells[place]?.text ?? ""),
  }));
  const isSame = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase();
  const absent = skip.find((name) => !all.some(({ text }) => isSame(text, name)));
  if (absent !== undefined) throw invalid(`--ignore-column: row ${header.row} has no heading ${quote(absent)}.`);
  const skipped = all.filter(({ text }) => skip.some((name) => isSame(text, name)));
  const headings = all.filter((each) => each.text !== "" && !skipped.includes(each));
  const refuse = (cause: string): Error => invalid(`Row ${header.row}: ${cause}`);

  const chosen = new Map<Column, Heading>();
  for (const column of Object.keys(layout.columns) as Column[]) {
    const best = bestOf(headings, layout.columns[column], refuse);
    if (best !== undefined) chosen.set(column, best);
    else if (layout.required.includes(column)) throw refuse(`--ignore-column leaves no column for ${column}.`);
  }
  const others = headings.filter((heading) => ![...chosen.values()].includes(heading));

  const problems: Problem[] = [];
  for (const [column, heading] of chosen) {
    const kind = layout.columns[column];
    if (kind.vague?.test(plainHeading(heading.text)) && !isTelling(heading, kind)) {
      const cause = `${quote(heading.text)} need not be the column ${column}. If it is, head it ${quote(column)}.`;
      problems.push({ row: header.row, cause, isDoubt: true });
    }
    for (const other of others) {
      const isRival = rivalryOf(other, heading, kind);
      const at = other.values.findIndex((text, line) => isRival(text, heading.values[line] ?? ""));
      if (at < 0) continue;
      const cause =
        `${quote(heading.text)} and ${quote(other.text)} could each be the column ${column}: row ${body[at]?.row} has ` +
        `${quote(heading.values[at])} and ${quote(other.values[at])}. Remove one, or name it with --ignore-column.`;
      // Only a usual heading gives a reason to prefer one.
      if (rankOf(heading.text, kind) !== "usual" || layout.useOf(other.text) !== "ignored") throw refuse(cause);
      problems.push({ row: header.row, cause, isDoubt: true });
    }
  }

  const hasValues = ({ place }: Heading): boolean => body.some(({ cells }) => isFilled(cells[place]));
  const unknown = others.find((other) => layout.useOf(other.text) === "refused" && hasValues(other));
  if (unknown !== undefined) {
    const known = [...Object.keys(layout.columns), layout.otherHeadings].filter(Boolean).join(", ");
    throw refuse(`the column ${quote(unknown.text)} is unknown. Use one of ${known}, or name it with --ignore-column.`);
  }
  const ignored = [...skipped, ...others.filter(({ text }) => layout.useOf(text) !== "read")].filter(hasValues);
  return {
    places: new Map([...chosen].map(([column, { place }]) => [column, place])),
    ignored: new Set(ignored.map(({ place }) => place)),
    skipped: new Set(skipped.map(({ place }) => place)),
    problems,
  };
}

function rankOf(heading: string, { names, sure, likely }: ColumnKind): Rank | undefined {
  if (names.includes(heading.toLowerCase().replace(/[\s_-]/g, ""))) return "usual";
  const plain = plainHeading(heading);
  return sure.test(plain) ? "sure" : likely?.test(plain) ? "likely" : undefined;
}

function bestOf(headings: Heading[], kind: ColumnKind, refuse: (cause: string) => Error): Heading | undefined {
  const ranked = RANKS.map((rank) => headings.filter(({ text }) => rankOf(text, kind) === rank));
  const [usual, twin] = ranked[0] ?? [];
  if (usual !== undefined && twin !== undefined) {
    const both = `${quote(usual.text)} and ${quote(twin.text)}`;
    throw refuse(`${both} are the same column. Remove or rename one, or name it with --ignore-column.`);
  }
  // Bad values under the right heading are to be reported, and are no reason to read a lesser one.
  const candidates = ranked.find(({ length }) => length > 0) ?? [];
  return usual ?? candidates.find(({ values }) => values.some((text) => fits(text, kind))) ?? candidates[0];
}

/** Gives a test of a row's two values: whether the author may have meant the one under `other`. */
function rivalryOf(other: Heading, chosen: Heading, kind: ColumnKind): (text: string, read: string) => boolean {
  const { isUnmistakable, exact, explicit, mention, unrelated } = kind;
  const [rank, chosenRank] = [rankOf(other.text, kind), rankOf(chosen.text, kind)];
  const [heading, chosenHeading] = [plainHeading(other.text), plainHeading(chosen.text)];
  const differs = (text: string, read: string): boolean =>
    text.toLowerCase() !== read.toLowerCase() && fits(text, kind);
  // As "Alice" is, which may be what she is called, and someone else's .find name.
  const isLoose = (read: string): boolean => isUnmistakable?.(read) === false && fits(read, kind);

  if (rank === "sure" && exact?.test(heading) && !exact.test(chosenHeading) && chosenHeading !== kind.names[0]) {
    return (text, read) =>
      fits(text, kind) ? differs(text, read) : isLoose(read) && (text !== "" || chosenRank !== "usual");
  }
  if (rank === "sure" || mention?.test(heading) || (rank === "likely" && chosenRank === "likely")) return differs;
  if (unrelated?.test(heading)) return () => false;
  const isExplicit = explicit?.test(chosenHeading);
  if (!isExplicit && (isUnmistakable === undefined ? rank === "likely" : isTelling(other, kind))) return differs;
  // One value beside many is that of the whole file, such as the sender's address.
  const variety = ({ values }: Heading): number => new Set(values).size;
  if (variety(other) === 1 && variety(chosen) > 1) return () => false;
  return (text, read) => isUnmistakable?.(text) === true && isLoose(read);
}

/** Whether most of a column's values show its kind. */
function isTelling({ values }: Heading, { isUnmistakable = () => false }: ColumnKind): boolean {
  const filled = values.filter((text) => text !== "");
  return filled.filter((text) => isUnmistakable(text)).length * 2 > filled.length;
}

function fits(text: string, kind: ColumnKind): boolean {
  return text !== "" && (kind.fits?.(text) ?? true);
}
