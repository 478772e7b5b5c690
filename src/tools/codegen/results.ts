import { type Declaration, docOf, membersOf, nameOf, type Typed, type TypeNode } from "./ast";
import { isTime } from "./parameters";

/** A TypeScript type, and an expression that decodes it. */
export interface Output {
  type: string;
  decoder: string;
}

/** Where an unqualified type name is looked up: a script, or a contract. */
export interface Scope {
  /** Starts the TypeScript names of the scope's types. */
  prefix: string;
  declarations: Declaration[];
}

const SIMPLE: Record<string, Output> = {
  String: { type: "string", decoder: "decode.string" },
  Bool: { type: "boolean", decoder: "decode.bool" },
  Address: { type: "Address", decoder: "decode.address" },
  UFix64: { type: "Amount", decoder: "decode.amount" },
  UInt64: { type: "bigint", decoder: "decode.id" },
  Type: { type: "string", decoder: "decode.type" },
  AnyStruct: { type: "decode.Plain", decoder: "decode.plain" },
  ...Object.fromEntries(
    ["Int", "UInt8", "UInt16", "UInt32"].map((name) => [name, { type: "number", decoder: "decode.number" }]),
  ),
  ...Object.fromEntries(
    ["StoragePath", "PublicPath"].map((name) => [name, { type: "string", decoder: "decode.path" }]),
  ),
};

/** Turns Cadence result types into TypeScript, and collects the structs and enums that one module needs. */
export class Results {
  private readonly definitions = new Map<string, string>();
  private readonly visited = new Set<Declaration>();

  constructor(private readonly contracts: Map<string, Scope>) {}

  /** The collected types and their decoders. */
  get code(): string {
    return [...this.definitions.values()].join("\n");
  }

  outputOf(type: TypeNode, name: string, scope: Scope): Output {
    switch (type.Type) {
      case "OptionalType": {
        const inner = this.outputOf(type.ElementType, name, scope);
        return { type: `${inner.type} | null`, decoder: `decode.optional(${inner.decoder})` };
      }
      case "VariableSizedType": {
        const inner = this.outputOf(type.ElementType, name, scope);
        return { type: `(${inner.type})[]`, decoder: `decode.array(${inner.decoder})` };
      }
      case "DictionaryType": {
        const inner = this.outputOf(type.ValueType, name, scope);
        return { type: `Record<string, ${inner.type}>`, decoder: `decode.dictionary(${inner.decoder})` };
      }
      case "NominalType": {
        if (nameOf(type) === "UFix64" && isTime(name)) return { type: "Date", decoder: "decode.time" };
        const [nested] = type.NestedIdentifiers ?? [];
        if (nested !== undefined) return this.composite(nested.Identifier, this.contracts.get(nameOf(type)));
        return SIMPLE[nameOf(type)] ?? this.composite(nameOf(type), scope);
      }
    }
    throw new Error(`${name} has a type that the client cannot decode`);
  }

  /** An object type with these fields, and the decoders for `decode.struct`. */
  fieldsOf(fields: Typed[], scope: Scope): Output {
    const outputs = fields.map((field) => ({
      field,
      ...this.outputOf(field.TypeAnnotation.AnnotatedType, nameOf(field), scope),
    }));
    return {
      type: `{\n${outputs.map(({ field, type }) => `${docOf(field)}${nameOf(field)}: ${type};\n`).join("")}}`,
      decoder: `{ ${outputs.map(({ field, decoder }) => `${nameOf(field)}: ${decoder}`).join(", ")} }`,
    };
  }

  private composite(cadenceName: string, scope: Scope | undefined): Output {
    const declaration = scope?.declarations.find((each) => each.CompositeKind && nameOf(each) === cadenceName);
    if (scope === undefined || declaration === undefined) throw new Error(`the client cannot decode ${cadenceName}`);
    const name = scope.prefix + cadenceName;
    if (!this.visited.has(declaration)) {
      // Marked first, since a struct can hold its own type.
      this.visited.add(declaration);
      const definition = this.define(name, declaration, scope);
      if ((this.definitions.get(name) ?? definition) !== definition) {
        throw new Error(`another file in the folder declares a different ${name}`);
      }
      this.definitions.set(name, definition);
    }
    return { type: name, decoder: `decode${name}` };
  }

  private define(name: string, declaration: Declaration, scope: Scope): string {
    const decoder = (body: string): string =>
      `function decode${name}(value: CadenceValue): ${name} {\nreturn ${body};\n}\n`;
    if (declaration.CompositeKind === "CompositeKindEnum") {
      const cases = membersOf(declaration).map((member) => JSON.stringify(nameOf(member)));
      const type = `${docOf(declaration)}export type ${name} = ${cases.join(" | ")};`;
      return `${type}\n\n${decoder(`decode.enumCase(value, [${cases.join(", ")}])`)}`;
    }
    const isPublicField = (member: Declaration): boolean =>
      member.Type === "FieldDeclaration" && member.Access === "AccessAll";
    const fields = this.fieldsOf(membersOf(declaration).filter(isPublicField), scope);
    const type = `${docOf(declaration)}export interface ${name} ${fields.type}`;
    return `${type}\n\n${decoder(`decode.struct<${name}>(value, ${fields.decoder})`)}`;
  }
}
