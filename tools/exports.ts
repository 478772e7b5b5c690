import { join } from "node:path";
import table from "../tsconfig.exports.json";

/** Each public import, such as "findkit/names", with the absolute path of its source. */
export const EXPORTS: Record<string, string> = Object.fromEntries(
  Object.entries(table.compilerOptions.paths).map(([name, [file = ""]]) => [name, join(__dirname, "..", file)]),
);

/** Makes Vite take the public imports from the source. A project that installs findkit needs none of this. */
export const VITE_ALIASES: { find: RegExp; replacement: string }[] = Object.entries(EXPORTS).map(([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: file,
}));
