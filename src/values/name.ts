import { parseAddress, readsAsAddress } from "./address";
import { FindKitError, quote } from "./error";

/** A name or an address. */
export type User = string;

// Not `trim()`, which also strips U+FEFF and would fold a name that hides one into another.
const OUTER_SPACE = /^[ \t\r\n]+|[ \t\r\n]+$/g;
const MAX_INPUT_LENGTH = 256;

/**
 * The form that the chain uses: " Alice.FIND " is "alice". Throws `NAME_INVALID` for what cannot be a name, and
 * never maps one character to another, apart from the case of A to Z.
 */
export function normalizeName(input: string): string {
  const refuse = (reason: string): FindKitError =>
    new FindKitError("NAME_INVALID", `${quote(input)} is not a name: ${reason}.`);
  if (typeof input !== "string") throw refuse("it is not a string");
  if (input.length > MAX_INPUT_LENGTH) throw refuse("it is too long");
  const text = input.replace(OUTER_SPACE, "");
  // Checked before lower-casing, which would turn the Kelvin sign into "k".
  const stranger = /[^A-Za-z0-9.-]/.exec(text)?.[0];
  if (stranger !== undefined) throw refuse(`${quote(stranger)} is not one of a-z, 0-9 and "-"`);
  const name = text.toLowerCase().replace(/\.find$/, "");
  if (name.includes(".")) throw refuse('only ".find" may follow it');
  if (readsAsAddress(name)) throw refuse("it reads as an address");
  if (name.length < 3 || name.length > 16) throw refuse("a name in .find has 3 to 16 characters");
  return name;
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
