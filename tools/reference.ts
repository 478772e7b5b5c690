import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import ts from "typescript";
import { packageRoot } from "../src/services/disk/packageRoot";
import { compile } from "./compiler";
import { EXPORTS } from "./exports";

const INTRODUCTION = `# API reference

Written by \`npm run reference\` from the source. Each heading is a subpath of the package. A function that takes the
\`client\` is also on a kit without it where the kit has that domain: \`resolve(client, user)\` is \`kit.names.resolve(user)\`.

A _write_ resolves to its receipt and has \`.build\`. A _list_ gives a page and has \`.all\`. The [options](client.md) that all
reads, writes or lists share are left out, and \`?\` marks an optional one.
`;

const SHARED_OPTIONS = ["signal", "timeout", "onStatus", "payer", "cosigners", "computeLimit", "cursor"];

/** Writes docs/reference.md, or with --check fails if it is stale. */
async function main(): Promise<void> {
  const root = packageRoot();
  const subpaths = Object.entries(EXPORTS).filter(([specifier]) => specifier.includes("/"));
  const program = compile(subpaths.map(([, file]) => file));
  const checker = program.getTypeChecker();
  const sections = subpaths.map(([specifier, file]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
    const lines = checker.getExportsOfModule(module).flatMap((symbol) => describe(checker, symbol));
    return `## ${specifier}\n\n${lines.sort().join("\n")}\n`;
  });

  const filepath = join(root, "docs", "reference.md");
  const text = await format([INTRODUCTION, ...sections].join("\n"), { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes("--check")) writeFileSync(filepath, text);
  else if (readFileSync(filepath, "utf8") !== text) {
    console.error("docs/reference.md is stale. Run `npm run reference`.");
    process.exitCode = 1;
  }
}

function describe(checker: ts.TypeChecker, exported: ts.Symbol): string[] {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (!(symbol.flags & ts.SymbolFlags.Value)) return [];
  const type = checker.getTypeOfSymbol(symbol);
  const [signature] = type.getCallSignatures();
  if (signature === undefined) return [];
  const kind = type.getProperty("build") ? " _write_" : type.getProperty("all") ? " _list_" : "";
  const parameters = signature.getParameters().map((parameter) => parameterOf(checker, parameter, kind));
  const doc = ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, " ");
  return [`- \`${exported.name}(${parameters.filter(Boolean).join(", ")})\`${kind}${doc && `: ${doc}`}`];
}

/** An object of options is spelled out. Of a choice of objects, the keys that only some have are optional. */
function parameterOf(checker: ts.TypeChecker, parameter: ts.Symbol, kind: string): string {
  if (parameter.name !== "options" && !parameter.name.startsWith("__")) return parameter.name;
  const declared = checker.getTypeOfSymbol(parameter);
  // Options that may be left out when none is required come as a rest parameter.
  const [inner] = checker.isTupleType(declared) ? checker.getTypeArguments(declared as ts.TypeReference) : [];
  const type = checker.getNonNullableType(inner ?? declared);
  const choices = type.isUnion() ? type.types : [type];
  const shared = kind === " _list_" ? [...SHARED_OPTIONS, "limit"] : SHARED_OPTIONS;
  const names = new Set(choices.flatMap((choice) => choice.getProperties().map(({ name }) => name)));
  const isRequired = (name: string): boolean =>
    choices.every(
      (choice) => !((choice.getProperty(name)?.flags ?? ts.SymbolFlags.Optional) & ts.SymbolFlags.Optional),
    );
  const keys = [...names]
    .filter((name) => !shared.includes(name))
    .map((name) => (isRequired(name) ? name : `${name}?`));
  return keys.length > 0 ? `{ ${keys.join(", ")} }` : kind && "{}";
}

void main();
