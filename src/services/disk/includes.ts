import { existsSync } from "node:fs";
import { join } from "node:path";
import { FindKitError } from "../../values/error";
import { type CadenceFile, readCadence } from "./cadenceFiles";

const FOLDER = "cadence/includes";
const INCLUDE = /^#include\("(\w+)"\)\n/gm;
const IMPORT = /^import "\w+"\n/gm;

/**
 * The scripts or transactions under `directory`, with each `#include("name")` replaced by that file's functions. Nothing
 * of ours can be deployed beside another party's contracts, so this is how their transactions share code.
 */
export function readSources(directory: string, root: string): CadenceFile[] {
  const files = existsSync(join(root, FOLDER)) ? readCadence(FOLDER, root) : [];
  const includes = new Map(files.map(({ name, code }) => [name, code]));
  return readCadence(directory, root).map((file) => ({ ...file, code: expanded(file, includes) }));
}

function expanded({ path, folder, code }: CadenceFile, includes: Map<string, string>): string {
  // A map's iterator visits what is added on the way, so includes can include, and each comes once.
  const parts = new Map([[path, code]]);
  for (const part of parts.values()) {
    for (const [, name = ""] of part.matchAll(INCLUDE)) {
      const included = includes.get(name);
      if (included === undefined) throw new FindKitError("INVALID_ARGUMENT", `${path}: ${FOLDER} has no ${name}.cdc.`);
      parts.set(name, included);
    }
  }
  if (parts.size === 1) return code;
  if (!/^(public|dapper$)/.test(folder)) {
    throw new FindKitError("INVALID_ARGUMENT", `${path}: users run this file as it is, so it cannot have an #include.`);
  }
  const imports = new Set([...parts.values()].flatMap((part) => part.match(IMPORT) ?? []));
  const bodies = [...parts.values()].map((part) => part.replace(IMPORT, "").replace(INCLUDE, "").trim());
  return `${[[...imports].join("").trim(), ...bodies].join("\n\n").trim()}\n`;
}
