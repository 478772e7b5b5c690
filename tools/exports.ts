import { join } from "node:path";
import table from "../tsconfig.exports.json";

/** Each public import, such as "findkit/names", with the absolute path of its entry. */
export const EXPORTS: Record<string, string> = Object.fromEntries(
  Object.entries(table.compilerOptions.paths).map(([name, [file = ""]]) => [name, join(__dirname, "..", file)]),
);

/** A subpath lists its entry, which is generated, and then the source that the entry is made from. */
export const SUBPATH_FILES: { specifier: string; entry: string; source: string }[] = Object.entries(
  table.compilerOptions.paths,
).flatMap(([specifier, files]) => {
  const [entry = "", source] = files.map((file) => join(__dirname, "..", file));
  return source === undefined ? [] : [{ specifier, entry, source }];
});

/** Makes Vite take the public imports from the source. A project that installs findkit needs none of this. */
export const VITE_ALIASES: { find: RegExp; replacement: string }[] = Object.entries(EXPORTS).map(([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: file,
}));
