// The parts of @onflow/cadence-parser's syntax tree that codegen reads.

export interface Identifier {
  Identifier: string;
}

export type TypeNode =
  | { Type: "NominalType"; Identifier: Identifier; NestedIdentifiers?: Identifier[] }
  | { Type: "OptionalType"; ElementType: TypeNode }
  | { Type: "VariableSizedType"; ElementType: TypeNode }
  | { Type: "DictionaryType"; KeyType: TypeNode; ValueType: TypeNode };

export interface Annotation {
  AnnotatedType: TypeNode;
}

export interface Typed {
  Identifier: Identifier;
  TypeAnnotation: Annotation;
  DocString?: string;
}

export interface Declaration extends Typed {
  Type: string;
  Access?: string;
  CompositeKind?: string;
  Members?: { Declarations: Declaration[] | null };
  ParameterList?: { Parameters: Typed[] | null } | null;
  ReturnTypeAnnotation?: Annotation | null;
  FunctionDeclaration?: Declaration;
}

export function membersOf(declaration: Declaration): Declaration[] {
  return declaration.Members?.Declarations ?? [];
}

export function parametersOf(declaration: Declaration | undefined): Typed[] {
  return declaration?.ParameterList?.Parameters ?? [];
}

export function nameOf(node: { Identifier: Identifier }): string {
  return node.Identifier.Identifier;
}

/** A Cadence doc comment as a TypeScript one. */
export function docOf(node: { DocString?: string }): string {
  const lines = (node.DocString ?? "").replaceAll("*/", "* /").trim().split("\n");
  if (lines.length > 1) return `/**\n${lines.map((line) => ` * ${line.trim()}`.trimEnd()).join("\n")}\n */\n`;
  return lines[0] ? `/** ${lines[0]} */\n` : "";
}
