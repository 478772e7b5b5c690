/** Undefined for text that is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** JSON in which a `bigint` is a string of digits. */
export function jsonOf(value: unknown): string {
  return JSON.stringify(value, (_, each: unknown) => (typeof each === "bigint" ? String(each) : each));
}

/** Any object but an array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export interface FieldChecks {
  text(value: unknown, field: string, pattern: RegExp): string;
  count(value: unknown, field: string): number;
  list(value: unknown, field: string, most?: number): unknown[];
}

/** Each check returns a field of parsed JSON, or throws what `malformed` makes of the field's name. */
export function fieldChecks(malformed: (field: string) => Error): FieldChecks {
  return {
    text(value, field, pattern) {
      if (typeof value !== "string" || !pattern.test(value)) throw malformed(field);
      return value;
    },
    count(value, field) {
      if (!Number.isSafeInteger(value) || (value as number) < 0) throw malformed(field);
      return value as number;
    },
    list(value, field, most = Infinity) {
      if (!Array.isArray(value) || value.length > most) throw malformed(field);
      return value;
    },
  };
}
