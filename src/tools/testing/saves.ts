import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { access, constants, mkdir, open, readdir, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { replaceFile } from "../../services/disk/replaceFile";
import type { Address } from "../../values/address";
import { FindKitError, invalid, messageOf, quote } from "../../values/error";
import type { ChainDescription } from "./chain";

export interface DevnetState extends ChainDescription {
  /** Those that the devnet made, oldest first. */
  accounts: { address: Address; privateKey: string }[];
}

interface Manifest extends DevnetState {
  format: number;
  /** The folder beside the manifest that holds the emulator's database. */
  chain: string;
}

const FORMAT = 1;
const MANIFEST = "devnet.json";
const CHAIN_FOLDER = /^chain-[0-9a-f-]{36}$/;

export function holdsSave(folder: string): boolean {
  return existsSync(join(folder, MANIFEST));
}

export async function readSave(folder: string): Promise<DevnetState & { database: string }> {
  checkFolder("from", folder);
  const refuse = (reason: string): FindKitError => new FindKitError("INVALID_ARGUMENT", `"${folder}" ${reason}`);
  if (!holdsSave(folder)) throw refuse("holds no saved devnet. Give a folder written by stop({ saveTo }).");
  // The parser's message is left out, since it can quote a key.
  const manifest = await readFile(join(folder, MANIFEST), "utf8")
    .then((text) => JSON.parse(text) as Manifest | null)
    .catch(() => null);
  if (typeof manifest?.format === "number" && manifest.format > FORMAT) {
    throw refuse(`was saved in format ${manifest.format}, and this findkit reads format ${FORMAT}. Upgrade findkit.`);
  }
  if (manifest?.format !== FORMAT || !CHAIN_FOLDER.test(manifest.chain) || !Array.isArray(manifest.accounts)) {
    throw refuse(`has a ${MANIFEST} that is damaged or is not findkit's. Choose another folder.`);
  }
  const database = join(folder, manifest.chain);
  if (!existsSync(database)) throw refuse(`has lost its folder ${manifest.chain}. Restore it, or start afresh.`);
  return { ...manifest, database };
}

function checkFolder(option: string, folder: unknown): void {
  if (typeof folder !== "string") throw invalid(`${option} is ${quote(folder)}. Give the path of a folder.`);
}

/** Finds what would spoil a save while the chain is still running. */
export async function prepareSave(folder: string): Promise<void> {
  checkFolder("saveTo", folder);
  if (holdsSave(folder)) await readSave(folder);
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await access(folder, constants.W_OK);
  } catch (cause) {
    throw new FindKitError("INVALID_ARGUMENT", `Cannot save to "${folder}" (${messageOf(cause)}).`, { cause });
  }
}

/** The chain goes to a new folder, and one rename then points the manifest at it. Until then the last save stands. */
export async function writeSave(
  folder: string,
  state: DevnetState,
  copyChain: (to: string) => Promise<void>,
): Promise<void> {
  const chain = `chain-${randomUUID()}`;
  await copyChain(join(folder, chain));
  for (const name of await readdir(join(folder, chain))) {
    const file = await open(join(folder, chain, name), "r+");
    await file.sync().finally(() => file.close());
  }
  const manifest: Manifest = { format: FORMAT, chain, ...state };
  await replaceFile(join(folder, MANIFEST), JSON.stringify(manifest, null, 2), 0o600);
  for (const name of await readdir(folder)) {
    if (name !== chain && CHAIN_FOLDER.test(name)) await rm(join(folder, name), { recursive: true, force: true });
  }
}
