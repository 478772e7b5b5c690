import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { resolveImports } from "../../client/cadence/source";
import type { Contracts } from "../../client/networks";
import { FindKitError } from "../../values/error";
import { MOVED_CONTRACTS } from "./movedContracts";
import { packageRoot } from "./packageRoot";

export interface CadenceFile {
  /** Without ".cdc". For a contract this is its name. */
  name: string;
  /** The folder that it lies in, which is its domain. */
  folder: string;
  /** From the package's root, with forward slashes. */
  path: string;
  code: string;
}

export type Target = "live" | "devnet";

export function readCadence(directory: string, root: string = packageRoot()): CadenceFile[] {
  const paths = readdirSync(join(root, directory), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".cdc"))
    .map((file) => `${directory}/${file.replaceAll("\\", "/")}`);
  // In an earlier release, the file at the earlier path is the contract itself.
  const isCopy = (path: string): boolean => paths.includes(MOVED_CONTRACTS[path] ?? "");
  return paths
    .filter((path) => !isCopy(path))
    .sort()
    .map((path) => ({
      name: basename(path, ".cdc"),
      folder: basename(dirname(path)),
      path,
      // Git on Windows may add carriage returns, which would change every hash.
      code: readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n"),
    }));
}

/**
 * On a devnet, the contracts in devnet/ join the others, and replace those of the same name.
 * Those in oracles/ import another party's contract, so only the `adapters` that are named are included.
 */
export function contractsFor(
  target: Target,
  files: CadenceFile[] = readCadence("cadence/contracts"),
  adapters: string[] = [],
): CadenceFile[] {
  const devnet = target === "devnet" ? files.filter((file) => file.folder === "devnet") : [];
  const replaced = new Set(devnet.map((file) => file.name));
  const isLive = ({ folder, name }: CadenceFile): boolean =>
    folder === "oracles" ? adapters.includes(name) : folder !== "devnet";
  return [...files.filter((file) => isLive(file) && !replaced.has(file.name)), ...devnet];
}

export function importsOf(code: string): string[] {
  return [...code.matchAll(/^[ \t]*import "(\w+)"/gm)].map(([, name = ""]) => name);
}

/** Whether `cadence` is the very text of `asWritten`, with its imports pointed at `contracts`. */
export function resolvesTo(asWritten: string, contracts: Contracts, cadence: string): boolean {
  const isDeployed = importsOf(asWritten).every((name) => Object.hasOwn(contracts, name));
  return isDeployed && resolveImports(asWritten, contracts) === cadence;
}

/** Groups contracts so that each imports only from earlier groups. One transaction can add a group. */
export function inWaves<File extends Pick<CadenceFile, "name" | "code">>(contracts: File[]): File[][] {
  if (contracts.length === 0) return [];
  const pending = new Set(contracts.map((file) => file.name));
  const ready = contracts.filter((file) => !importsOf(file.code).some((name) => pending.has(name)));
  if (ready.length === 0) {
    throw new FindKitError(
      "DEPLOY_REFUSED",
      `These contracts import each other in a circle: ${[...pending].join(", ")}.`,
    );
  }
  return [ready, ...inWaves(contracts.filter((file) => !ready.includes(file)))];
}
