/** What is wrong with a cell, in words that follow its column's name. */
export interface Flaw {
  cause: string;
  /** It can be read, but probably not as its author meant. `--as-is` takes it. */
  isDoubt?: boolean;
}

/** One cell of a file of any format. */
export interface Cell {
  /** As the spreadsheet shows it. */
  text: string;
  /** The number behind a format that shows a whole one, such as "1,200". */
  whole?: string;
  /** What release 0.1.0 read, where that was wrong. A job that it began is known by this. */
  released?: string;
  /** It counts only in a column that is used. */
  flaw?: Flaw;
}

export interface Line {
  /** As the spreadsheet numbers it. */
  row: number;
  cells: (Cell | undefined)[];
  isHidden?: boolean;
}

/** The same however the file ends its lines. */
export function tidy(text: string): string {
  return text.replace(/\r\n?/g, "\n").trim();
}

export function textsOf({ cells }: Line): string[] {
  return Array.from(cells, (cell) => cell?.text ?? "");
}

/** A cell that cannot be read is not an empty one. */
export function isFilled(cell: Cell | undefined): cell is Cell {
  return cell !== undefined && (cell.text !== "" || cell.flaw !== undefined);
}
