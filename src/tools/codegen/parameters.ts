import type { Shape } from "../../client/cadence/encode";
import { nameOf, type TypeNode } from "./ast";

/** Cadence has one type for amounts and times, so the name tells them apart. */
export function isTime(name: string): boolean {
  return /(At|Until|Time)$|^(time|created|lastUpdated)$/.test(name);
}

const INPUT_TYPES: Record<Extract<Shape, string>, string> = {
  String: "string",
  Bool: "boolean",
  Address: "string",
  UFix64: "Amount",
  Time: "Date",
  UInt64: "IdInput",
  Int: "number",
  UInt8: "number",
  UInt16: "number",
  UInt32: "number",
};

export function shapeOf(type: TypeNode, name: string): Shape {
  switch (type.Type) {
    case "OptionalType":
      return { optional: shapeOf(type.ElementType, name) };
    case "VariableSizedType":
      return { array: shapeOf(type.ElementType, name) };
    case "DictionaryType":
      return { key: shapeOf(type.KeyType, ""), value: shapeOf(type.ValueType, name) };
    case "NominalType":
      if (nameOf(type) === "UFix64" && isTime(name)) return "Time";
      if (nameOf(type) in INPUT_TYPES) return nameOf(type) as Shape;
  }
  throw new Error(`parameter ${name} has a type that the client cannot encode`);
}

export function inputTypeOf(shape: Shape): string {
  if (typeof shape === "string") return INPUT_TYPES[shape];
  if ("optional" in shape) return `${inputTypeOf(shape.optional)} | null | undefined`;
  if ("array" in shape) return `ReadonlyArray<${inputTypeOf(shape.array)}>`;
  return `Readonly<Record<string, ${inputTypeOf(shape.value)}>>`;
}
