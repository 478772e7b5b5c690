import { join } from "node:path";
import ts from "typescript";
import { packageRoot } from "../src/services/disk/packageRoot";

/** The project's own compiler settings, with `extra` files that exist only in memory. */
export function compile(entries: string[], extra: Map<string, string> = new Map()): ts.Program {
  const root = packageRoot();
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile) as { config: object };
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  // As a user has them: `strict` and no more, in modules that can `await`.
  const settings = {
    ...options,
    module: ts.ModuleKind.ES2022,
    noUncheckedIndexedAccess: false,
    types: ["node", "jest"],
  };
  const host = ts.createCompilerHost(settings);
  const { readFile } = host;
  host.readFile = (path) => extra.get(path) ?? readFile(path);
  const declarations = fileNames.filter((path) => path.endsWith(".d.ts"));
  return ts.createProgram([...entries, ...declarations, ...extra.keys()], settings, host);
}
