import type { Client, ReadOptions } from "../../client/client";
import type { Contracts } from "../../client/networks";
import { query } from "../../client/reading/query";
import type { Token } from "../../domains/tokens";
import * as cadence from "../../generated/deploy";
import type { Target } from "../../services/disk/cadenceFiles";
import { type Address, typeIn } from "../../values/address";
import { FindKitError } from "../../values/error";
import { DOLLAR_TOKEN } from "../../values/token";
import { type FlowRateOptions, flowRateStep } from "./flowRate";
import { checkOracle } from "./oraclePrice";
import type { SetUpStep } from "./steps";

interface Wanted {
  address: Address;
  target: Target;
  /** The account's contracts and tokens as they are now. */
  present: Map<string, string>;
  tokens: Token[];
  dollar: string | undefined;
  flowRate: string | undefined;
  oracles: Contracts;
}

const OWN_NFTS = ["DevNFT", "FindThoughtNFT", "NameVoucher", "FindForgeNFT", "FindPack"];

export function flowType({ contracts }: Client): string {
  return typeIn(contracts, "FlowToken", "Vault");
}

/** What a deployment lacks of its tokens and catalog. Only a chosen `flowRate` changes an entry that exists. */
export async function planSetUp(
  client: Client,
  wanted: Wanted,
  options: FlowRateOptions & ReadOptions,
): Promise<{ setUp: SetUpStep[]; leftToGovernance: SetUpStep[]; paysForNames: string[]; warnings: string[] }> {
  const { address, present, tokens, flowRate, oracles } = wanted;
  const steps = firstSteps(client, wanted);
  const isInstalled = ["FindAdmin", "FindCatalog", "FTRegistry"].every((name) => present.has(name));
  const { known, governs } = isInstalled
    ? await query(client, cadence.getSetUp, { address, types: steps.map(({ type }) => type) }, options)
    : { known: [] as string[], governs: true };
  let missing = steps.filter(({ type }) => !known.includes(type));
  let mayFix = true;
  if (flowRate !== undefined) {
    const type = flowType(client);
    const alias = tokens.find((token) => token.type === type)?.alias ?? "FLOW";
    const flow = await flowRateStep(
      client,
      { action: "token", alias, type },
      { address, flowRate, isInstalled },
      options,
    );
    missing = [...(flow.step ? [flow.step] : []), ...missing.filter((step) => step.type !== type)];
    mayFix = flow.mayFix;
  }
  const isAllowed = (step: SetUpStep): boolean => governs && (mayFix || !("dollars" in step));
  const setUp = missing.filter(isAllowed);
  for (const step of setUp) checkAlias(step, tokens);
  const isFlow = ({ type }: { type: string }): boolean => type === flowType(client);
  const flowStep = setUp.filter((step) => step.action === "token").find(isFlow);
  const oracle = await checkOracle(client, { address, isInstalled, oracles, step: flowStep }, options);
  const paying = [
    ...tokens.filter(({ forNames }) => forNames),
    ...setUp.filter((step) => step.action === "token" && step.rate !== undefined),
  ].filter((token) => !(oracle?.isUnusable && isFlow(token)));
  return {
    setUp,
    leftToGovernance: missing.filter((step) => !isAllowed(step)),
    paysForNames: [...new Set(paying.map(({ alias }) => alias))].sort(),
    warnings: oracle === null ? [] : [oracle.warning],
  };
}

/** The tokens and catalog entries that a deployment starts with. */
function firstSteps(client: Client, { address, target, dollar }: Wanted): SetUpStep[] {
  const { contracts } = client;
  const onDevnet = target === "devnet";
  const type = dollar ?? (onDevnet ? typeIn(contracts, "DevUSD", "Vault") : undefined);
  const rate = onDevnet ? { address, path: "/public/devFlowRate", maxAge: { hours: 1 } } : undefined;
  const steps: SetUpStep[] = [];
  if (type !== undefined) steps.push({ action: "token", alias: DOLLAR_TOKEN, type, rate: "par" });
  steps.push({ action: "token", alias: "FLOW", type: flowType(client), rate });
  for (const alias of OWN_NFTS) {
    if (alias in contracts) steps.push({ action: "collection", alias, type: typeIn(contracts, alias, "NFT") });
  }
  return steps;
}

/** The step itself would fail only after the contracts were paid for. */
function checkAlias({ action, alias, type }: SetUpStep, tokens: Token[]): void {
  const holder = tokens.find((token) => action === "token" && token.alias === alias && token.type !== type);
  if (holder === undefined) return;
  const remedy = "Give that token another alias with admin.setToken first. Nothing was sent.";
  throw new FindKitError("ALIAS_TAKEN", `"${alias}" names ${holder.type}, so it cannot name ${type}. ${remedy}`);
}
