import { cpSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../src/toolchain/packageRoot";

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

const rewordErrors = (code: string): string => code.replace(/(panic\("[A-Z_]+: )/g, "$1earlier, ");

/**
 * What an upgrade must work from: each gives a folder that holds `cadence/contracts`.
 * For a released commit, add one that unpacks `git archive <commit> cadence/contracts` there.
 */
export const EARLIER_RELEASES: Record<string, (parent: string) => string> = {
  "other function bodies": (parent) =>
    editedRelease(parent, {
      "names/FindRegistry": rewordErrors,
      "names/FIND": rewordErrors,
      "market/FindOrders": rewordErrors,
      "market/FindMarket": rewordErrors,
    }),
};
