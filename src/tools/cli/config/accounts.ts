import { resolve } from "node:path";
import { type LocalKey, type LocalSigner, localSigner } from "../../signers/local";
import { type Address, parseAddress } from "../../values/address";
import { FindKitError } from "../../values/error";
import { invalid, unknownName } from "../suggest";
import { type JsonObject, objectOf, readText, stringOf } from "./files";
import { expand, type Project, sectionOf } from "./project";

const EMULATOR_SERVICE = "0xf8d6e0586b0a20c7";

/** Reads no key. */
export function accountAddress(project: Project, name: string): Address {
  const label = `The address of ${name} in flow.json`;
  const address = expand(project, entryOf(project, name).address, label);
  if (address === "service") return EMULATOR_SERVICE;
  // Not quoted, since it could be a key in the wrong field.
  if (!/^(0x)?[0-9a-f]{1,16}$/i.test(address)) throw invalid(`${label} must be up to 16 hex digits.`);
  return parseAddress(address);
}

export function accountSigner(project: Project, name: string): LocalSigner {
  const address = accountAddress(project, name);
  const label = `The key of ${name} in flow.json`;
  const { key } = entryOf(project, name);
  if (key === undefined) throw invalid(`${label} is missing.`);
  const fields = typeof key === "string" ? { type: "hex", privateKey: key } : objectOf(key, label);
  const { index, signatureAlgorithm, hashAlgorithm } = fields;
  if (index !== undefined && !(Number.isInteger(index) && Number(index) >= 0)) {
    throw invalid(`${label} has an index that is not a whole number.`);
  }
  const privateKey = secretOf(project, fields, label);
  try {
    return localSigner({ address, privateKey, keyIndex: index, signatureAlgorithm, hashAlgorithm } as LocalKey);
  } catch (error) {
    throw new FindKitError("KEY_INVALID", (error as Error).message.replace("KEY_INVALID", label));
  }
}

/** Reads no key. */
export function accountKeyIndex(project: Project, name: string): number {
  const { key } = entryOf(project, name);
  return Number((key as JsonObject | undefined)?.index ?? 0);
}

function secretOf(project: Project, key: JsonObject, label: string): string {
  if (key.type === "hex") return expand(project, key.privateKey, label);
  if (key.type !== "file") throw invalid(`${label} must have the type "hex" or "file".`);
  const location = stringOf(key.location, `${label}: its location`);
  return readText(resolve(project.folder, location), `the file at its location. ${label} is unusable`);
}

function entryOf(project: Project, name: string): JsonObject {
  const accounts = sectionOf(project, "accounts");
  if (!Object.hasOwn(accounts, name)) {
    throw unknownName("account", name, Object.keys(accounts), "Add it to flow.json, or give --config-path.");
  }
  return objectOf(accounts[name], `The account ${name} in flow.json`);
}
