import { deflateRawSync } from "node:zlib";
import crc32 from "crc-32";
import { AIRDROP_LAYOUT, giftsOf } from "../../../../src/tools/cli/sheets/airdropRows";
import { MINT_LAYOUT, seriesOf } from "../../../../src/tools/cli/sheets/mintRows";
import type { Problem } from "../../../../src/tools/cli/sheets/problems";
import { parseSheet, type SheetOptions } from "../../../../src/tools/cli/sheets/sheet";

/** Lines of text, or a file's bytes. */
type File = string | string[] | Buffer;

const bytesOf = (file: File): Buffer => Buffer.from(Array.isArray(file) ? file.join("\n") : file);

export const gifts = (file: File, options?: SheetOptions) =>
  giftsOf(parseSheet(bytesOf(file), AIRDROP_LAYOUT, options));
export const series = (file: File, options?: SheetOptions) => seriesOf(parseSheet(bytesOf(file), MINT_LAYOUT, options));

/** Each problem as its row, "?" for a doubt or "!" for worse, and its cause. */
export function said({ problems }: { problems: Problem[] }): string[] {
  return problems
    .toSorted((a, b) => a.row - b.row)
    .map(({ row, cause, isDoubt }) => `${row}${isDoubt ? "?" : "!"} ${cause}`);
}

export const matching = (...patterns: RegExp[]) => patterns.map((pattern) => expect.stringMatching(pattern));

export function refusal(message: RegExp): Error {
  return expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.stringMatching(message) });
}

interface ZipOptions {
  /** What each part claims to unpack to. */
  size?: number;
  /** Puts the sizes in ZIP64 fields, as writers that stream do. */
  wide?: boolean;
}

export function zip(parts: Record<string, string | Buffer>, { size, wide }: ZipOptions = {}): Buffer {
  const [bodies, directory]: Buffer[][] = [[], []];
  let offset = 0;
  for (const [path, content] of Object.entries(parts)) {
    const [name, plain] = [Buffer.from(path), Buffer.from(content)];
    const packed = deflateRawSync(plain);
    const extra = Buffer.alloc(wide ? 20 : 0);
    if (wide) {
      extra.write("01001000", "hex");
      extra.writeUInt32LE(plain.length, 4);
      extra.writeUInt32LE(packed.length, 12);
    }
    const entry = Buffer.alloc(46);
    entry.write("504b0102140014000000080000002100", "hex");
    entry.writeInt32LE(crc32.buf(plain), 16);
    entry.writeUInt32LE(wide ? 0xffff_ffff : packed.length, 20);
    entry.writeUInt32LE(wide ? 0xffff_ffff : (size ?? plain.length), 24);
    entry.writeUInt16LE(name.length, 28);
    entry.writeUInt16LE(extra.length, 30);
    entry.writeUInt32LE(offset, 42);
    const body = Buffer.concat([Buffer.from("504b0304", "hex"), entry.subarray(6, 32), name, extra, packed]);
    bodies.push(body);
    directory.push(Buffer.concat([entry, name, extra]));
    offset += body.length;
  }
  const end = Buffer.alloc(22);
  end.write("504b0506", "hex");
  end.writeUInt16LE(bodies.length, 8);
  end.writeUInt16LE(bodies.length, 10);
  end.writeUInt32LE(Buffer.concat(directory).length, 12);
  end.writeUInt32LE(offset, 16);
  return Buffer.concat([...bodies, ...directory, end]);
}

/** Text, a number, nothing, a value with a style, or a cell's own attributes and content. */
export type Value =
  | string
  | number
  | null
  | { value: string | number; format?: string | number; struck?: boolean }
  | { attributes?: string; xml: string };

export interface SheetSpec {
  rows: Value[][];
  name?: string;
  hidden?: boolean;
  hiddenRows?: number[];
  /** XML before and after the rows. */
  before?: string;
  after?: string;
}

const escaped = (text: string): string => text.replace(/[&<"]/g, (letter) => `&#${letter.charCodeAt(0)};`);
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function links(targets: [kind: string, target: string][]): string {
  const each = targets.map(
    ([kind, to], at) => `<Relationship Id="r${at}" Type="${RELATIONS}/${kind}" Target="${to}"/>`,
  );
  return `<Relationships>${each.join("")}</Relationships>`;
}

/** `settings` is further XML of the workbook's own part. */
export function partsOf(sheets: SheetSpec[], settings = ""): Record<string, string> {
  const [strings, formats, styles]: string[][] = [[], [], ['<xf numFmtId="0"/>']];
  function cell(given: Value, place: string): string {
    if (given === null) return "";
    if (typeof given === "object" && "xml" in given)
      return `<c r="${place}" ${given.attributes ?? ""}>${given.xml}</c>`;
    const { value, format = 0, struck = false } = typeof given === "object" ? given : { value: given };
    const id = typeof format === "number" ? format : 164 + formats.length;
    if (typeof format === "string") formats.push(`<numFmt numFmtId="${id}" formatCode="${escaped(format)}"/>`);
    const style = id === 0 && !struck ? 0 : styles.push(`<xf numFmtId="${id}" fontId="${Number(struck)}"/>`) - 1;
    if (typeof value === "number") return `<c r="${place}" s="${style}"><v>${value}</v></c>`;
    return `<c r="${place}" s="${style}" t="s"><v>${strings.push(`<si><t>${escaped(value)}</t></si>`) - 1}</v></c>`;
  }
  const bodies = sheets.map(({ rows, hiddenRows = [], before = "", after = "" }, number) => {
    const lines = rows.map((values, at) => {
      const cells = values.map((value, column) => cell(value, `${String.fromCharCode(65 + column)}${at + 1}`));
      return `<row r="${at + 1}" hidden="${hiddenRows.includes(at + 1)}">${cells.join("")}</row>`;
    });
    const xml = `<?xml version="1.0"?>\n<worksheet>${before}<sheetData>${lines.join("")}</sheetData>${after}</worksheet>`;
    return [`xl/worksheets/sheet${number}.xml`, xml];
  });
  const listed = sheets.map(
    ({ name = "Sheet1", hidden }, at) =>
      `<sheet name="${name}" state="${hidden ? "hidden" : "visible"}" r:id="r${at}"/>`,
  );
  return {
    "_rels/.rels": links([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}">${settings}<sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": links([
      ...bodies.map(([path]): [string, string] => ["worksheet", `/${path}`]),
      ["sharedStrings", "sharedStrings.xml"],
      ["styles", "styles.xml"],
    ]),
    "xl/sharedStrings.xml": `<sst>${strings.join("")}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${formats.join("")}</numFmts><fonts><font/><font><strike/></font></fonts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`,
    ...Object.fromEntries(bodies),
  };
}

export function workbook(sheets: SheetSpec | SheetSpec[], settings?: string): Buffer {
  return zip(partsOf([sheets].flat(), settings));
}
