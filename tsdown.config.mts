import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { defineConfig, type UserConfig } from "tsdown";

const PRIVATE = ["codegen", "generated", "toolchain"];
const ENTRIES = "./.entries";

/**
 * A folder of src/ becomes `findkit/<folder>` by having an index.ts. That file cannot be the entry itself: the kit
 * imports it with `import * as`, for which the bundler adds an export that users would see.
 */
function writeEntries(): Record<string, string> {
  const folders = readdirSync("src").filter((name) => !PRIVATE.includes(name) && existsSync(`src/${name}/index.ts`));
  rmSync(ENTRIES, { recursive: true, force: true });
  mkdirSync(ENTRIES);
  for (const name of folders) writeFileSync(`${ENTRIES}/${name}.ts`, `export * from "../src/${name}";\n`);
  return Object.fromEntries(folders.map((name) => [`entries/${name}`, `${ENTRIES}/${name}.ts`]));
}

const entry = { index: "src/index.ts", ...writeEntries() };

const shared: UserConfig = {
  entry,
  // One file a module lets a user's bundler drop whole modules.
  unbundle: true,
  // For "node", the shared runtime would import a built-in, which a browser lacks.
  platform: "neutral",
  deps: { neverBundle: [/^node:/] },
  target: "es2022",
  fixedExtension: true,
  dts: true,
  logLevel: "warn",
  checks: { pluginTimings: false },
};

export default defineConfig([
  { ...shared, format: "esm", define: { __dirname: "import.meta.dirname" } },
  // Jest cannot run `import()` in CommonJS. The `require` that replaces it is just as lazy.
  {
    ...shared,
    entry: { ...entry, cli: "src/cli/main.ts" },
    format: "cjs",
    outputOptions: { dynamicImportInCjs: false },
  },
]);
