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

export interface Exported {
  name: string;
  type: ts.Type;
  doc: string;
}

export function exportedFunctions(program: ts.Program, file: string): Exported[] {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!(symbol.flags & ts.SymbolFlags.Value)) return [];
    const type = checker.getTypeOfSymbol(symbol);
    const doc = ts.displayPartsToString(symbol.getDocumentationComment(checker));
    return type.getCallSignatures().length > 0 ? [{ name: exported.name, type, doc }] : [];
  });
}
