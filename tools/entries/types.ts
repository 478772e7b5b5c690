import ts from "typescript";

/** A choice of plain objects, as one argument or one option takes them. */
export interface Shape {
  names: string[];
  /** In every choice. */
  required: string[];
  within: Map<string, Shape>;
}

/** The keys of an object that findkit gives or takes, and that a caller may so spread into a call. */
export interface Fields {
  all: string[];
  required: string[];
}

/** Reads what objects a type stands for, through unions, lists, promises and iterators. */
export class TypeReader {
  private readonly ids = new Map<ts.Type, number>();
  private readonly shapes = new Map<string, Shape>();

  constructor(private readonly checker: ts.TypeChecker) {}

  /** Our own types of object among the values of a type. */
  objectsIn(type: ts.Type, seen = new Set<ts.Type>()): ts.Type[] {
    const { checker } = this;
    if (seen.has(type)) return [];
    seen.add(type);
    if (type.isUnion()) return type.types.flatMap((choice) => this.objectsIn(choice, seen));
    if (type.flags & ts.TypeFlags.TypeParameter) return this.objectsIn(type.getConstraint() ?? checker.getNeverType());
    const isObject = (part: ts.Type): boolean => (part.flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive)) !== 0;
    if (!(type.isIntersection() ? type.types.every(isObject) : isObject(type))) return [];
    if (checker.isArrayLikeType(type) || ["Promise", "AsyncGenerator"].includes(type.getSymbol()?.name ?? "")) {
      const items = type.getNumberIndexType() ?? checker.getTypeArguments(type as ts.TypeReference)[0];
      return items === undefined ? [] : this.objectsIn(items, seen);
    }
    return type.getCallSignatures().length > 0 || type.getProperties().some(isBorrowed) ? [] : [type];
  }

  /** The type of each argument. Options that may be left out when none is required come as a rest parameter. */
  argumentsOf(signature: ts.Signature): ts.Type[] {
    return signature.getParameters().map((_, at) => signature.getTypeParameterAtPosition(at));
  }

  /** Undefined unless some of the types hold options. */
  shapeOf(types: ts.Type[]): Shape | undefined {
    const { checker } = this;
    const objects = [...new Set(types.flatMap((type) => this.objectsIn(type)))];
    const plain = objects.filter((object) => !this.isHandle(object));
    if (plain.length === 0) return undefined;
    const key = objects.map((object) => this.idOf(object)).join();
    const known = this.shapes.get(key);
    if (known !== undefined) return known;

    const names = [...new Set(objects.flatMap((object) => object.getProperties().map(({ name }) => name)))].sort();
    const entries = plain.flatMap((object) => checker.getIndexInfosOfType(object).map(({ type }) => type));
    const required = names.filter((name) =>
      objects.every((object) => object.getProperties().some((each) => each.name === name && isRequired(each))),
    );
    // The keys of a record are the user's own.
    const shape: Shape = { names: entries.length > 0 ? [] : names, required, within: new Map() };
    // Stored first, since a type can hold itself.
    this.shapes.set(key, shape);
    for (const name of entries.length > 0 ? ["*"] : names) {
      const properties = plain.flatMap((object) => object.getProperty(name) ?? []);
      const inner = this.shapeOf(name === "*" ? entries : properties.map((each) => checker.getTypeOfSymbol(each)));
      if (inner !== undefined && !isEmpty(inner)) shape.within.set(name, inner);
    }
    return shape;
  }

  /** Every object in these types, at any depth, those that their functions give and take included. */
  fieldsIn(types: ts.Type[]): Fields[] {
    const seen = new Set<ts.Type>();
    const found: Fields[] = [];
    const visit = (type: ts.Type): void => {
      if (seen.has(type)) return;
      seen.add(type);
      for (const signature of type.getNonNullableType().getCallSignatures()) {
        [...this.argumentsOf(signature), signature.getReturnType()].forEach(visit);
      }
      for (const object of this.objectsIn(type)) {
        const properties = object.getProperties();
        found.push({ all: properties.map(nameOf), required: properties.filter(isRequired).map(nameOf) });
        for (const property of properties) visit(this.checker.getTypeOfSymbol(property));
        for (const index of this.checker.getIndexInfosOfType(object)) visit(index.type);
      }
    };
    types.forEach(visit);
    return found;
  }

  /** A client, a signer, a database and the like are passed whole, and nobody spells their keys. */
  private isHandle(object: ts.Type): boolean {
    const isMethod = (property: ts.Symbol): boolean =>
      isRequired(property) && this.checker.getTypeOfSymbol(property).getCallSignatures().length > 0;
    return HANDLES.includes(object.getSymbol()?.name ?? "") || object.getProperties().some(isMethod);
  }

  private idOf(type: ts.Type): number {
    if (!this.ids.has(type)) this.ids.set(type, this.ids.size);
    return this.ids.get(type) ?? 0;
  }
}

/** Those that have no function to know them by. */
const HANDLES = ["Built", "CadenceValue", "Client", "Fcl", "Plan", "Receipt", "Snapshot", "TestAccount"];

export function isEmpty({ names, within }: Shape): boolean {
  return names.length === 0 && within.size === 0;
}

function nameOf({ name }: ts.Symbol): string {
  return name;
}

function isRequired({ flags }: ts.Symbol): boolean {
  return (flags & ts.SymbolFlags.Optional) === 0;
}

/** As the members of a Date or an AbortSignal are. */
function isBorrowed({ declarations = [] }: ts.Symbol): boolean {
  return declarations.some((declaration) => declaration.getSourceFile().fileName.includes("/node_modules/"));
}
