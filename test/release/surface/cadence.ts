import { readFileSync } from "node:fs";
import { createParser } from "../internals";
import { breaksOf, type Terms } from "../lines";
import { type Installed, resolveAll } from "../packages";

// The parts of the parser's syntax tree that are read here.
interface Span {
  StartPos: { Offset: number };
  EndPos: { Offset: number };
}

interface Parameter {
  Label?: string;
  Identifier: { Identifier: string };
  TypeAnnotation: Span;
}

interface Declaration extends Partial<Parameter> {
  Type: string;
  Access?: string;
  Purity?: string;
  CompositeKind?: string;
  Conformances?: Span[] | null;
  Members?: { Declarations: Declaration[] | null };
  ParameterList?: { Parameters: Parameter[] | null } | null;
  ReturnTypeAnnotation?: Span | null;
  FunctionBlock?: { Block: { Statements: unknown[] | null } } | null;
  FunctionDeclaration?: Declaration;
  Prepare?: Declaration | null;
}

const PRIVATE = /^Access(Self|Contract|Account)$/;

let parser: ReturnType<typeof createParser> | undefined;

/**
 * What a program can no longer do with the files at these paths. They are found as a user finds them: through the
 * package's `exports`. The parser is slow, so a file that differs only in its spacing is passed over.
 */
export async function cadenceBreaks(released: Installed, today: Installed, paths: string[]): Promise<string[]> {
  const [before, after] = await Promise.all([readAll(released, paths), readAll(today, paths)]);
  const squeezed = (code: string | null | undefined): string | undefined => code?.replace(/\s+/g, " ");
  const breaks: string[] = [];
  for (const [at, path] of paths.entries()) {
    const [was, is] = [before[at], after[at]];
    if (!was) throw new Error(`The release does not export ${path}.`);
    if (!is) breaks.push(`gone: ${path}`);
    else if (squeezed(was) !== squeezed(is))
      breaks.push(...breaksOf(await termsOf(path, was), await termsOf(path, is)));
  }
  return breaks;
}

/** The demands are what a third party must write to implement an interface. */
export async function termsOf(path: string, source: string): Promise<Terms> {
  const parse = await (parser ??= createParser());
  // With ASCII alone, the parser's offsets are those of the string.
  const code = source.replace(/[^\n -~]/g, " ");
  const terms: Terms = { offers: [], demands: [] };
  describeFile(
    terms,
    path,
    code,
    parse({ name: path, folder: "", path, code }).declarations as unknown as Declaration[],
  );
  return terms;
}

async function readAll(installed: Installed, paths: string[]): Promise<(string | null)[]> {
  const specifiers = paths.map((path) => `findkit/${path}`);
  return (await resolveAll(installed, specifiers)).map((file) => file && readFileSync(file, "utf8"));
}

function describeFile({ offers, demands }: Terms, path: string, code: string, top: Declaration[]): void {
  const contract = nameOf(top.find(({ CompositeKind }) => CompositeKind === "CompositeKindContract"));
  const ownPrefix = new RegExp(`\\b${contract || "$^"}\\.`, "g");
  const text = ({ StartPos, EndPos }: Span): string =>
    code
      .slice(StartPos.Offset, EndPos.Offset + 1)
      .replace(/\s/g, "")
      .replace(ownPrefix, "");
  const typed = (each: Parameter): string => `${each.Label || nameOf(each)}: ${text(each.TypeAnnotation)}`;
  const signature = (declaration: Declaration): string => {
    const returns = declaration.ReturnTypeAnnotation;
    return `(${parametersOf(declaration).map(typed).join(", ")})${returns ? `: ${text(returns)}` : ""}`;
  };

  function describe(declaration: Declaration, scope: string): void {
    const { Type, Access = "", CompositeKind = "", TypeAnnotation } = declaration;
    if (PRIVATE.test(Access)) return;
    const name = `${scope}${nameOf(declaration)}`;
    const access = Access === "AccessAll" ? "" : ` for ${Access.replace(ownPrefix, "")}`;
    if (Type === "TransactionDeclaration") {
      const signers = parametersOf(declaration.Prepare?.FunctionDeclaration).length;
      offers.push(`${scope}transaction${signature(declaration)} with ${signers} signers`);
    } else if (Type === "FunctionDeclaration") {
      offers.push(`${name}${signature(declaration)}${access}`);
      if (/view/i.test(declaration.Purity ?? "")) offers.push(`${name} is view`);
    } else if (Type === "FieldDeclaration" && TypeAnnotation) {
      offers.push(`${name}: ${text(TypeAnnotation)}${access}`);
    } else if (Type.startsWith("Entitlement")) {
      offers.push(`${name} is an entitlement`);
    } else if (CompositeKind !== "") {
      describeComposite(declaration, name);
    }
  }

  function describeComposite(declaration: Declaration, name: string): void {
    const kind = declaration.CompositeKind?.replace("CompositeKind", "").toLowerCase();
    const isInterface = declaration.Type === "InterfaceDeclaration";
    const line = `${name} is a ${kind}${isInterface ? " interface" : ""}`;
    offers.push(line, ...(declaration.Conformances ?? []).map((each) => `${name} conforms to ${text(each)}`));
    membersOf(declaration).forEach((member, at) => {
      const special = member.FunctionDeclaration;
      if (member.Type === "EnumCaseDeclaration") offers.push(`${name}.${nameOf(member)} is case ${at}`);
      else if (special === undefined) describe(member, `${name}.`);
      // Listeners read an event's fields by name, so it may gain more.
      else if (kind === "event") offers.push(...parametersOf(special).map((each) => `${name} has ${typed(each)}`));
      // Only its own contract can create a resource, and nobody can import a script's struct.
      else if (kind === "structure" && contract !== "") offers.push(`${name}.init${signature(special)}`);
      const isRequired = /^(Field|Function)/.test(member.Type) && !member.FunctionBlock?.Block.Statements?.length;
      if (isInterface && isRequired) demands.push([line, nameOf(member)]);
    });
  }

  // A script's other functions are its own business.
  const isHelper = (each: Declaration): boolean => each.Type === "FunctionDeclaration" && nameOf(each) !== "main";
  for (const declaration of top) if (!isHelper(declaration)) describe(declaration, `${path}: `);
}

function nameOf(node: Partial<Parameter> | undefined): string {
  return node?.Identifier?.Identifier ?? "";
}

function membersOf(declaration: Declaration): Declaration[] {
  return declaration.Members?.Declarations ?? [];
}

function parametersOf(declaration: Declaration | undefined): Parameter[] {
  return declaration?.ParameterList?.Parameters ?? [];
}
