import { type Address, parseAddress } from "../../values/address";
import { type Amount, parseAmount } from "../../values/amount";
import { FindKitError } from "../../values/error";
import { fromTimestamp } from "../../values/time";
import type { CadenceValue } from "./encode";

// FCL's own decoder gives strings for integers of every width and knows no times, so generated code uses these.
export type Decoder<T> = (value: CadenceValue) => T;

/** What a value of no declared type decodes to. Numbers are strings, so that none is rounded. */
export type Plain = string | boolean | null | Plain[] | { [key: string]: Plain };

interface Composite {
  id: string;
  fields: { name: string; value: CadenceValue }[];
}

interface Entry {
  key: CadenceValue;
  value: CadenceValue;
}

export const string: Decoder<string> = (value) => unwrap(value, /^String$/);
export const bool: Decoder<boolean> = (value) => unwrap(value, /^Bool$/);
export const address: Decoder<Address> = (value) => parseAddress(unwrap(value, /^Address$/));
export const amount: Decoder<Amount> = (value) => parseAmount(unwrap(value, /^UFix64$/));
export const time: Decoder<Date> = (value) => fromTimestamp(unwrap(value, /^UFix64$/));
export const id: Decoder<bigint> = (value) => BigInt(unwrap<string>(value, /^UInt64$/));

export const number: Decoder<number> = (value) => {
  const digits = unwrap<string>(value, /^U?Int\d*$/);
  if (!/^-?\d+$/.test(digits)) throw mismatch("The node sent an integer that is not digits");
  if (!Number.isSafeInteger(Number(digits))) throw outOfRange(`${digits} is too large for a number to hold exactly`);
  return Number(digits);
};

/** The identifier of a `Type`. */
export const type: Decoder<string> = (value) => {
  const { staticType } = unwrap<{ staticType: { typeID?: string; kind: string } | string }>(value, /^Type$/);
  return typeof staticType === "string" ? staticType : (staticType.typeID ?? staticType.kind);
};

export const path: Decoder<string> = (value) => {
  const { domain, identifier } = unwrap<{ domain: string; identifier: string }>(value, /^Path$/);
  return `/${domain}/${identifier}`;
};

export function optional<T>(decode: Decoder<T>): Decoder<T | null> {
  const decodeOptional: Decoder<T | null> = (value) => {
    // Cadence does not always box a value that it puts in an optional's place.
    let inner: CadenceValue | null = value;
    while (inner?.type === "Optional") inner = inner.value as CadenceValue | null;
    return inner === null ? null : decode(inner);
  };
  return Object.assign(decodeOptional, { isOptional: true });
}

export function array<T>(decode: Decoder<T>): Decoder<T[]> {
  return (value) => unwrap<CadenceValue[]>(value, /^Array$/).map((item) => decode(item));
}

export function dictionary<T>(decode: Decoder<T>): Decoder<Record<string, T>> {
  // `fromEntries` defines its keys, so a user's "__proto__" stays a key.
  return (value) =>
    Object.fromEntries(unwrap<Entry[]>(value, /^Dictionary$/).map((entry) => [keyOf(entry.key), decode(entry.value)]));
}

export function struct<T>(value: CadenceValue, decoders: { [Field in keyof T]: Decoder<T[Field]> }): T {
  const composite = unwrap<Composite>(value, /^(Struct|Event|Enum)$/);
  const decoded = Object.entries<Decoder<unknown>>(decoders).map(([name, decode]) => {
    const field = composite.fields.find((candidate) => candidate.name === name);
    // An event from before an upgrade lacks the fields that were added since.
    if (field === undefined && "isOptional" in decode) return [name, null];
    if (field === undefined) throw mismatch(`${composite.id} has no field ${name}`);
    return [name, decode(field.value)];
  });
  return Object.fromEntries(decoded) as T;
}

export function enumCase<const Case>(value: CadenceValue, cases: readonly Case[]): Case {
  const { rawValue } = struct(value, { rawValue: number });
  const found = cases[rawValue];
  if (found === undefined) throw outOfRange(`An enum has an unknown case ${rawValue}`);
  return found;
}

export const plain: Decoder<Plain> = (value) => {
  if (value.value === null || value.value === undefined) return null;
  if (typeof value.value !== "object") return value.value as string | boolean;
  if (value.type === "Optional") return optional(plain)(value);
  if (value.type === "Array") return array(plain)(value);
  if (value.type === "Dictionary") return dictionary(plain)(value);
  if (value.type === "Type") return type(value);
  if (value.type === "Path") return path(value);
  const { fields, address = null } = value.value as Partial<Composite> & { address?: string };
  // What has no fields is a capability, shown by its address, or a function.
  return fields ? Object.fromEntries(fields.map((field) => [field.name, plain(field.value)])) : address;
};

/** An enum's key is its raw value. */
function keyOf(value: CadenceValue): string {
  return String(value.type === "Enum" ? struct(value, { rawValue: plain }).rawValue : plain(value));
}

function unwrap<T>(value: CadenceValue, expected: RegExp): T {
  if (!expected.test(value?.type)) throw mismatch(`The node sent ${value?.type} where ${expected.source} was expected`);
  return value.value as T;
}

/** Whether a value had the declared type, but did not fit ours. A user can cause that, and asking again cannot help. */
export function isOutOfRange(error: unknown): boolean {
  return error instanceof FindKitError && error.cause instanceof RangeError;
}

function outOfRange(problem: string): FindKitError {
  return mismatch(problem, new RangeError(problem));
}

function mismatch(problem: string, cause?: unknown): FindKitError {
  const message = `${problem}. Check that \`contracts\` fits this version of findkit.`;
  return new FindKitError("UNEXPECTED_RESPONSE", message, { cause });
}
