import { parseAddress, readsAsAddress } from "./address";
import { FindKitError, quote } from "./error";

/** A name, a subname or an address. */
export type User = string;

// Not `trim()`, which also strips U+FEFF and would fold a name that hides one into another.
const OUTER_SPACE = /^[ \t\r\n]+|[ \t\r\n]+$/g;
const MAX_INPUT_LENGTH = 256;

/**
 * The form that the chain uses: " Alice.FIND " is "alice", while "alice.moca" and "pay.alice.find" keep their ends.
 * Throws `NAME_INVALID` for what cannot be a name, and never maps one character to another, apart from the case of
 * A to Z. The rules of namespaces other than .find are on the chain, and are not checked here.
 */
export function normalizeName(input: string): string {
  const labels = labelsOf(input);
  if (labels.length === 1) labels.push("find");
  const [label = "", namespace] = labels.slice(-2);
  if (labels.length > 3) throw invalid(input, "a subname cannot have subnames");
  if (labels.some((each) => each.length < 1 || each.length > 63)) throw invalid(input, "a part has 1 to 63 characters");
  if (labels.slice(0, -1).some(readsAsAddress)) throw invalid(input, "it reads as an address");
  if (namespace === "find" && !/^[^_]{3,16}$/.test(label)) {
    throw invalid(input, 'a name in .find has 3 to 16 of a-z, 0-9 and "-"');
  }
  return namespace === "find" && labels.length === 2 ? label : labels.join(".");
}

/** Whether `normalizeName` would accept the input. */
export function isName(input: string): boolean {
  try {
    normalizeName(input);
    return true;
  } catch {
    return false;
  }
}

/** The normal form of a name or of an address. */
export function normalizeUser(input: User): string {
  return typeof input === "string" && readsAsAddress(input) ? parseAddress(input) : normalizeName(input);
}

export function normalizeOptionalUser(input: User | null | undefined): string | null {
  return input === null || input === undefined ? null : normalizeUser(input);
}

/** ".Moca" is "moca". */
export function normalizeNamespace(input: string): string {
  return labelsOf(input).join(".").replace(/^\./, "");
}

/** One part of a name, such as the "pay" of "pay.alice.find". */
export function normalizeLabel(input: string): string {
  const [label = "", ...more] = labelsOf(input);
  if (more.length > 0) throw invalid(input, "a label has no dot");
  return label;
}

/** Takes a name in its normal form, as does `isSubname`. */
export function namespaceOf(name: string): string {
  return name.includes(".") ? name.slice(name.lastIndexOf(".") + 1) : "find";
}

export function isSubname(name: string): boolean {
  return name.split(".").length === 3;
}

function labelsOf(input: string): string[] {
  if (typeof input !== "string") throw invalid(input, "it is not a string");
  if (input.length > MAX_INPUT_LENGTH) throw invalid(input, "it is too long");
  const text = input.replace(OUTER_SPACE, "");
  // Checked before lower-casing, which would turn the Kelvin sign into "k".
  const stranger = /[^\w.-]/u.exec(text)?.[0];
  if (stranger !== undefined) throw invalid(input, `no name can hold ${describe(stranger)}`);
  return text.toLowerCase().split(".");
}

/** A letter of another script can look just like one that is allowed. */
function describe(character: string): string {
  const point = character.codePointAt(0) ?? 0;
  const shown = quote(character);
  const needsNumber = point > 0x7f && shown.includes(character);
  return needsNumber ? `${shown} (U+${point.toString(16).toUpperCase().padStart(4, "0")})` : shown;
}

function invalid(input: unknown, reason: string): FindKitError {
  return new FindKitError("NAME_INVALID", `${quote(input)} is not a name: ${reason}.`);
}
