import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { packageRoot } from "../../src/services/disk/packageRoot";
import { type Exported, exportedFunctions } from "../compiler";
import { SUBPATH_FILES } from "../exports";
import { lookalikes } from "./lookalikes";
import { type Fields, isEmpty, type Shape, TypeReader } from "./types";

const HEADER = "// Written by `npm run reference` from the types of the functions. Do not edit.";
const RUNTIME = join(packageRoot(), "src", "values", "options.ts");

/**
 * The text of each subpath's entry, by its path. An entry exports all that its source does, and puts a check of the
 * options' names before each function that takes any.
 */
export function entries(program: ts.Program): Map<string, string> {
  const reader = new TypeReader(program.getTypeChecker());
  const subpaths = SUBPATH_FILES.map((files) => ({ ...files, functions: exportedFunctions(program, files.source) }));
  const objects = reader.fieldsIn(subpaths.flatMap(({ functions }) => functions.map(({ type }) => type)));
  return new Map(
    subpaths.map(({ entry, source, functions }) => {
      const writer = new EntryWriter(program.getTypeChecker(), reader, objects);
      return [entry, writer.write(functions, specifier(entry, source), specifier(entry, RUNTIME))];
    }),
  );
}

function specifier(from: string, file: string): string {
  return relative(dirname(from), file)
    .replaceAll("\\", "/")
    .replace(/(\/index)?\.ts$/, "");
}

class EntryWriter {
  private readonly constants = new Map<Shape, string>();
  private readonly declarations: string[] = [];
  private readonly imports = new Set<string>();

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly reader: TypeReader,
    private readonly objects: Fields[],
  ) {}

  write(functions: Exported[], source: string, runtime: string): string {
    const exports = functions.toSorted((a, b) => (a.name < b.name ? -1 : 1)).flatMap((each) => this.exportOf(each));
    const imports = [
      `import * as source from "${source}";`,
      `import { ${[...this.imports].sort().join(", ")}, type OptionNames } from "${runtime}";`,
    ];
    const parts = [HEADER, exports.length > 0 ? imports.join("\n") : "", `export * from "${source}";`];
    return [...parts, ...this.declarations, ...exports].join("\n\n");
  }

  private exportOf({ name, type, doc }: Exported): string[] {
    const places = this.placesOf(name, type);
    const methods = this.methodsOf(type);
    if (places === null && methods.length === 0) return [];
    let value = `source.${name}`;
    if (methods.length > 0) value = this.call("checkingMethods", value, `{ ${methods.join(", ")} }`);
    if (places !== null) value = this.call(isAsync(type) ? "checked" : "checkedAtOnce", value, places);
    const comment =
      doc === "" ? "" : doc.includes("\n") ? `/**\n${doc.replace(/^/gm, " * ")}\n */\n` : `/** ${doc} */\n`;
    return [`${comment}export const ${name}: typeof source.${name} = ${value};`];
  }

  /** Those of the object that the function gives. */
  private methodsOf(type: ts.Type): string[] {
    const made = type.getCallSignatures().flatMap((signature) => this.reader.objectsIn(signature.getReturnType()));
    return made
      .flatMap((object) => object.getProperties())
      .flatMap((property) => {
        const method = this.checker.getTypeOfSymbol(property);
        const places = this.placesOf(property.name, method);
        if (places === null) return [];
        if (!isAsync(method)) throw new Error(`${property.name} takes options, and checkingMethods needs it async.`);
        return `${property.name}: ${places}`;
      });
  }

  /** One table serves a function, its `build` and its `all`. Null if no argument holds options. */
  private placesOf(name: string, type: ts.Type): string | null {
    if (type.getCallSignatures().length === 0) return null;
    const forms = [type, ...type.getProperties().map((member) => this.checker.getTypeOfSymbol(member))];
    const lists = forms.flatMap((form) => form.getCallSignatures()).map((each) => this.reader.argumentsOf(each));
    const places = Array.from({ length: Math.max(...lists.map(({ length }) => length)) }).flatMap((_, at) => {
      const shape = this.reader.shapeOf(lists.flatMap((list) => list[at] ?? []));
      return shape === undefined || isEmpty(shape) ? [] : `${at}: ${this.constantOf(shape, name)}`;
    });
    return places.length > 0 ? `{ ${places.join(", ")} }` : null;
  }

  /** A shape is named after its first use. */
  private constantOf(shape: Shape, use: string): string {
    const known = this.constants.get(shape);
    if (known !== undefined) return known;
    let constant = shape.names.join() === "signal" ? "readOptions" : `${use}Options`;
    while ([...this.constants.values()].includes(constant)) constant += "_";
    this.constants.set(shape, constant);
    const within = [...shape.within].map(([name, inner]) => {
      const word = name === "*" ? "Entry" : name.replace(/^./, (initial) => initial.toUpperCase());
      return `"${name}": ${this.constantOf(inner, use + word)}`;
    });
    const data = JSON.stringify({ names: shape.names.join(" "), ...lookalikes(shape, this.objects) }).slice(1, -1);
    const nested = within.length > 0 ? `, within: () => ({ ${within.join(", ")} })` : "";
    this.declarations.push(`const ${constant}: OptionNames = { ${data}${nested} };`);
    return constant;
  }

  private call(wrapper: string, ...args: string[]): string {
    this.imports.add(wrapper);
    return `/* @__PURE__ */ ${wrapper}(${args.join(", ")})`;
  }
}

function isAsync(type: ts.Type): boolean {
  return type.getCallSignatures().every((signature) => signature.getReturnType().getSymbol()?.name === "Promise");
}
