import { createHash } from "node:crypto";
import { jsonOf } from "../../values/json";

// What the chain can hold and PostgreSQL cannot, and the form in which each is kept.

/** An index entry holds about 2,700 bytes, and can have two types in it. A migration has the same number. */
const LONGEST_TYPE_KEY = 512;
const ROWS_A_STATEMENT = 2000;
/** A `jsonb` value ends at 256 MB, which 2,000 large events would pass. */
const CHARACTERS_A_STATEMENT = 4_000_000;

/** PostgreSQL's text cannot hold a NUL or half a surrogate pair, so each becomes U+FFFD. */
export function asStored(text: string): string {
  return text.replaceAll("\0", "\uFFFD").replace(/\p{Surrogate}/gu, "\uFFFD");
}

/** Each text in it is as `asStored` gives it. */
export function toJson(value: unknown): string {
  const json = jsonOf(value);
  // JSON escapes a surrogate only if it stands alone.
  return json.includes("\\u")
    ? json.replace(/\\(u0000|ud[89a-f][0-9a-f]{2}|\\)/g, (escape) => (escape === "\\\\" ? escape : "\uFFFD"))
    : json;
}

/** The rows as JSON arrays, each of a size that one statement can take. */
export function* inJsonBatches(rows: readonly unknown[]): Generator<string, void> {
  let batch: string[] = [];
  let characters = 0;
  for (const row of rows) {
    const json = toJson(row);
    batch.push(json);
    characters += json.length;
    if (batch.length < ROWS_A_STATEMENT && characters < CHARACTERS_A_STATEMENT) continue;
    yield `[${batch.join()}]`;
    [batch, characters] = [[], 0];
  }
  if (batch.length > 0) yield `[${batch.join()}]`;
}

/** Anyone can name a type at any length. A long one is kept in `long_types`, and its hash stands for it elsewhere. */
export function typeKey(type: string): string {
  if (Buffer.byteLength(type) <= LONGEST_TYPE_KEY) return type;
  return `#${createHash("sha256").update(asStored(type)).digest("hex")}`;
}
