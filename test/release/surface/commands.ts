import { join } from "node:path";
import { run } from "../../package/support";
import type { Terms } from "../lines";
import { type Installed, readJson } from "../packages";

/** Offers what can be typed, and demands what must be. */
export async function commandsOf({ root, project }: Installed): Promise<Terms> {
  const { bin } = readJson<{ bin: { findkit: string } }>(root, "package.json");
  const preload = join(__dirname, "describeCommands.cjs");
  return JSON.parse(await run(project, process.execPath, "-r", preload, join(root, bin.findkit))) as Terms;
}
