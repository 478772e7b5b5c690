import { existsSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { replaceFile } from "../../../services/disk/replaceFile";
import { invalid } from "../../../values/error";
import type { Devnet, TestAccount } from "../../testing";
import { readAddresses, writeAddresses } from "./addresses";
import { fileText, type JsonObject, objectOf, readJson } from "./files";

const KEYS = "devnet-keys";

/** Returns the folder's flow.json if an earlier devnet wrote it, and refuses any other. */
export function checkConfigFolder(folder: string): JsonObject {
  const path = join(folder, "flow.json");
  if (existsSync(path) && !existsSync(join(folder, KEYS))) {
    throw invalid(`${path} was not written by findkit devnet. Give --config-out a folder of its own.`);
  }
  readAddresses(join(folder, "findkit.json"));
  return existsSync(path) ? readJson(path) : {};
}

/** Points the folder's "emulator" network at a devnet. What the user has added to its files stays. */
export async function writeConfig(folder: string, net: Devnet, named: Map<string, TestAccount>): Promise<void> {
  const earlier = checkConfigFolder(folder);
  const accounts = { ...objectOf(earlier.accounts, '"accounts" in flow.json') };
  await mkdir(folder, { recursive: true });
  await mkdir(join(folder, KEYS), { recursive: true, mode: 0o700 });
  await replaceFile(join(folder, KEYS, ".gitignore"), "*\n");
  for (const [name, { address, privateKey }] of named) {
    const location = `${KEYS}/${name}.pkey`;
    await replaceFile(join(folder, location), privateKey, 0o600);
    accounts[name] = { address, key: { type: "file", location } };
  }
  const networks = { ...objectOf(earlier.networks, '"networks" in flow.json'), emulator: net.accessNode };
  await replaceFile(join(folder, "flow.json"), fileText({ ...earlier, networks, accounts }));
  await writeAddresses(join(folder, "findkit.json"), "emulator", net.contracts);
}
