import { damaged } from "./zip";

/** Names have no namespace prefix, which writers choose freely. */
export interface Element {
  name: string;
  attributes: Partial<Record<string, string>>;
  children: Element[];
  text: string;
}

const NAME = String.raw`(?:[\w.-]+:)?([\w.-]+)`;
const TAG = String.raw`<(\/?)${NAME}((?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*')){0,200})\s*(\/?)>`;
/** A workbook may not have a DOCTYPE, so there are no entities to expand. */
const TOKEN = String.raw`${TAG}|([^<]+)|<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->|<\?[^]*?\?>`;
/** Sticky, since a search from each letter of a long name takes quadratic time. */
const ATTRIBUTE = /\s+([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const ENTITIES: Partial<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
/** A row of all 16,384 columns has fewer. */
const MAX_DESCENDANTS = 200_000;

/** Each outermost element with one of these names, as it ends. No other is kept, which saves memory. */
export function* elementsOf(part: Buffer, ...names: string[]): Generator<Element> {
  const xml = decodePart(part);
  const token = new RegExp(TOKEN, "y");
  const open: Element[] = [];
  let [depth, descendants] = [0, 0];
  while (token.lastIndex < xml.length) {
    const match = token.exec(xml);
    if (match === null) throw damaged();
    const [, closes, name, attributes = "", isEmpty, text, data] = match;
    const parent = open.at(-1);
    if (name === undefined) {
      if (parent !== undefined) parent.text += text === undefined ? (data ?? "") : unescape(text);
      continue;
    }
    if (!isEmpty) depth += closes ? -1 : 1;
    if (parent === undefined && !names.includes(name)) continue;
    if (!closes) {
      descendants = parent === undefined ? 0 : descendants + 1;
      if (descendants > MAX_DESCENDANTS) throw damaged();
      const element: Element = { name, attributes: attributesOf(attributes), children: [], text: "" };
      parent?.children.push(element);
      open.push(element);
    }
    if (closes || isEmpty) {
      const ended = open.pop();
      if (ended?.name !== name) throw damaged();
      if (open.length === 0) yield ended;
    }
  }
  if (depth !== 0) throw damaged();
}

export function childOf(element: Element | undefined, name: string): Element | undefined {
  return element?.children.find((child) => child.name === name);
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

function decodePart(part: Buffer): string {
  const encoding = part[0] === 0xff ? "utf-16le" : part[0] === 0xfe ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(part);
  } catch {
    throw damaged();
  }
}

function attributesOf(text: string): Element["attributes"] {
  const attributes: Element["attributes"] = {};
  ATTRIBUTE.lastIndex = 0;
  for (let match = ATTRIBUTE.exec(text); match !== null; match = ATTRIBUTE.exec(text)) {
    const [, name = "", doubleQuoted, singleQuoted = ""] = match;
    attributes[name.slice(name.lastIndexOf(":") + 1)] = unescape(doubleQuoted ?? singleQuoted);
  }
  return attributes;
}

function unescape(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(\d+|x[\da-f]+)|(amp|lt|gt|quot|apos));|&/gi, (_, code?: string, name = "") => {
    const point = Number(`0${code}`);
    const letter = point <= 0x10ffff ? String.fromCodePoint(point) : ENTITIES[name as string];
    if (letter === undefined) throw damaged();
    return letter;
  });
}
