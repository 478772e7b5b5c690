import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { format, resolveConfig } from "prettier";
import ts from "typescript";
import { packageRoot } from "../src/services/disk/packageRoot";
import { compile, type Exported, exportedFunctions } from "./compiler";
import { deploymentsPage } from "./deploymentsPage";
import { entries } from "./entries/entries";
import { SUBPATH_FILES } from "./exports";

const INTRODUCTION = `# API reference

Written by \`npm run reference\` from the source. Each heading is a subpath of the package. A function that takes the
\`client\` is also on a kit without it where the kit has that domain: \`resolve(client, user)\` is \`kit.names.resolve(user)\`.

A _write_ resolves to its receipt and has \`.build\`. A _list_ gives a page and has \`.all\`. The [options](client.md) that all
reads, writes or lists share are left out, and \`?\` marks an optional one.
`;

const SHARED_OPTIONS = ["signal", "timeout", "onStatus", "payer", "cosigners", "computeLimit", "cursor"];

/** Writes docs/reference.md, docs/deployments.md and src/entries from the public functions, or with --check fails if they are stale. */
async function main(): Promise<void> {
  const root = packageRoot();
  const program = compile(SUBPATH_FILES.map(({ source }) => source));
  const sections = SUBPATH_FILES.map(({ specifier, source }) => {
    const lines = exportedFunctions(program, source).map((each) => describe(program.getTypeChecker(), each));
    return `## ${specifier}\n\n${lines.sort().join("\n")}\n`;
  });
  const files = entries(program).set(join(root, "docs", "reference.md"), [INTRODUCTION, ...sections].join("\n"));
  files.set(join(root, "docs", "deployments.md"), deploymentsPage());

  for (const [filepath, draft] of files) {
    const text = await format(draft, { ...(await resolveConfig(filepath)), filepath });
    if (existsSync(filepath) && readFileSync(filepath, "utf8") === text) continue;
    if (process.argv.includes("--check")) {
      console.error(`${relative(root, filepath)} is stale. Run \`npm run reference\`.`);
      process.exitCode = 1;
    } else {
      mkdirSync(dirname(filepath), { recursive: true });
      writeFileSync(filepath, text);
    }
  }
}

function describe(checker: ts.TypeChecker, { name, type, doc }: Exported): string {
  const kind = type.getProperty("build") ? " _write_" : type.getProperty("all") ? " _list_" : "";
  const [signature] = type.getCallSignatures();
  const parameters = signature?.getParameters().map((parameter) => parameterOf(checker, parameter, kind)) ?? [];
  return `- \`${name}(${parameters.filter(Boolean).join(", ")})\`${kind}${doc && `: ${doc.replace(/\s+/g, " ")}`}`;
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
