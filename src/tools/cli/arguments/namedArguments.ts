import type { Shape } from "../../../client/cadence/encode";
import type { Source } from "../../../client/cadence/source";
import { invalid, quote } from "../../../values/error";
import { parseJson } from "../../../values/json";
import { parseBoolean, parseInteger, splitPair } from "./fields";
import { unknownName } from "./suggest";

const ISO_TIME = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/;

/** Turns each `name=value` into what the encoder takes, which checks the rest. */
export function parseArguments({ parameters }: Source<never>, pairs: readonly string[]): Record<string, unknown> {
  const shapes = new Map(parameters);
  const values = new Map<string, unknown>();
  for (const pair of pairs) {
    const [name, text] = splitPair(pair, "An argument");
    const shape = shapes.get(name);
    if (shape === undefined) throw unknownName("argument", name, [...shapes.keys()], "Add --describe to see them.");
    if (values.has(name)) throw invalid(`${name} is given twice.`);
    values.set(name, fromText(shape, text, name));
  }
  const missing = parameters.filter(([name, shape]) => !values.has(name) && !typeName(shape).endsWith("?"));
  if (missing.length > 0) throw invalid(`Missing: ${missing.map(usageOf).join(" ")}`);
  return Object.fromEntries(values);
}

export function usageOf([name, shape]: readonly [string, Shape]): string {
  return `${name}=<${typeName(shape)}>`;
}

function typeName(shape: Shape): string {
  if (typeof shape === "string") return shape;
  if ("optional" in shape) return `${typeName(shape.optional)}?`;
  return "array" in shape ? `[${typeName(shape.array)}]` : `{${typeName(shape.key)}: ${typeName(shape.value)}}`;
}

function fromText(shape: Shape, text: string, label: string): unknown {
  if (typeof shape === "object") {
    if ("optional" in shape) return fromText(shape.optional, text, label);
    const value = parseJson(text);
    if (value === undefined) throw invalid(`${label} is ${quote(text)}. Give ${typeName(shape)} as JSON.`);
    return fromJson(shape, value, label);
  }
  if (shape === "Bool") return parseBoolean(text, label);
  if (shape === "Time") return parseTime(text, label);
  return /^(Int|UInt(8|16|32))$/.test(shape) ? parseInteger(text, label) : text;
}

function fromJson(shape: Shape, value: unknown, label: string): unknown {
  if (typeof shape === "string") return typeof value === "string" ? fromText(shape, value, label) : value;
  if ("optional" in shape) return fromJson(shape.optional, value, label);
  if (typeof value !== "object" || value === null || Array.isArray(value) !== "array" in shape) return value;
  if ("array" in shape) return (value as unknown[]).map((item) => fromJson(shape.array, item, label));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fromJson(shape.value, item, label)]));
}

function parseTime(text: string, label: string): Date {
  const day = ISO_TIME.exec(text)?.[1];
  // Date takes 30 February for a day in March.
  if (day === undefined || Number.isNaN(Date.parse(text)) || !new Date(day).toISOString().startsWith(day)) {
    throw invalid(`${label} is ${quote(text)}. Give a time such as 2030-01-31 (UTC) or 2030-01-31T12:00+01:00.`);
  }
  return new Date(text);
}
