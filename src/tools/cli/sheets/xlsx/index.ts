import { invalid, quote } from "../../../../values/error";
import { findHeader, HEADER_WITHIN, noHeader } from "../columns";
import type { Layout } from "../layout";
import type { Grid } from "../table";
import { openWorkbook } from "./workbook";
import { readWorksheet } from "./worksheet";

export { SAVE_ADVICE } from "./workbook";

const HIDDEN = { cause: "its column is hidden. Show it or delete it.", isDoubt: true };

/** The sheet called `name`, or else the only visible one that has a header. */
export function xlsxGrid<Column extends string>(
  bytes: Buffer,
  layout: Layout<Column>,
  name?: string,
): Grid & { notes: string[] } {
  const book = openWorkbook(bytes);
  const listed = (sheets: { name: string }[]): string => sheets.map((each) => quote(each.name)).join(", ");
  const wanted = book.sheets.filter((each) =>
    name === undefined ? !each.isHidden : each.name.toLowerCase() === name.toLowerCase(),
  );
  if (name !== undefined && wanted.length === 0) {
    throw invalid(`The workbook has no sheet ${quote(name)}. It has ${listed(book.sheets)}.`);
  }
  const headed = wanted.flatMap((sheet) => {
    const part = sheet.read();
    return findHeader([{ ...readWorksheet(part, book, HEADER_WITHIN), name: sheet.name, part }], layout) ?? [];
  });
  const [sheet] = headed;
  if (sheet === undefined) throw invalid(`${noHeader(layout)} The sheets that were read are ${listed(wanted)}.`);
  if (headed.length > 1) throw invalid(`The sheets ${listed(headed)} could each be the list. Choose one with --sheet.`);

  const { lines, hiddenColumns } = readWorksheet(sheet.part, book);
  const header = lines.find(({ row }) => row === sheet.header.row) ?? sheet.header;
  header.cells = header.cells.map((cell, at) => (cell && hiddenColumns.has(at) ? { flaw: HIDDEN, ...cell } : cell));
  const others = book.sheets.filter((each) => each.name !== sheet.name);
  const notes = others.length === 0 ? [] : [`Reading the sheet ${quote(sheet.name)}, and not ${listed(others)}.`];
  return { lines, header, notes };
}
