import { FindKitError } from "../../values/error";
import type { Client } from "../client";
import { type Contracts, withLaterContracts } from "../networks";
import { notOnPublicFind } from "../seam/refusal";
import { served } from "../seam/served";
import type { Decoder } from "./decode";
import { type CadenceValue, encode, type Shape } from "./encode";

/** A `.cdc` file as codegen describes it. */
export interface Source<Args> {
  /** Its folder and name, such as "names/register". */
  readonly name: string;
  readonly cadence: string;
  readonly parameters: readonly (readonly [name: string, shape: Shape])[];
  /** Never set. It only carries the type. */
  readonly args?: (args: Args) => void;
}

export interface Script<Args, Result> extends Source<Args> {
  readonly decode: Decoder<Result>;
}

export type Transaction<Args> = Source<Args>;

/** A script or transaction that is ready to go: imports point to addresses, and arguments are encoded. */
export interface Built {
  name: string;
  cadence: string;
  args: CadenceValue[];
}

/** Scripts in these folders use nothing of `FIND` and its kin but what the public .find deployment has too. */
const PORTABLE = /^(portable|assets|fees|parties)\/|^jobs\/getWeights$/;

/** Whether a folder, or a name that starts with one, holds Cadence that is only for the public .find. */
export function isForPublicFind(name: string): boolean {
  return name.startsWith("public");
}

/** Whether the shipped Cadence of this name is for the client's deployment. */
export const runsOn = served<(client: Client, name: string) => boolean>(
  (_, name) => !isForPublicFind(name),
  (_, name) => isForPublicFind(name) || PORTABLE.test(name),
);

export function build<Args>(client: Client, source: Source<Args>, args: Args): Built {
  if (!runsOn(client, source.name)) {
    if (!isForPublicFind(source.name)) throw notOnPublicFind(source.name);
    throw new FindKitError("NOT_ON_THIS_DEPLOYMENT", `${source.name} is for the public .find.`);
  }
  return {
    name: source.name,
    cadence: resolveImports(source.cadence, client.contracts),
    args: source.parameters.map(([name, shape]) => encode(shape, (args as Record<string, unknown>)[name], name)),
  };
}

/** Turns each `import "Name"` into an import from that contract's address. */
export function resolveImports(cadence: string, contracts: Contracts): string {
  const known = withLaterContracts(contracts);
  return cadence.replace(/^([ \t]*)import "(\w+)"/gm, (_, indent: string, name: string) => {
    if (!Object.hasOwn(known, name)) {
      throw new FindKitError(
        "NOT_ON_THIS_DEPLOYMENT",
        `\`contracts\` has no address for ${name}. Deploy it and add it.`,
      );
    }
    return `${indent}import ${name} from ${known[name]}`;
  });
}
