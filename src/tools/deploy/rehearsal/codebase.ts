import type { Address } from "../../../values/address";
import type { ContractChange } from "../steps";
import { type Import, importsIn } from "./sourceText";

/** The contracts of one account, as they are or as they will be. */
export class Codebase {
  constructor(
    readonly address: Address,
    readonly code: ReadonlyMap<string, string>,
    /** By the code, and shared with the states that follow from this one. */
    private readonly imports = new Map<string, Import[]>(),
  ) {}

  after(changes: Pick<ContractChange, "name" | "code">[]): Codebase {
    const changed = changes.map(({ name, code }) => [name, code] as const);
    return new Codebase(this.address, new Map([...this.code, ...changed]), this.imports);
  }

  importsOf(name: string): Import[] {
    const code = this.code.get(name) ?? "";
    const found = this.imports.get(code) ?? importsIn(code);
    this.imports.set(code, found);
    return found;
  }

  isOwn({ name, from }: Import): boolean {
    return from === this.address && this.code.has(name);
  }

  /** Those of `names` that it has, and all of its own that they import. Each comes after its imports. */
  withImports(names: Iterable<string>): string[] {
    const [entered, ordered] = [new Set<string>(), [] as string[]];
    const visit = (name: string): void => {
      if (entered.has(name) || !this.code.has(name)) return;
      entered.add(name);
      for (const each of this.importsOf(name)) if (this.isOwn(each)) visit(each.name);
      ordered.push(name);
    };
    for (const name of names) visit(name);
    return ordered;
  }

  /** Whether it imports one of `others`, directly or not. */
  needs(name: string, others: Pick<ContractChange, "name">[]): boolean {
    return this.withImports([name]).some((each) => each !== name && others.some((other) => other.name === each));
  }

  /** Whether the change puts other code in the place of a contract. */
  isReplacedBy({ name, code }: ContractChange): boolean {
    return this.code.has(name) && this.code.get(name) !== code;
  }
}
