import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { defineConfig, type UserConfig } from "tsdown";

const ENTRIES = "./.entries";

interface ExportTable {
  compilerOptions: { paths: Record<string, [string]> };
}

/**
 * One entry for each subpath in the table. Its source cannot be the entry itself: the kit imports that with
 * `import * as`, for which the bundler adds an export that users would see.
 */
function writeEntries(): Record<string, string> {
  const { paths } = (JSON.parse(readFileSync("tsconfig.exports.json", "utf8")) as ExportTable).compilerOptions;
  rmSync(ENTRIES, { recursive: true, force: true });
  mkdirSync(ENTRIES);
  const entries: Record<string, string> = {};
  for (const [specifier, [source]] of Object.entries(paths)) {
    const name = specifier.split("/")[1];
    if (name === undefined) continue;
    entries[`entries/${name}`] = `${ENTRIES}/${name}.ts`;
    writeFileSync(`${ENTRIES}/${name}.ts`, `export * from ".${source.replace(/\.ts$/, "")}";\n`);
  }
  return entries;
}

const entry = { index: "src/index.ts", ...writeEntries() };

// A contract that has moved gets a copy at its earlier path. They are read from `exports`, since Node 22 loads this
// file by itself, and cannot import movedContracts.ts.
const manifest = JSON.parse(readFileSync("package.json", "utf8")) as { exports: Record<string, string> };
for (const [earlier, today] of Object.entries(manifest.exports)) if (earlier.endsWith(".cdc")) cpSync(today, earlier);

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
    entry: { ...entry, cli: "src/tools/cli/main.ts" },
    format: "cjs",
    outputOptions: { dynamicImportInCjs: false },
  },
]);
