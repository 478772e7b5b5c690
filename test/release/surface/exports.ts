import { basename, dirname } from "node:path";
import { run } from "../../package/support";
import { filesOf, type Installed, readJson } from "../packages";

type Target = string | { require: { default: string } };

/** "findkit", "findkit/admin" and so on. */
export function importPathsOf(installed: Installed): string[] {
  const { exports } = readJson<{ exports: Record<string, Target> }>(installed.root, "package.json");
  return Object.entries(exports).flatMap(([subpath, target]) => {
    if (typeof target === "string") return [];
    const specifier = `findkit${subpath.slice(1)}`;
    if (!subpath.includes("*")) return [specifier];
    const files = filesOf(installed, [dirname(target.require.default)], ".cjs");
    return files.map((file) => specifier.replace("*", basename(file, ".cjs")));
  });
}

const LIST_EXPORTS = `(async () => {
  for (const path of process.argv.slice(1)) {
    for (const [way, load] of Object.entries({ require: async () => require(path), import: () => import(path) })) {
      const loaded = await load().catch((error) => void console.log(way, path, "fails:", error.code));
      for (const [name, value] of Object.entries(loaded ?? {})) {
        console.log(way, path, name, typeof value);
        if (typeof value === "function") for (const key of Object.keys(value)) console.log(way, path, name + "." + key);
      }
    }
  }
})()`;

/** One line for each thing that `require` and `import` give. */
export async function exportsOf({ project }: Installed, paths: string[]): Promise<string[]> {
  return (await run(project, process.execPath, "-e", LIST_EXPORTS, ...paths)).trim().split("\n");
}
