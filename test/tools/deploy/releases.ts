import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageRoot } from "../../../src/services/disk/packageRoot";

/** A folder for a test file's releases, which is removed afterwards. */
export function withFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "deploy-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Copies this release's contracts into a new folder under `parent`, and edits some, named as "names/FIND". */
export function editedRelease(parent: string, edits: Record<string, (code: string) => string>): string {
  const release = mkdtempSync(join(parent, "release-"));
  cpSync(join(packageRoot(), "cadence/contracts"), join(release, "cadence/contracts"), { recursive: true });
  for (const [name, edit] of Object.entries(edits)) {
    const path = join(release, "cadence/contracts", `${name}.cdc`);
    writeFileSync(path, edit(readFileSync(path, "utf8")));
  }
  return release;
}

/** This release with further contracts, by their names. */
export function releaseWith(parent: string, contracts: Record<string, string>): string {
  const release = editedRelease(parent, {});
  for (const [name, code] of Object.entries(contracts)) {
    writeFileSync(join(release, "cadence/contracts/core", `${name}.cdc`), code);
  }
  return release;
}

const rewordErrors = (code: string): string => code.replace(/(panic\("[A-Z_]+: )/g, "$1earlier, ");

/** Made-up releases, as folders that hold `cadence/contracts`. The real ones are in test/release. */
export const EARLIER_RELEASES: Record<string, (parent: string) => string> = {
  "other function bodies": (parent) =>
    editedRelease(parent, {
      "registry/FindRegistry": rewordErrors,
      "names/FIND": rewordErrors,
      "market/FindOrders": rewordErrors,
      "market/FindMarket": rewordErrors,
    }),
};
