import { quote } from "../../../../values/error";
import { type Cell, tidy } from "../grid";
import { AS_TEXT } from "../problems";
import { IS_ERROR } from "../suspects";
import { type RichText, stringOf, type Style, unescapeUnits, type Workbook } from "./workbook";
import { childOf, type Element } from "./xml";
import { damaged } from "./zip";

/** The first number with more digits than a spreadsheet keeps. */
const INEXACT = 1e15;
const MAX_TEXT_LENGTH = 50_000;

/** Undefined for an empty cell. */
export function cellOf(element: Element, book: Workbook): Cell | undefined {
  if (element.children.length === 0) return undefined;
  const style = book.styleOf(Number(element.attributes.s ?? 0));
  const cell = valueOf(element, style, book);
  return style.isStruck ? crossedOut(cell) : cell;
}

function crossedOut(cell: Cell | undefined): Cell | undefined {
  if (cell === undefined || cell.flaw !== undefined) return cell;
  const cause = `${quote(cell.text)} is crossed out. Delete the row, or remove the line.`;
  return { ...cell, flaw: { cause, isDoubt: true } };
}

function valueOf(element: Element, style: Style, book: Workbook): Cell | undefined {
  const { t: type = "n" } = element.attributes;
  const stored = childOf(element, "v")?.text;
  const inline = childOf(element, "is");
  const formula = childOf(element, "f");
  if (inline !== undefined) return textCell(stringOf(inline), style);
  // Some programs store 0 for a result that they do not know. Only a formula for text can have an empty one.
  const isUnknown =
    stored === undefined || (stored === "" && type !== "str") || (stored === "0" && book.isUncalculated);
  if (formula !== undefined && isUnknown) {
    const remedy = "Open the file in a spreadsheet, recalculate it and save it.";
    return unreadable(`=${formula.text}`, `is a formula whose result is not in the file. ${remedy}`);
  }
  if (type === "e") return unreadable(stored ?? "", IS_ERROR);
  if (stored === undefined || stored === "") return undefined;
  switch (type) {
    case "s":
      return textCell(book.strings[Number(stored)], style);
    case "str":
      return textCell({ text: unescapeUnits(stored), isStruck: false }, style);
    case "b":
      return { text: stored === "0" || stored === "false" ? "FALSE" : "TRUE" };
    case "d":
      return numberCell(daysOf(stored, book.epoch), stored, style);
    default:
      return numberCell(Number(stored), stored, style);
  }
}

/** Of an ISO 8601 date, time of day, or both. */
function daysOf(stored: string, epoch: number): number {
  const time = stored.replace(/Z$/, "");
  if (/^\d\d:/.test(time)) return Date.parse(`1970-01-01T${time}Z`) / 86_400_000;
  return (Date.parse(time.includes("T") ? `${time}Z` : time) - epoch) / 86_400_000;
}

function textCell(stored: RichText | undefined, style: Style): Cell | undefined {
  if (stored === undefined || stored.text.length > MAX_TEXT_LENGTH) throw damaged();
  const { text, isStruck } = stored;
  const cell = text.trim() === "" ? undefined : shownAs(style.format.text(text), text, style);
  return isStruck ? crossedOut(cell) : cell;
}

function numberCell(value: number, stored: string, style: Style): Cell {
  if (!Number.isFinite(value)) return unreadable(stored, IS_ERROR);
  if (Math.abs(value) >= INEXACT) {
    return unreadable(stored, `is stored as a number, of which a spreadsheet keeps only 15 digits. ${AS_TEXT}`);
  }
  const cell = shownAs(style.format.number(value), stored, style);
  const digits = /^\D*?([\d,]+)(\.0*)?[^\d%]*$/.exec(cell.text)?.[1]?.replaceAll(",", "");
  if (digits === undefined || cell.flaw !== undefined) return cell;
  // A format that rounds must not make a count or an id of a fraction.
  const exact = Number(value.toPrecision(15));
  return Number(digits) === exact || !Number.isInteger(exact) || exact < 0 ? { ...cell, whole: String(exact) } : cell;
}

function shownAs(shown: string | undefined, stored: string, { code }: Style): Cell {
  if (shown === undefined)
    return unreadable(stored, `has the format ${quote(code)}, whose look is not certain. ${AS_TEXT}`);
  const text = tidy(shown);
  return text === ""
    ? unreadable(stored, `is hidden by the format ${quote(code)}. Clear the cell or its format.`)
    : { text };
}

function unreadable(text: string, cause: string): Cell {
  return { text, flaw: { cause: `${quote(text)} ${cause}` } };
}
