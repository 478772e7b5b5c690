import { readFileSync } from "node:fs";
import { codeOf } from "../../../services/disk/systemError";
import { invalid } from "../../../values/error";
import { isRecord } from "../../../values/json";

export type JsonObject = Record<string, unknown>;

/** `label` names the file in an error. */
export function readBytes(path: string, label = path): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw invalid(`Cannot read ${label} (${codeOf(error)}).`);
  }
}

/** UTF-8, or UTF-16 as PowerShell writes it. */
export function readText(path: string, label = path): string {
  const bytes = readBytes(path, label);
  const mark = bytes.toString("hex", 0, 2);
  const encoding =
    mark === "fffe" || bytes[1] === 0 ? "utf-16le" : mark === "feff" || bytes[0] === 0 ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

export function readJson(path: string, label = path): JsonObject {
  const text = readText(path, label);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the file, which can hold keys.
    const position = /at position (\d+)/.exec((error as Error).message)?.[1];
    const where = position === undefined ? "" : ` at line ${text.slice(0, Number(position)).split("\n").length}`;
    throw invalid(`${path} is not valid JSON${where}. Look for a comment, a stray comma or a missing quote or brace.`);
  }
  return objectOf(value, path);
}

/** The text of a JSON file that people read too. */
export function fileText(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** What is absent counts as empty. */
export function objectOf(value: unknown, label: string): JsonObject {
  if (value === undefined || value === null) return {};
  if (!isRecord(value)) throw invalid(`${label} must be a JSON object.`);
  return value;
}

/** As in the Flow CLI, a field's name may be in any case, and null and "" count as absent. */
export function fieldOf(object: JsonObject, name: string): unknown {
  const value = object[name] ?? Object.entries(object).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
  return value === null || value === "" ? undefined : value;
}

export function stringOf(value: unknown, label: string): string {
  if (typeof value !== "string" || value.trim() === "") throw invalid(`${label} must be a string that is not empty.`);
  return value.trim();
}
