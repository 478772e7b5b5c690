import type { Client, ReadOptions } from "../../client/client";
import type { Network } from "../../client/networks";
import { query } from "../../client/reading/query";
import * as cadence from "../../generated/deploy";
import { type Address, parseAddress } from "../../values/address";
import { type Amount, parseAmount } from "../../values/amount";
import { FindKitError, quote } from "../../values/error";
import { INCREMENT_FEEDS, isOracle, type OracleName, ORACLES } from "./oracles";
import type { TokenStep } from "./steps";

export interface FlowRateOptions {
  /**
   * How names are priced in FLOW: "band", "increment", or a fixed number of dollars a FLOW, such as "0.5".
   * Without it FLOW keeps the terms that it has, and a new install on mainnet or testnet takes "band".
   */
  flowRate?: OracleName | (Amount & {});
  /** The account of the chosen oracle's contract. By default the one in use, or the network's. */
  oracleAddress?: string;
  /** The account of Increment's FLOW/USD feed. By default the one in use, or the network's. */
  oracleFeed?: string;
}

const ORACLE_MAX_AGE = { hours: 1 };
/** The longest that a token's terms can state, as `admin.setFlowRate` sets it. */
const FIXED_MAX_AGE = { seconds: 2 ** 32 - 1 };

/** An oracle's name or an amount. Undefined leaves FLOW as it is, or without a rate. */
export function chooseFlowRate(
  network: Network,
  options: FlowRateOptions,
  { hasFlow, hasSources }: { hasFlow: boolean; hasSources: boolean },
): string | undefined {
  const takesDefault = network !== "emulator" && hasSources && !hasFlow;
  const { flowRate = takesDefault ? "band" : undefined, oracleAddress, oracleFeed } = options;
  if (flowRate !== undefined && !hasSources) {
    throw new FindKitError("DEPLOY_REFUSED", "That release has no rate sources for FLOW. Leave flowRate out.");
  }
  if (oracleAddress !== undefined && !isOracle(flowRate)) {
    throw new FindKitError("INVALID_ARGUMENT", 'oracleAddress needs a flowRate of "band" or "increment".');
  }
  if (oracleFeed !== undefined && flowRate !== "increment") {
    throw new FindKitError("INVALID_ARGUMENT", 'oracleFeed needs a flowRate of "increment".');
  }
  if (flowRate === undefined || isOracle(flowRate)) return flowRate;
  const dollars = typeof flowRate !== "string" || /\d/.test(flowRate) ? parseAmount(flowRate) : "0";
  if (dollars !== "0") return dollars;
  const remedy = 'Give "band", "increment", or the dollars that a FLOW is worth, above zero.';
  throw new FindKitError("INVALID_ARGUMENT", `flowRate is ${quote(flowRate)}. ${remedy}`);
}

/** The step that gives FLOW the chosen rate, or null if it has it. `mayFix` is whether the account is a treasurer. */
export async function flowRateStep(
  client: Client,
  flow: TokenStep,
  { address, flowRate, isInstalled }: { address: Address; flowRate: string; isInstalled: boolean },
  options: FlowRateOptions & ReadOptions,
): Promise<{ step: TokenStep | null; mayFix: boolean }> {
  const path = isOracle(flowRate) ? ORACLES[flowRate].path : "/public/findFixedRate";
  const now = isInstalled
    ? await query(client, cadence.getFlowRate, { address, path: path.replace("/public/", "") }, options)
    : { inUse: false, fixed: null, feed: null, treasures: true };
  const step: TokenStep = isOracle(flowRate)
    ? { ...flow, rate: { address, path, maxAge: ORACLE_MAX_AGE } }
    : { ...flow, rate: { address, path, maxAge: FIXED_MAX_AGE }, dollars: flowRate };
  if (flowRate === "increment") step.feed = feedOf(client.network, options.oracleFeed ?? now.feed);
  const isSet = now.inUse && now.fixed === (step.dollars ?? null) && now.feed === (step.feed ?? now.feed);
  return { step: isSet ? null : step, mayFix: now.treasures };
}

function feedOf(network: Network, given: string | null): Address {
  const feed = given ?? INCREMENT_FEEDS[network];
  if (feed !== undefined) return parseAddress(feed);
  const message = `Increment has no known feed on the ${network}. Give one as oracleFeed (--oracle-feed).`;
  throw new FindKitError("DEPLOY_REFUSED", message);
}
