import { join } from "node:path";
import ts from "typescript";
import type { Installed } from "../packages";
import { createComparer } from "./compareTypes";

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Node16,
  moduleResolution: ts.ModuleResolutionKind.Node16,
  types: ["node"],
};

export interface TypeReport {
  /** Each exported name that was compared, as "findkit/names register". */
  compared: string[];
  breaks: string[];
}

/** Compiles both packages' shipped declarations together, and holds each of the release's exports against today's. */
export function compareDeclarations(release: Installed, today: Installed, paths: string[]): TypeReport {
  const entryOf = ({ project }: Installed, path: string): string =>
    ts.resolveModuleName(path, join(project, "program.cts"), OPTIONS, ts.sys).resolvedModule?.resolvedFileName ?? "";
  const entries = paths.flatMap((path) => [entryOf(release, path), entryOf(today, path)]).filter(Boolean);
  const program = ts.createProgram(entries, { ...OPTIONS, typeRoots: [join(today.root, "node_modules", "@types")] });
  const checker = program.getTypeChecker();
  const compare = createComparer(program);

  function exportsAt(installed: Installed, path: string): Map<string, ts.Symbol> {
    const file = program.getSourceFile(entryOf(installed, path));
    const module = file && checker.getSymbolAtLocation(file);
    const target = (each: ts.Symbol): ts.Symbol =>
      each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each;
    return new Map((module ? checker.getExportsOfModule(module) : []).map((each) => [each.name, target(each)]));
  }

  function breakOf(old: ts.Symbol, now: ts.Symbol | undefined): string | null {
    if (now === undefined) return " is gone";
    const asValue =
      old.flags & ts.SymbolFlags.Value
        ? compare(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), "out")
        : null;
    if (asValue !== null || !(old.flags & ts.SymbolFlags.Type)) return asValue;
    return compare(checker.getDeclaredTypeOfSymbol(old), checker.getDeclaredTypeOfSymbol(now), "named");
  }

  const report: TypeReport = { compared: [], breaks: [] };
  for (const path of paths) {
    const now = exportsAt(today, path);
    for (const [name, old] of exportsAt(release, path)) {
      const problem = breakOf(old, now.get(name));
      report.compared.push(`${path} ${name}`);
      if (problem !== null) report.breaks.push(`${path} ${name}${problem}`);
    }
  }
  return report;
}
