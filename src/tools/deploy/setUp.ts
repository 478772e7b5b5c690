import type { RateSource } from "../admin";
import type { Contracts } from "../client/networks";
import type { Target } from "./files";

export type SetUpStep =
  | { action: "token"; alias: string; type: string; rate?: "par" | RateSource }
  | { action: "collection"; alias: string; type: string };

const OWN_NFTS = ["DevNFT", "FindThoughtNFT", "NameVoucher", "FindForgeNFT", "FindPack"];

/** The tokens and catalog entries that a deployment starts with. */
export function setUpSteps(contracts: Contracts, target: Target, dollarToken: string | undefined): SetUpStep[] {
  const typeIn = (contract: string, name: string): string => `A.${contracts[contract]?.slice(2)}.${contract}.${name}`;
  const onDevnet = target === "devnet";
  const dollar = dollarToken ?? (onDevnet ? typeIn("DevUSD", "Vault") : undefined);
  const rate = onDevnet
    ? { address: contracts.DevFlowRate ?? "", path: "/public/devFlowRate", maxAge: { hours: 1 } }
    : undefined;
  const steps: SetUpStep[] = [];
  if (dollar !== undefined) steps.push({ action: "token", alias: "USD", type: dollar, rate: "par" });
  steps.push({ action: "token", alias: "FLOW", type: typeIn("FlowToken", "Vault"), rate });
  for (const alias of OWN_NFTS) {
    if (alias in contracts) steps.push({ action: "collection", alias, type: typeIn(alias, "NFT") });
  }
  return steps;
}
