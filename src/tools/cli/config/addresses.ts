import { existsSync } from "node:fs";
import type { Contracts } from "../../../client/networks";
import { replaceFile } from "../../../services/disk/replaceFile";
import { fileText, type JsonObject, readJson } from "./files";

/** findkit.json: each network's contracts. Empty where there is no file. */
export function readAddresses(path: string): JsonObject {
  return existsSync(path) ? readJson(path) : {};
}

/** Keeps the other networks. */
export async function writeAddresses(path: string, network: string, contracts: Contracts): Promise<void> {
  await replaceFile(path, fileText({ ...readAddresses(path), [network]: contracts }));
}
