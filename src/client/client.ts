import { parseAddress } from "../values/address";
import { FindKitError, quote } from "../values/error";
import {
  type Contracts,
  defaultAccessNode,
  type Network,
  NETWORKS,
  publicContracts,
  standardContracts,
  withLaterContracts,
} from "./networks";
import type { Fcl, Signer } from "./signer";

export interface WalletOptions {
  /** The URL of a wallet, or of FCL's wallet discovery, which is the default on mainnet and testnet. */
  discovery?: string;
  /** Shown by the wallet. */
  appTitle?: string;
}

export interface HistoricNode {
  /** The URL of its REST API. */
  accessNode: string;
  /** It is asked for the heights below this, down to the next lower `before`. */
  before: number;
}

export interface ClientOptions {
  network: Network;
  /** The URL of an access node's REST API. */
  accessNode?: string;
  /** Nodes that hold the events of blocks that are too old for `accessNode`, such as those of earlier sporks. */
  historicNodes?: readonly HistoricNode[];
  /** A findkit deployment. Without it, mainnet and testnet read the public .find deployment. */
  contracts?: Readonly<Record<string, string>>;
  /** In a browser the default is FCL's current user. */
  signer?: Signer;
  /** Pays the fees. By default the signer does. */
  payer?: Signer;
  /** Signs as Dapper's account, and pays the fee, in a purchase in DUC or FUT. A Dapper wallet needs none. */
  dapper?: Signer;
  /** The URL of a `findkit serve --sponsor`, which then pays the fees where there is no `payer`. */
  sponsor?: string;
  /** The URL of a `findkit serve`, for `kit.search`. */
  api?: string;
  /** For an `api` that wants a key. It goes to `sponsor` too, unless that is another server. */
  apiKey?: string;
  /** For a `sponsor` that wants a key of its own. */
  sponsorKey?: string;
  /** The dapp's own FCL, whose current user then signs. */
  fcl?: Fcl;
  /** For the FCL client that the kit makes when it is given none. */
  wallet?: WalletOptions;
  /** Milliseconds to wait for one HTTP request, and for a node that lags to catch up. Default 15,000. */
  requestTimeout?: number;
  /** Milliseconds to wait for a sent transaction to be sealed. Default 120,000. */
  sealTimeout?: number;
  /** How often a request is repeated after a rate limit or an outage. Default 5. */
  retries?: number;
  /** Milliseconds before the first repeat. It doubles each time. Default 250. */
  retryDelay?: number;
}

/** Plain settings, which every free function takes first. */
export interface Client {
  readonly network: Network;
  readonly accessNode: string;
  /** Flow's standard contracts included. */
  readonly contracts: Contracts;
  /** "public" is the .find deployment that findkit did not make, where only some reads work. */
  readonly deployment: "findkit" | "public";
  readonly signer: Signer | null;
  readonly payer: Signer | null;
  readonly dapper?: Signer;
  readonly sponsor: string | null;
  readonly api: string | null;
  readonly apiKey?: string;
  readonly sponsorKey?: string;
  readonly fcl: Fcl | null;
  readonly wallet: WalletOptions;
  readonly requestTimeout: number;
  readonly sealTimeout: number;
  readonly retries: number;
  readonly retryDelay: number;
  /** Oldest first. */
  readonly historicNodes?: readonly HistoricNode[];
  /** Clients that share this object, as copies do, see each other's writes. */
  readonly family?: object;
}

export interface ReadOptions {
  /** Makes the call reject with `ABORTED`. */
  signal?: AbortSignal;
}

/** Makes no request. */
export function createClient(options: ClientOptions): Client {
  const network = options?.network;
  if (!NETWORKS.includes(network)) {
    throw new FindKitError("INVALID_ARGUMENT", `network is ${quote(network)}. Give one of ${NETWORKS.join(", ")}.`);
  }
  const given = Object.entries(options.contracts ?? publicContracts(network));
  const contracts: Contracts = {
    ...standardContracts(network),
    ...withLaterContracts(Object.fromEntries(given.map(([name, address]) => [name, parseAddress(address)]))),
  };
  return {
    network,
    accessNode: parseUrl(options.accessNode ?? defaultAccessNode(network), "accessNode"),
    contracts,
    deployment: "FIND" in contracts && !("FindRegistry" in contracts) ? "public" : "findkit",
    signer: options.signer ?? null,
    payer: options.payer ?? null,
    ...(options.dapper !== undefined && { dapper: options.dapper }),
    sponsor: options.sponsor === undefined ? null : parseUrl(options.sponsor, "sponsor"),
    api: options.api === undefined ? null : parseUrl(options.api, "api"),
    ...(options.apiKey !== undefined && { apiKey: checkKey(options.apiKey, "apiKey") }),
    ...(options.sponsorKey !== undefined && { sponsorKey: checkKey(options.sponsorKey, "sponsorKey") }),
    fcl: options.fcl ?? null,
    wallet: options.wallet ?? {},
    requestTimeout: checkCount("requestTimeout", options.requestTimeout ?? 15_000),
    sealTimeout: checkCount("sealTimeout", options.sealTimeout ?? 120_000),
    retries: checkCount("retries", options.retries ?? 5),
    retryDelay: checkCount("retryDelay", options.retryDelay ?? 250),
    historicNodes: parseHistoricNodes(options.historicNodes ?? []),
    family: {},
  };
}

function parseHistoricNodes(nodes: readonly HistoricNode[]): HistoricNode[] {
  const fits = (node: HistoricNode): boolean => Number.isSafeInteger(node?.before) && node.before > 0;
  if (!Array.isArray(nodes) || !nodes.every(fits) || new Set(nodes.map(({ before }) => before)).size < nodes.length) {
    const message = "historicNodes must be a list of { accessNode, before }, each with its own block height.";
    throw new FindKitError("INVALID_ARGUMENT", message);
  }
  return nodes
    .map(({ accessNode, before }) => ({ accessNode: parseUrl(accessNode, "A historic node's accessNode"), before }))
    .sort((a, b) => a.before - b.before);
}

// The URL is not shown, since it can hold a provider's API key.
function parseUrl(url: string, option: string): string {
  if (typeof url !== "string" || !/^https?:\/\/[^\s/@?#]+(\/[^\s?#]*)?$/.test(url) || !URL.canParse(url)) {
    const message = `${option} must be an http(s) URL, with no password, query or fragment.`;
    throw new FindKitError("INVALID_ARGUMENT", message);
  }
  return url.replace(/\/+$/, "");
}

// `fetch` would refuse it too, with the key in its message.
function checkKey(key: string, option: string): string {
  if (typeof key === "string" && /^[!-~]+$/.test(key)) return key;
  throw new FindKitError("INVALID_ARGUMENT", `${option} must be ASCII text, with no space or line break.`);
}

/** The upper bound is the longest delay that a timer can hold. */
export function checkCount(name: string, value: number): number {
  if (!Number.isInteger(value) || value < 0 || value >= 2 ** 31) {
    throw new FindKitError("INVALID_ARGUMENT", `${name} is ${quote(value)}. Give a whole number from 0 to 2^31 - 1.`);
  }
  return value;
}
