import { z } from "zod";
import { FindKitError, invalid } from "../../../values/error";
import { parseJson } from "../../../values/json";
import { LIMITS } from "./limits";

/** Each level of a filter is an object and a list. */
const MAX_NESTING = 2 * LIMITS.filterDepth + 4;

export function parseRequest<Shape extends z.ZodObject>(shape: Shape, input: unknown): z.output<Shape> {
  assertShallow(input, MAX_NESTING);
  const result = shape.safeParse(input);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const path = issue?.path.join(".");
  const message = `${path || "The request"}: ${issue?.message.slice(0, 300)}.`;
  throw new FindKitError(path === "limit" ? "PAGE_SIZE_INVALID" : "INVALID_ARGUMENT", message);
}

/** In a query string, an option that is not text is written as JSON. */
export function isText(option: z.ZodType): boolean {
  if (option instanceof z.ZodOptional || option instanceof z.ZodNullable || option instanceof z.ZodDefault) {
    return isText(option.unwrap() as z.ZodType);
  }
  return option.type === "string" || option.type === "enum";
}

export function fromQuery({ shape }: z.ZodObject, query: Record<string, string>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(query).map(([name, text]) => {
      if (!Object.hasOwn(shape, name) || isText(shape[name] as z.ZodType)) return [name, text];
      const value = parseJson(text);
      if (value === undefined) throw invalid(`${name} must be written as JSON.`);
      return [name, value];
    }),
  );
}

/** Before the schema, which would follow a filter to any depth. */
function assertShallow(value: unknown, levels: number): void {
  if (typeof value !== "object" || value === null) return;
  if (levels === 0) throw invalid(`The request nests too deeply. A filter nests at most ${LIMITS.filterDepth} deep.`);
  for (const inner of Object.values(value)) assertShallow(inner, levels - 1);
}
