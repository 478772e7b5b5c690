import { type CadenceValue, encode } from "../../../client/cadence/encode";
import { invalid, quote } from "../../../values/error";
import { isRecord } from "../../../values/json";
import { likelyName } from "../../../values/spelling";
import type { DevnetUser, Users } from "../users";
import { type InitParameter, splitList } from "./source";

/** In the order of `init`'s parameters, or by their names. Each is a plain value, or JSON-Cadence as in flow.json. */
export type InitArguments = readonly unknown[] | Readonly<Record<string, unknown>>;

const PATH = /^\/(storage|public)\/(\w+)$/;

export async function encodeInit(
  contract: string,
  parameters: InitParameter[],
  given: InitArguments,
  users: Users,
): Promise<CadenceValue[]> {
  const names = parameters.map(({ name }) => name);
  const takes = `${contract}'s init takes (${parameters.map(({ name, type }) => `${name}: ${type}`).join(", ")})`;
  const remedy = `Give them as args: { ${contract}: [${names.join(", ")}] }.`;
  if (typeof given !== "object" || given === null) throw invalid(`${takes}, not ${quote(given)}. ${remedy}`);
  const stranger = isRecord(given) ? Object.keys(given).find((key) => !names.includes(key)) : undefined;
  if (stranger !== undefined) {
    const meant = likelyName(stranger, names);
    throw invalid(`${takes}, and no ${quote(stranger)}.${meant ? ` Did you mean ${meant}?` : ""}`);
  }
  const values = isRecord(given) ? names.map((name) => given[name]) : given;
  if (values.length > names.length) throw invalid(`${takes}, and not ${values.length} arguments.`);
  const missing = parameters.find(({ type }, at) => values[at] === undefined && !type.endsWith("?"));
  if (missing !== undefined) throw invalid(`${takes}, and ${missing.name} is missing. ${remedy}`);
  return Promise.all(
    parameters.map(({ name, type }, at) => encodeAs(type, values[at], `${contract}'s ${name}`, users)),
  );
}

/** A user's `init` can take more types than the client's own Cadence does. */
async function encodeAs(written: string, value: unknown, label: string, users: Users): Promise<CadenceValue> {
  const type = written.trim();
  const refuse = (wanted: string): Error => invalid(`${label} is ${quote(value)}. Give ${wanted}.`);
  if (isJsonCadence(value, type)) return value;
  if (type.endsWith("?")) {
    const isNil = value === null || value === undefined;
    return { type: "Optional", value: isNil ? null : await encodeAs(type.slice(0, -1), value, label, users) };
  }
  if (type.startsWith("[")) {
    if (!Array.isArray(value)) throw refuse("an array");
    const [item = ""] = splitList(type.slice(1), ";");
    const items = value.map((each, at) => encodeAs(item, each, `${label}[${at}]`, users));
    return { type: "Array", value: await Promise.all(items) };
  }
  const [keyType = "", itemType] = type.startsWith("{") ? splitList(type.slice(1), ":") : [];
  if (itemType !== undefined) {
    if (Object.prototype.toString.call(value) !== "[object Object]") throw refuse("a plain object");
    const entries = Object.entries(value as object).map(async ([key, item]) => ({
      key: await encodeAs(keyType, key, `a key of ${label}`, users),
      value: await encodeAs(itemType, item, `${label}[${quote(key)}]`, users),
    }));
    return { type: "Dictionary", value: await Promise.all(entries) };
  }
  if (type === "Address") return encode(type, await users.addressOf(value as DevnetUser, label), label);
  if (type === "String" || type === "Bool" || type === "UFix64") return encode(type, value, label);
  if (type === "Character") return { ...encode("String", value, label), type };
  if (/^(U?Int|Word)\d*$/.test(type)) {
    const isExact = typeof value === "number" ? Number.isSafeInteger(value) : typeof value !== "object";
    if (!isExact || !/^-?\d+$/.test(String(value)))
      throw refuse("a whole number, as a bigint or a string if it is large");
    return { type, value: String(value) };
  }
  if (/^U?Fix\d+$/.test(type)) {
    if (typeof value !== "string" || !/^-?\d+(\.\d+)?$/.test(value)) throw refuse('a decimal string, such as "1.5"');
    return { type, value: value.includes(".") ? value : `${value}.0` };
  }
  if (/^(Storage|Public|Capability)?Path$/.test(type)) {
    const [, domain, identifier] = PATH.exec(String(value)) ?? [];
    if (domain === undefined) throw refuse('a path, such as "/storage/vault"');
    return { type: "Path", value: { domain, identifier } };
  }
  throw refuse(`a ${type} as JSON-Cadence: { type, value }`);
}

/** A dictionary of the user's can have the same two keys. */
function isJsonCadence(value: unknown, type: string): value is CadenceValue {
  if (!isRecord(value) || typeof value.type !== "string" || Object.keys(value).sort().join() !== "type,value")
    return false;
  return !/^\{.*:/.test(type) || value.type === "Dictionary" || (value.type === "Optional" && type.endsWith("?"));
}
