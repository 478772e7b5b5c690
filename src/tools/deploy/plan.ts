import type { Client, ReadOptions } from "../client/client";
import { request } from "../client/http";
import { type Contracts, standardContracts } from "../client/networks";
import { query } from "../client/query";
import { resolveImports } from "../client/source";
import { signerAddress } from "../client/users";
import * as cadence from "../generated/deploy";
import { type Address, parseAddress } from "../values/address";
import type { Amount } from "../values/amount";
import { FindKitError, quote } from "../values/error";
import { readAccount } from "./account";
import { contractsFor, inWaves, readCadence, type Target } from "./files";
import { type SetUpStep, setUpSteps } from "./setUp";
import { linesNotIn, tryUpgrade } from "./upgrades";

export interface PlanOptions extends ReadOptions {
  /** The account for the contracts. By default the signer's. */
  address?: string;
  /** "devnet" adds a movable clock, free dollars and free NFTs. By default "live", unless the account has those. */
  target?: Target;
  /** The identifier of a stablecoin's vault type. It becomes "USD", in which names are paid for. */
  dollarToken?: string;
  /** A folder with another release's `cadence/contracts`. By default this package. */
  release?: string;
}

export interface ContractChange {
  action: "add" | "upgrade";
  name: string;
  /** With its imports resolved. */
  code: string;
  linesAdded: number;
  linesRemoved: number;
}

export interface Plan {
  address: Address;
  target: Target;
  /** For `createFindKit`, once the plan is applied. */
  contracts: Contracts;
  /** One transaction each, in the order of their imports. */
  waves: ContractChange[][];
  unchanged: string[];
  /** One transaction each, after the contracts. */
  setUp: SetUpStep[];
  /** What is missing, but takes the governance role, which the account has given up. */
  leftToGovernance: SetUpStep[];
  /** In FLOW. `needed` is the balance that covers the storage afterwards, and the fees. */
  funds: { balance: Amount; needed: Amount };
}

/** Allowances for what a contract's `init` and a step of the set-up store. */
const BYTES_AN_INIT = 2000;
const BYTES_A_STEP = 2000;

/** Compares an account with a release. It signs and changes nothing. */
export async function plan(client: Client, options: PlanOptions = {}): Promise<Plan> {
  const address = options.address === undefined ? await signerAddress(client) : parseAddress(options.address);
  const chain = await checkChain(client, options);
  const present = await readAccount(client, address, options);
  const target = options.target ?? (present.has("DevUSD") ? "devnet" : "live");
  checkTarget(target, chain, present);

  const files = contractsFor(target, readCadence("cadence/contracts", options.release));
  const contracts = Object.fromEntries(files.map(({ name }) => [name, address]));
  const deployed = withContracts(client, contracts);
  const waves = inWaves(files)
    .map((wave) => wave.flatMap(({ name, code }) => changeOf(name, resolveImports(code, deployed.contracts), present)))
    .filter((wave) => wave.length > 0);
  const changes = waves.flat();
  for (const change of changes) if (change.action === "upgrade") await tryUpgrade(deployed, address, change, options);

  if (options.dollarToken !== undefined) await checkDollar(deployed, options.dollarToken, options);
  const steps = setUpSteps(deployed.contracts, target, options.dollarToken);
  const { known, governs } = ["FindAdmin", "FindCatalog", "FTRegistry"].every((name) => present.has(name))
    ? await query(deployed, cadence.getSetUp, { address, types: steps.map(({ type }) => type) }, options)
    : { known: [] as string[], governs: true };
  const missing = steps.filter(({ type }) => !known.includes(type));
  const setUp = governs ? missing : [];

  const bytes = changes.reduce((sum, change) => sum + growthOf(change, present), setUp.length * BYTES_A_STEP);
  const transactions = waves.length + setUp.length;
  return {
    address,
    target,
    contracts,
    waves,
    unchanged: files.map(({ name }) => name).filter((name) => !changes.some((change) => change.name === name)),
    setUp,
    leftToGovernance: governs ? [] : missing,
    funds: await query(deployed, cadence.getFunds, { address, bytes, transactions }, options),
  };
}

/** Whatever deployment the client was made for, this one talks to the one being made. */
export function withContracts(client: Client, contracts: Contracts): Client {
  return { ...client, deployment: "findkit", contracts: { ...standardContracts(client.network), ...contracts } };
}

/** Asks the node, since `network` is only what the caller believes. */
export async function checkChain(client: Client, { signal }: ReadOptions): Promise<string> {
  const { chain_id: chain } = await request<{ chain_id: string }>(client, "/v1/network/parameters", { signal });
  if (chain === `flow-${client.network}`) return chain;
  throw new FindKitError("DEPLOY_REFUSED", `The network is ${client.network}, but its node is on ${quote(chain)}.`);
}

function checkTarget(target: Target, chain: string, present: Map<string, string>): void {
  if (target !== "live" && target !== "devnet") {
    throw new FindKitError("INVALID_ARGUMENT", `target is ${quote(target)}. Give "live" or "devnet".`);
  }
  if (target === "devnet" && chain !== "flow-emulator") {
    const message = `The devnet contracts let anyone move time and mint dollars, so they cannot go on ${chain}.`;
    throw new FindKitError("DEPLOY_REFUSED", message);
  }
  if (target === "live" && present.has("DevUSD")) {
    throw new FindKitError("DEPLOY_REFUSED", "This account has the devnet contracts. Deploy the live ones to another.");
  }
}

async function checkDollar(client: Client, type: string, options: ReadOptions): Promise<void> {
  const isFlow = type === `A.${client.contracts.FlowToken?.slice(2)}.FlowToken.Vault`;
  if (isFlow) throw new FindKitError("INVALID_ARGUMENT", "FLOW is not worth a dollar. Give a stablecoin's vault type.");
  if (/^A\.[0-9a-f]{16}\.\w+\.\w+$/.test(type) && (await query(client, cadence.isVault, { type }, options))) return;
  const message = `${quote(type)} is not a token's vault on this network. Write it as A.<address>.<Contract>.Vault.`;
  throw new FindKitError("TOKEN_UNKNOWN", message);
}

function changeOf(name: string, code: string, present: Map<string, string>): ContractChange[] {
  const old = present.get(name);
  if (old === code) return [];
  if (old === undefined) return [{ action: "add", name, code, linesAdded: code.split("\n").length, linesRemoved: 0 }];
  return [{ action: "upgrade", name, code, linesAdded: linesNotIn(code, old), linesRemoved: linesNotIn(old, code) }];
}

function growthOf({ name, code }: ContractChange, present: Map<string, string>): number {
  const old = present.get(name);
  return Math.max(0, Buffer.byteLength(code) + (old === undefined ? BYTES_AN_INIT : -Buffer.byteLength(old)));
}
