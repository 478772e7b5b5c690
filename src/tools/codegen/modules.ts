import { messageOf } from "../../values/error";
import { type Declaration, docOf, membersOf, nameOf, parametersOf } from "./ast";
import { inputTypeOf, shapeOf } from "./parameters";
import type { ParsedFile } from "./parse";
import { placeOf, specifier } from "./places";
import { Results, type Scope } from "./results";

/** Each import, under a pattern that shows that a module needs it. */
const IMPORTS: [used: RegExp, what: string, from: string][] = [
  [/\bdecode\./, "* as decode", "client/cadence/decode"],
  [/: CadenceValue\b/, "type { CadenceValue }", "client/cadence/encode"],
  [/: Script</, "type { Script }", "client/cadence/source"],
  [/: Transaction</, "type { Transaction }", "client/cadence/source"],
  [/[ (<]Address\b/, "type { Address }", "values/address"],
  [/[ (<]Amount\b/, "type { Amount }", "values/amount"],
  [/\bIdInput\b/, "type { IdInput }", "values/id"],
];

export function contractScopes(contracts: ParsedFile[]): Map<string, Scope> {
  const declarations = contracts.flatMap((file) => file.declarations).filter((each) => each.CompositeKind);
  return new Map(declarations.map((each) => [nameOf(each), { prefix: nameOf(each), declarations: membersOf(each) }]));
}

/** One domain's scripts and transactions. */
export function domainModule(name: string, files: ParsedFile[], contracts: Map<string, Scope>): string {
  const results = new Results(contracts);
  const sources = files.map((file) => inFile(file, () => sourceOf(file, results)));
  return withImports(name, [results.code, ...sources].join("\n"));
}

export function eventsModule(files: ParsedFile[], contracts: Map<string, Scope>): string {
  const results = new Results(contracts);
  const events = [...contracts].flatMap(([contract, scope]) =>
    scope.declarations
      .filter((member) => member.CompositeKind === "CompositeKindEvent")
      .map((event) => ({
        key: `"${contract}.${nameOf(event)}"`,
        doc: docOf(event),
        ...inFile(
          files.find((file) => file.name === contract),
          () => results.fieldsOf(parametersOf(membersOf(event)[0]?.FunctionDeclaration), scope),
        ),
      })),
  );
  return withImports(
    "events",
    `${results.code}
    /** The fields of each event. */
    export interface EventData {
      ${events.map(({ doc, key, type }) => `${doc}${key}: ${type};`).join("\n")}
    }

    export const eventDecoders: { [Type in keyof EventData]: decode.Decoder<EventData[Type]> } = {
      ${events.map(({ key, decoder }) => `${key}: (value) => decode.struct(value, ${decoder}),`).join("\n")}
    };`,
  );
}

/** A code is whatever starts a string as `"LIKE_THIS: `. */
export function errorCodesModule(files: ParsedFile[]): string {
  const codes = files.flatMap((file) => [...file.code.matchAll(/"([A-Z][A-Z_]+): /g)].map(([, code]) => code));
  return `export const contractErrorCodes = ${JSON.stringify([...new Set(codes)].sort())} as const;

    export type ContractErrorCode = (typeof contractErrorCodes)[number];`;
}

/** An index of every script and transaction, for running one by its name. */
export function sourcesModule(files: ParsedFile[]): string {
  const folders = [...new Set(files.map((file) => file.folder))].sort();
  const listed = (directory: string): string[] =>
    files
      .filter((file) => file.path.startsWith(directory))
      .map((file) => {
        const doc = (inFile(file, () => entryOf(file)).DocString ?? "").replace(/\s+/g, " ").trim();
        return `{ source: ${file.folder}.${file.name}, doc: ${JSON.stringify(doc)} }`;
      });
  return `import type { Script, Transaction } from "${specifier("sources", "client/cadence/source")}";
    ${folders.map((folder) => `import * as ${folder} from "${specifier("sources", placeOf(folder))}";`).join("\n")}

    export const scripts: { source: Script<never, unknown>; doc: string }[] = [${listed("scripts/").join()}];

    export const transactions: { source: Transaction<never>; doc: string }[] = [${listed("transactions/").join()}];`;
}

function entryOf(file: ParsedFile): Declaration {
  const entry = file.declarations.find(
    (each) =>
      each.Type === "TransactionDeclaration" || (each.Type === "FunctionDeclaration" && nameOf(each) === "main"),
  );
  if (entry === undefined) throw new Error("it has no transaction and no main function");
  return entry;
}

function sourceOf(file: ParsedFile, results: Results): string {
  const entry = entryOf(file);
  const parameters = parametersOf(entry).map(
    (each) => [nameOf(each), shapeOf(each.TypeAnnotation.AnnotatedType, nameOf(each))] as const,
  );
  const fields = parameters.map(([name, shape]) => `${name}: ${inputTypeOf(shape)}`);
  const args = fields.length > 0 ? `{ ${fields.join("; ")} }` : "Record<string, never>";
  const shared = `name: "${file.folder}/${file.name}",
    parameters: ${JSON.stringify(parameters)},
    cadence: \`${file.code.replace(/[\\`]|\$\{/g, "\\$&")}\`,`;
  const start = `${docOf(entry)}export const ${file.name}`;
  if (entry.Type === "TransactionDeclaration") return `${start}: Transaction<${args}> = {\n${shared}\n};\n`;

  if (!entry.ReturnTypeAnnotation) throw new Error("main returns nothing");
  const scope = { prefix: "", declarations: file.declarations };
  const { type, decoder } = results.outputOf(entry.ReturnTypeAnnotation.AnnotatedType, file.name, scope);
  // Behind a function, the decoder is no side effect, so a bundler can drop an unused script.
  return `${start}: Script<${args}, ${type}> = {\n${shared}\ndecode: (value) => ${decoder}(value),\n};\n`;
}

function withImports(name: string, body: string): string {
  const code = body.replace(/cadence: `(\\.|[^\\`])*`|\/\*\*[^]*?\*\//g, "");
  const needed = IMPORTS.filter(([used]) => used.test(code));
  return [...needed.map(([, what, from]) => `import ${what} from "${specifier(name, from)}";`), "", body].join("\n");
}

function inFile<Result>(file: ParsedFile | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw new Error(`${file?.path}: ${messageOf(cause)}`);
  }
}
