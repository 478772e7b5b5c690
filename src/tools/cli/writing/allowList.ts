import { createHash } from "node:crypto";
import { cautiousFormOf } from "../../../client/cadence/cautious";
import { needsDapper } from "../../../client/cadence/dapper";
import { isForPublicFind, resolveImports, type Source } from "../../../client/cadence/source";
import type { Client } from "../../../client/client";
import type { Contracts, Network } from "../../../client/networks";
import { withParties, withPublicFind } from "../../../client/parties";
import { served } from "../../../client/seam/served";
import { scripts, transactions } from "../../../generated/sources";

interface Listed {
  file: string;
  /** Of the file's bytes, as hex. */
  sha256: string;
}

interface ListedTransaction extends Listed {
  name: string;
  description: string;
  authorizers: ("dapper" | "user")[];
  parameters: string[];
  /** For a purchase: the script that describes it, from the same arguments. */
  metadata: Listed | null;
}

export interface AllowList {
  manifest: { network: Network; transactions: ListedTransaction[] };
  /** Each text, by its path. */
  files: Map<string, string>;
}

/** The domains that a wallet's user has to do with. */
const OWN_FOLDERS = /^(accounts|inbox|market|names|profiles|thoughts)\//;
/** These bear the names in .find's guide. No function of the kit sends them. */
const GUIDES = /^market\/.*(Market|NFT|DirectOffer)/;

/** A Dapper user has no vault to buy from. Most of these can take FLOW for storage, so a purchase is told by its cap. */
function isOwnForDapper({ name, parameters }: Source<never>): boolean {
  const pays = name === "names/pay" || parameters.some(([parameter]) => parameter === "maxAmount");
  return name.startsWith("dapper/") || (OWN_FOLDERS.test(name) && !GUIDES.test(name) && !pays);
}

function isPublicForDapper(source: Source<never>): boolean {
  return isForPublicFind(source.name) && (needsDapper(source) || !/\bFungibleToken\.Withdraw/.test(source.cadence));
}

const sentOn = served<(client: Client) => { contracts: Contracts; sends: (source: Source<never>) => boolean }>(
  (client) => ({ contracts: withParties(client).contracts, sends: isOwnForDapper }),
  (client) => ({ contracts: withPublicFind(client).contracts, sends: isPublicForDapper }),
);

/** All that the kit can ask a Dapper wallet to sign on the client's deployment, exactly as it is sent. */
export function allowListOf(client: Client): AllowList {
  const { contracts, sends } = sentOn(client);
  const files = new Map<string, string>();
  const add = (file: string, text: string): Listed => {
    files.set(file, text);
    return { file, sha256: createHash("sha256").update(text).digest("hex") };
  };
  const metadataOf = (name: string): Listed => {
    const script = scripts.find(({ source }) => source.name === `${name}Metadata`);
    if (script === undefined) throw new Error(`${name} has no metadata script.`);
    return add(`scripts/${script.source.name}.cdc`, resolveImports(script.source.cadence, contracts));
  };
  const listed = transactions
    .filter(({ source }) => sends(source))
    .flatMap(({ source: { name, cadence, parameters }, doc }) => {
      const built = { name, cadence: resolveImports(cadence, contracts), args: [] };
      const isPurchase = needsDapper(built);
      const entry = (file: string, text: string): ListedTransaction => ({
        name,
        description: doc,
        ...add(`transactions/${file}.cdc`, text),
        authorizers: isPurchase ? ["dapper", "user"] : ["user"],
        parameters: parameters.map(([parameter]) => parameter),
        metadata: isPurchase ? metadataOf(name) : null,
      });
      const cautious = cautiousFormOf(built, contracts);
      return [entry(name, built.cadence), ...(cautious ? [entry(`${name}.cautious`, cautious.cadence)] : [])];
    });
  return { manifest: { network: client.network, transactions: listed }, files };
}
