import * as t from "@onflow/types";
import { parseAddress } from "../../values/address";
import { toFixedPoint, toUnits } from "../../values/amount";
import { FindKitError, quote } from "../../values/error";
import { type IdInput, parseId } from "../../values/id";
import { toTimestamp } from "../../values/time";

/** A value in JSON-Cadence, Flow's wire format. */
export interface CadenceValue {
  type: string;
  value?: unknown;
}

/** The type of a parameter. "Time" is a `UFix64` that holds seconds since 1970. */
export type Shape =
  | "String"
  | "Bool"
  | "Address"
  | "UFix64"
  | "Time"
  | "UInt64"
  | "Int"
  | "UInt8"
  | "UInt16"
  | "UInt32"
  | { optional: Shape }
  | { array: Shape }
  | { key: Shape; value: Shape };

const INTEGER_RANGES = {
  Int: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  UInt8: [0, 255],
  UInt16: [0, 65_535],
  UInt32: [0, 4_294_967_295],
} as const;

/** Checks a caller's value against its shape. `label` names it in an error. */
export function encode(shape: Shape, value: unknown, label: string): CadenceValue {
  const refuse = (wanted: string): FindKitError =>
    new FindKitError("INVALID_ARGUMENT", `${label} is ${quote(value)}. Give ${wanted}.`);

  if (typeof shape === "object") {
    if ("optional" in shape) {
      return {
        type: "Optional",
        value: value === null || value === undefined ? null : encode(shape.optional, value, label),
      };
    }
    if ("array" in shape) {
      if (!Array.isArray(value)) throw refuse("an array");
      return { type: "Array", value: Array.from(value, (item, at) => encode(shape.array, item, `${label}[${at}]`)) };
    }
    if (Object.prototype.toString.call(value) !== "[object Object]") throw refuse("a plain object");
    const entries = Object.entries(value as object).map(([key, item]) => ({
      key: encode(shape.key, isInteger(shape.key) && /^-?\d+$/.test(key) ? Number(key) : key, `a key of ${label}`),
      value: encode(shape.value, item, `${label}[${quote(key)}]`),
    }));
    if (new Set(entries.map(({ key }) => key.value)).size < entries.length) {
      throw new FindKitError("INVALID_ARGUMENT", `${label} has one key twice, written in two ways.`);
    }
    return { type: "Dictionary", value: entries };
  }

  if (value === undefined) throw new FindKitError("INVALID_ARGUMENT", `${label} is missing.`);
  if (isInteger(shape)) {
    const [min, max] = INTEGER_RANGES[shape];
    if (typeof value !== "number" || !Number.isInteger(value) || value < min || value > max) {
      throw refuse(shape === "Int" ? "a whole number" : `a whole number from ${min} to ${max}`);
    }
    return t[shape].asArgument(String(value));
  }
  switch (shape) {
    case "String":
      // Half a surrogate pair would reach the chain as U+FFFD.
      if (typeof value !== "string" || /\p{Cs}/u.test(value)) throw refuse("a string of whole characters");
      return t.String.asArgument(value);
    case "Bool":
      if (typeof value !== "boolean") throw refuse("true or false");
      return t.Bool.asArgument(value);
    case "Address":
      return t.Address.asArgument(parseAddress(value as string));
    case "UFix64":
      return t.UFix64.asArgument(toFixedPoint(toUnits(value as string)));
    case "Time":
      return t.UFix64.asArgument(toFixedPoint(toUnits(toTimestamp(value as Date))));
    case "UInt64":
      return t.UInt64.asArgument(parseId(value as IdInput).toString());
  }
}

function isInteger(shape: Shape): shape is keyof typeof INTEGER_RANGES {
  return typeof shape === "string" && shape in INTEGER_RANGES;
}
