import { posix } from "node:path";
import { invalid } from "../../../../values/error";
import { BUILT_IN, type Format, formatOf } from "./formats";
import { childOf, type Element, elementsOf, isTrue } from "./xml";
import { type Archive, damaged, openZip } from "./zip";

export interface Style {
  format: Format;
  /** For messages. */
  code: string;
  isStruck: boolean;
}

export interface RichText {
  text: string;
  /** In any part. */
  isStruck: boolean;
}

export interface Workbook {
  sheets: { name: string; isHidden: boolean; read(): Buffer }[];
  strings: RichText[];
  styleOf(index: number): Style;
  /** The time of day 0, in milliseconds. */
  epoch: number;
  /** A program wrote it, and left the formulas for a spreadsheet to work out. */
  isUncalculated: boolean;
}

export const SAVE_ADVICE = 'Save or export it as .xlsx, or as "CSV UTF-8".';
export const MAX_CELLS = 4_000_000;

const OTHER_FORMATS = {
  "content.xml": "an OpenDocument file (.ods)",
  "Index/Document.iwa": "a Numbers file",
  "Index.zip": "a Numbers file",
  "xl/workbook.bin": "a binary workbook (.xlsb)",
};

export function openWorkbook(bytes: Buffer): Workbook {
  const zip = openZip(bytes);
  const other = Object.entries(OTHER_FORMATS).find(([part]) => zip.has(part))?.[1];
  const main = linksOf(zip, "").find(({ kind }) => kind === "officeDocument")?.path;
  if (other !== undefined || main === undefined || !main.includes("workbook")) {
    throw invalid(`This is ${other ?? "a zip file with no workbook in it"}. ${SAVE_ADVICE}`);
  }
  const links = linksOf(zip, main);
  const partOf = (wanted: string, ...names: string[]): Iterable<Element> => {
    const path = links.find(({ kind }) => kind === wanted)?.path;
    return path === undefined ? [] : elementsOf(zip.read(path), ...names);
  };
  const settings = byName(elementsOf(zip.read(main), "workbookPr", "calcPr", "sheets"));
  const epoch = isTrue(settings.get("workbookPr")?.attributes.date1904) ? Date.UTC(1904, 0) : Date.UTC(1899, 11, 30);
  const strings: RichText[] = [];
  for (const item of partOf("sharedStrings", "si")) if (strings.push(stringOf(item)) > MAX_CELLS) throw tooManyCells();
  const sheets = (settings.get("sheets")?.children ?? []).flatMap(({ attributes: { id, name = "", state } }) => {
    const link = links.find((each) => each.id === id);
    if (link === undefined) throw damaged();
    const isHidden = state !== undefined && state !== "visible";
    return link.kind === "worksheet" ? [{ name, isHidden, read: () => zip.read(link.path) }] : [];
  });
  return {
    sheets,
    strings,
    styleOf: stylesOf(byName(partOf("styles", "numFmts", "fonts", "cellXfs")), epoch),
    epoch,
    isUncalculated: isTrue(settings.get("calcPr")?.attributes.fullCalcOnLoad),
  };
}

/** The text of a string's runs, without the hints to its pronunciation. */
export function stringOf({ children }: Element): RichText {
  const runs = children.map((child) => (child.name === "r" ? childOf(child, "t") : child));
  return {
    text: unescapeUnits(runs.map((run) => (run?.name === "t" ? run.text : "")).join("")),
    isStruck: children.some((run, at) => strikes(childOf(run, "rPr")) && Boolean(runs[at]?.text.trim())),
  };
}

function strikes(font: Element | undefined): boolean {
  const strike = childOf(font, "strike");
  return strike !== undefined && isTrue(strike.attributes.val ?? "1");
}

/** A workbook writes a character that XML cannot hold as "_x000D_". */
export function unescapeUnits(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function tooManyCells(): Error {
  return invalid(`This workbook has more than ${MAX_CELLS} cells. Copy the rows to a new one.`);
}

/** The first of each, since an extension further on can use the same name. */
function byName(elements: Iterable<Element>): Map<string, Element> {
  const first = new Map<string, Element>();
  for (const element of elements) if (!first.has(element.name)) first.set(element.name, element);
  return first;
}

/** The parts that a part refers to. The archive's own are those of "". */
function linksOf(zip: Archive, part: string): { id?: string; kind: string; path: string }[] {
  const folder = posix.dirname(part);
  const list = posix.join(folder, "_rels", `${posix.basename(part)}.rels`);
  const [root] = zip.has(list) ? elementsOf(zip.read(list), "Relationships") : [];
  return (root?.children ?? []).map(({ attributes: { Id, Type = "", Target = "" } }) => ({
    id: Id,
    kind: posix.basename(Type),
    path: posix.resolve("/", folder, Target).slice(1),
  }));
}

function stylesOf(lists: Map<string, Element>, epoch: number): Workbook["styleOf"] {
  const listOf = (name: string): Element[] => lists.get(name)?.children ?? [];
  const codes = new Map(listOf("numFmts").map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]));
  const styles = new Map<number, Style>();
  return (index) => {
    let style = styles.get(index);
    if (style === undefined) {
      const record = listOf("cellXfs")[index];
      if (record === undefined && index !== 0) throw damaged();
      const { numFmtId = "0", fontId = "0" } = record?.attributes ?? {};
      const code = codes.get(numFmtId) ?? BUILT_IN[numFmtId];
      const isStruck = strikes(listOf("fonts")[Number(fontId)]);
      styles.set(index, (style = { format: formatOf(code, epoch), code: code ?? `number ${numFmtId}`, isStruck }));
    }
    return style;
  };
}
