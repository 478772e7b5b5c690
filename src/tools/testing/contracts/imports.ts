import { type Address, parseAddress } from "../../../values/address";
import { FindKitError } from "../../../values/error";
import { type Import, importsIn, replaceImports } from "./source";

/** The accounts that hold each contract, or will. An import that names none of them takes the first group that has one. */
export type Holders = readonly ReadonlyMap<string, readonly Address[]>[];

/** It is part of the language, and in no account. */
const BUILT_IN = "Crypto";

export interface Linked {
  name: string;
  /** With each import pointed at an account. */
  code: string;
  /** Those imports, a line each. */
  imports: string[];
}

/** The contracts that go to `account`, each after those that it imports. */
export function link(sources: Readonly<Record<string, string>>, account: Address, holders: Holders): Linked[] {
  const order = new Map<string, Linked>();

  function visit(name: string, importers: string[]): void {
    if (order.has(name)) return;
    if (importers.includes(name)) {
      const circle = [...importers.slice(importers.indexOf(name)), name].join(" → ");
      throw new FindKitError("DEPLOY_REFUSED", `These contracts import each other in a circle: ${circle}.`);
    }
    const imports: string[] = [];
    // Editors on Windows start a file with a byte order mark, which Cadence refuses.
    const source = (sources[name] ?? "").replace(/^\ufeff/, "");
    const code = replaceImports(source, (statement) => {
      const lines = pointed(statement, name, holders) ?? [
        source.slice(statement.start, statement.end).replace(/\n/g, " "),
      ];
      imports.unshift(...lines);
      return lines.join("; ");
    });
    for (const { address, contracts } of importsIn(code)) {
      if (addressIn(address) !== account) continue;
      for (const each of contracts) if (Object.hasOwn(sources, each.name)) visit(each.name, [...importers, name]);
    }
    order.set(name, { name, code, imports });
  }

  // One that imports all of an account names nothing to wait for, so it goes last.
  const takesAll = (name: string): boolean => importsIn(sources[name] ?? "").some(({ contracts }) => !contracts.length);
  for (const name of Object.keys(sources).sort((a, b) => Number(takesAll(a)) - Number(takesAll(b)))) visit(name, []);
  return [...order.values()];
}

/** The addresses that these contracts' imports are written with. */
export function addressesIn(sources: readonly string[]): Address[] {
  return sources.flatMap(importsIn).flatMap(({ address }) => addressIn(address) ?? []);
}

/** Null for an import that is right as it stands. */
function pointed({ contracts, address }: Import, importer: string, holders: Holders): string[] | null {
  const written = addressIn(address);
  const isHeldThere = (name: string): boolean =>
    holders.some((group) => group.get(name)?.some((holder) => holder === written));
  if (contracts.every(({ name }) => isHeldThere(name))) return null;
  return contracts.map(({ name, alias }) => {
    if (name === BUILT_IN && alias === undefined && !holders[0]?.has(name)) return `import ${name}`;
    // Any other address is a placeholder, or the contract's place on another network.
    const holder = isHeldThere(name) ? written : holderOf(name, importer, holders);
    return `import ${name}${alias === undefined ? "" : ` as ${alias}`} from ${holder}`;
  });
}

function holderOf(name: string, importer: string, holders: Holders): Address {
  const [holder, ...others] = holders.find((group) => group.has(name))?.get(name) ?? [];
  if (holder === undefined) {
    const message = `${importer} imports ${name}, which is not on this devnet. Add it to \`contracts\`, or deploy it first.`;
    throw new FindKitError("NOT_ON_THIS_DEPLOYMENT", message);
  }
  if (others.length > 0) {
    const message = `${importer} imports ${name}, which is in ${[holder, ...others].join(" and ")}.`;
    throw new FindKitError("DEPLOY_REFUSED", `${message} Say which, as in \`import ${name} from ${holder}\`.`);
  }
  return holder;
}

function addressIn(written: string | undefined): Address | undefined {
  return written !== undefined && /^0x[0-9a-f]{1,16}$/i.test(written) ? parseAddress(written) : undefined;
}
