import { type Address, EMULATOR_SERVICE, parseAddress } from "../../../values/address";
import { invalid } from "../../../values/error";
import { unknownName } from "../arguments/suggest";
import { fieldOf, type JsonObject, objectOf } from "./files";
import { expand, type Project, sectionOf } from "./project";

/** Reads no key. */
export function accountAddress(project: Project, name: string): Address {
  const label = `The address of ${name} in flow.json`;
  const address = expand(project, fieldOf(accountOf(project, name), "address"), label);
  return address === "service" ? EMULATOR_SERVICE : addressOf(address, label);
}

export function addressOf(value: unknown, label: string): Address {
  // Not quoted, since it could be a key in the wrong field.
  if (typeof value !== "string" || !/^(0x)?[0-9a-f]{1,16}$/i.test(value.trim())) {
    throw invalid(`${label} must be a string of up to 16 hex digits.`);
  }
  return parseAddress(value.trim());
}

export function accountOf(project: Project, name: string): JsonObject {
  const accounts = sectionOf(project, "accounts");
  if (!Object.hasOwn(accounts, name)) {
    throw unknownName("account", name, Object.keys(accounts), "Add it to flow.json, or give --config-path.");
  }
  return objectOf(accounts[name], `The account ${name} in flow.json`);
}
