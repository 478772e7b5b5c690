import { type Contracts, type Network, publicContracts, standardContracts } from "../../../client/networks";
import { readCadence } from "../../../services/disk/cadenceFiles";
import type { Address } from "../../../values/address";
import { accountAddress, addressOf } from "./accounts";
import { readAddresses } from "./addresses";
import { fieldOf, type JsonObject, objectOf } from "./files";
import { lineageOf } from "./networks";
import { type Project, sectionOf } from "./project";

/** A contract's name, and how to read its address. Reading waits until it is known that the entry counts. */
type Entry = [name: string, read: () => Address];

const DEPENDENCY_SOURCE = /^(.+):\/\/(.+)\.(\w+)$/;

/**
 * From findkit.json, or else flow.json. A fork has its origin's, except where it has its own.
 * Undefined leaves the public deployment.
 */
export function contractsOf(project: Project, name: string, chain: Network): Contracts | undefined {
  const written = readAddresses(project.addressesPath);
  const lineage = lineageOf(project, name);
  const entries = new Map(
    lineage
      .toReversed()
      .flatMap((network) =>
        Object.hasOwn(written, network)
          ? writtenEntries(written, network)
          : [...deployments(project, network), ...aliases(project, network)],
      ),
  );
  if (!entries.has("FIND") && !lineage.some((network) => Object.hasOwn(written, network))) return undefined;
  const found = readAll(entries, chain);
  // A project that depends on the public .find lists only the contracts that it imports.
  const known = publicContracts(chain);
  return found.FIND === known.FIND ? { ...known, ...found } : found;
}

/** A broken entry is an error only if findkit uses that contract. */
function readAll(entries: Map<string, () => Address>, chain: Network): Contracts {
  const found: Record<string, Address> = {};
  for (const [name, read] of entries) {
    try {
      found[name] = read();
    } catch (error) {
      const isOurs = readCadence("cadence/contracts").some((contract) => contract.name === name);
      if (isOurs || name in standardContracts(chain)) throw error;
    }
  }
  return found;
}

function writtenEntries(written: JsonObject, network: string): Entry[] {
  return Object.entries(objectOf(written[network], `${network} in findkit.json`)).map(([name, address]) => [
    name,
    () => addressOf(address, `${name} in findkit.json`),
  ]);
}

function deployments(project: Project, network: string): Entry[] {
  const accounts = objectOf(sectionOf(project, "deployments")[network], `The deployment to ${network} in flow.json`);
  return Object.entries(accounts).flatMap(([account, contracts]) =>
    [contracts].flat().flatMap((contract): Entry[] => {
      const name = typeof contract === "string" ? contract : fieldOf(fieldsOf(contract), "name");
      return typeof name === "string" ? [[name, () => accountAddress(project, account)]] : [];
    }),
  );
}

/** Later entries win: a contract over a dependency, and an entry under its own name over a renamed one. */
function aliases(project: Project, network: string): Entry[] {
  const listed = Object.entries({ ...sectionOf(project, "dependencies"), ...sectionOf(project, "contracts") });
  const renamed: Entry[] = [];
  const plain: Entry[] = [];
  for (const [key, value] of listed) {
    const { name = key, addresses } = describe(key, value);
    const read = (): Address => addressOf(addresses()[network], `The alias of ${key} on ${network} in flow.json`);
    if (mayHave(addresses, network)) (name === key ? plain : renamed).push([name, read]);
  }
  return [...renamed, ...plain];
}

/** The name that a listed contract has on chain, and its address on each network. */
function describe(key: string, value: unknown): { name?: string; addresses: () => JsonObject } {
  const fields = typeof value === "string" ? { source: value } : fieldsOf(value);
  const [, origin, address, sourceName] = DEPENDENCY_SOURCE.exec(String(fieldOf(fields, "source"))) ?? [];
  const canonical = fieldOf(fields, "canonical");
  return {
    name: typeof canonical === "string" ? canonical : sourceName,
    addresses: () => {
      if (typeof value !== "string") objectOf(value, `The contract ${key} in flow.json`);
      const given = objectOf(fieldOf(fields, "aliases"), `The aliases of ${key} in flow.json`);
      return origin === undefined ? given : { [origin]: address, ...given };
    },
  };
}

/** Aliases that cannot be read may be meant for any network. */
function mayHave(addresses: () => JsonObject, network: string): boolean {
  try {
    return Object.hasOwn(addresses(), network);
  } catch {
    return true;
  }
}

function fieldsOf(value: unknown): JsonObject {
  return typeof value === "object" && value !== null ? (value as JsonObject) : {};
}
