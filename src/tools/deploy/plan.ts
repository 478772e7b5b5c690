import { resolveImports } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { type Contracts, standardContracts } from "../../client/networks";
import { request } from "../../client/node/http";
import { signerAddress } from "../../client/signing/users";
import { accepted } from "../../domains/tokens";
import { contractsFor, inWaves, readCadence, type Target } from "../../services/disk/cadenceFiles";
import { type Address, parseAddress } from "../../values/address";
import { FindKitError, quote } from "../../values/error";
import { readAccount } from "./account";
import { findDollar } from "./dollarToken";
import { chooseFlowRate, type FlowRateOptions } from "./flowRate";
import { type Funds, fundsFor, splitWave } from "./funds";
import { oraclesFor } from "./oracles";
import { Codebase } from "./rehearsal/codebase";
import { rehearse } from "./rehearsal/rehearse";
import { flowType, planSetUp } from "./setUp";
import type { ContractChange, SetUpStep } from "./steps";
import { changeOf } from "./upgrades";

export interface PlanOptions extends FlowRateOptions, ReadOptions {
  /** The account for the contracts. By default the signer's. */
  address?: string;
  /** "devnet" adds a movable clock, free dollars and free NFTs. By default "live", unless the account has those. */
  target?: Target;
  /** A stablecoin's vault type, or on mainnet "PYUSD0", "USDC" or "USDC.e". It becomes "USD", which pays at par. */
  dollarToken?: string;
  /** A folder with another release's `cadence/contracts`. By default this package. */
  release?: string;
}

export interface Plan {
  address: Address;
  target: Target;
  /** For `createFindKit`, once the plan is applied. */
  contracts: Contracts;
  /** One transaction each, in the order in which they are sent. */
  waves: ContractChange[][];
  unchanged: string[];
  /** One transaction each, after the contracts. */
  setUp: SetUpStep[];
  /** What is missing, but takes a role that the account has given up. */
  leftToGovernance: SetUpStep[];
  /** The aliases of the tokens that pay for names once the plan is applied. Not FLOW, if its oracle is unusable. */
  paysForNames: string[];
  /** What the operator should know before applying it, such as that nothing would pay for a name. */
  warnings: string[];
  /** In FLOW. `needed` is the balance that covers the storage afterwards, and the fees. */
  funds: Funds;
}

const NO_WAY_TO_PAY =
  "No token pays for names, so none can be sold. " +
  "Give a stablecoin as dollarToken (--dollar-token), or a rate for FLOW as flowRate (--flow-rate).";

/** Compares an account with a release, and rehearses the whole of an upgrade. It signs and changes nothing. */
export async function plan(client: Client, options: PlanOptions = {}): Promise<Plan> {
  const address = options.address === undefined ? await signerAddress(client) : parseAddress(options.address);
  const chain = await checkChain(client, options);
  const present = await readAccount(client, address, options);
  const target = options.target ?? (present.has("DevUSD") ? "devnet" : "live");
  checkTarget(target, chain, present);

  const installed = withContracts(client, Object.fromEntries([...present.keys()].map((name) => [name, address])));
  const tokens = present.has("FTRegistry") ? await accepted(installed, options) : [];
  const release = readCadence("cadence/contracts", options.release);
  const flowRate = chooseFlowRate(client.network, options, {
    hasFlow: tokens.some(({ type }) => type === flowType(installed)),
    hasSources: release.some(({ folder }) => folder === "oracles"),
  });
  const { adapters, oracles } = await oraclesFor(client, present, flowRate, options);

  const files = contractsFor(target, release, adapters);
  const contracts = Object.fromEntries(files.map(({ name }) => [name, address]));
  const deployed = withContracts(client, contracts);
  const imports = { ...deployed.contracts, ...oracles };
  const byImports = inWaves(files)
    .map((wave) => wave.flatMap(({ name, code }) => changeOf(name, resolveImports(code, imports), present)))
    .flatMap(splitWave);
  const changes = byImports.flat();
  const rehearsed = { present: new Codebase(address, present), names: Object.keys(contracts), waves: byImports };
  const { waves, warnings } = await rehearse(deployed, rehearsed, options);

  const dollar =
    options.dollarToken === undefined ? undefined : await findDollar(deployed, options.dollarToken, options);
  const steps = await planSetUp(deployed, { address, target, present, tokens, dollar, flowRate, oracles }, options);
  return {
    address,
    target,
    contracts,
    waves,
    unchanged: files.map(({ name }) => name).filter((name) => !changes.some((change) => change.name === name)),
    ...steps,
    warnings: [
      ...warnings,
      ...steps.leftToGovernance.map(
        ({ alias }) => `${alias} is not set up as planned, since the account has given up the role that it takes.`,
      ),
      ...steps.warnings,
      ...(steps.paysForNames.length === 0 ? [NO_WAY_TO_PAY] : []),
    ],
    funds: await fundsFor(deployed, { address, waves, setUp: steps.setUp }, present, options),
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
