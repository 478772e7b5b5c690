import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { FindKitError } from "../../values/error";

/** The folder that findkit is installed in. Sources and bundles lie at different depths, so it is searched for. */
export function packageRoot(): string {
  for (let directory = __dirname; ; directory = dirname(directory)) {
    if (holdsFindkit(directory)) return directory;
    if (directory === dirname(directory)) {
      throw new FindKitError(
        "EMULATOR_UNAVAILABLE",
        `No findkit package lies above ${__dirname}. Load findkit/testing from node_modules instead of bundling it.`,
      );
    }
  }
}

function holdsFindkit(directory: string): boolean {
  const manifest = join(directory, "package.json");
  return existsSync(manifest) && (JSON.parse(readFileSync(manifest, "utf8")) as { name?: string }).name === "findkit";
}
