import type { Client, ReadOptions } from "../../client/client";
import type { Contracts } from "../../client/networks";
import { isScriptFailure } from "../../client/reading/isolate";
import { query } from "../../client/reading/query";
import * as cadence from "../../generated/deploy";
import type { Address } from "../../values/address";
import { toUnits } from "../../values/amount";
import { FindKitError } from "../../values/error";
import { toSeconds } from "../../values/time";
import { type OracleName, ORACLES } from "./oracles";
import type { TokenStep } from "./steps";

// The bounds that `FTRegistry` puts on a rate. They are repeated here since a first deploy has no registry to ask.
const MOST_FEE = "0.05";
const MOST_SECONDS_AHEAD = 60;

interface Pricing {
  address: Address;
  isInstalled: boolean;
  /** The oracles that the account's adapters import, once the plan is applied. */
  oracles: Contracts;
  /** What the plan does to FLOW's terms, if anything. */
  step: TokenStep | undefined;
}

interface Terms {
  feed: Address | null;
  /** In seconds. */
  maxAge: number;
  /** By the account's `Clock`, which a devnet can move. */
  now: bigint | undefined;
}

/** Reads the oracle that will price FLOW. Null if there is none, or its price is good. */
export async function checkOracle(
  client: Client,
  pricing: Pricing,
  options: ReadOptions,
): Promise<{ warning: string; isUnusable: boolean } | null> {
  const reader = { ...client, contracts: { ...client.contracts, ...pricing.oracles } };
  for (const name of Object.keys(ORACLES) as OracleName[]) {
    const { contract, path } = ORACLES[name];
    const terms = contract in pricing.oracles ? await termsOf(client, path, pricing, options) : null;
    if (terms === null) continue;
    const oracle = `${contract} at ${pricing.oracles[contract]}`;
    let fault: string | null;
    try {
      fault = await (name === "band" ? bandFault : incrementFault)(reader, terms, options);
    } catch (error) {
      if (!(error instanceof FindKitError) || error.code === "ABORTED") throw error;
      // The node's fault says nothing of the price.
      if (!isScriptFailure(error)) {
        return { warning: `FLOW's price from ${oracle} could not be checked: ${error.message}`, isUnusable: false };
      }
      fault = `gives no price for it (${error.message})`;
    }
    if (fault === null) return null;
    const remedy = "Check the oracle, or choose another flowRate (--flow-rate).";
    return { warning: `No name can be sold for FLOW now, since ${oracle} ${fault}. ${remedy}`, isUnusable: true };
  }
  return null;
}

/** Null unless the source at `path` prices FLOW once the plan is applied. */
async function termsOf(
  client: Client,
  path: string,
  { address, isInstalled, step }: Pricing,
  options: ReadOptions,
): Promise<Terms | null> {
  const planned = typeof step?.rate === "object" && step.rate.path === path ? step.rate : undefined;
  if (step !== undefined && planned === undefined) return null;
  const args = { address, path: path.replace("/public/", "") };
  const current = isInstalled ? await query(client, cadence.getFlowRate, args, options) : undefined;
  if (planned) return { feed: step?.feed ?? null, maxAge: Number(toSeconds(planned.maxAge)), now: current?.now };
  return current?.inUse ? { feed: current.feed, maxAge: Number(current.maxAge), now: current.now } : null;
}

async function bandFault(client: Client, terms: Terms, options: ReadOptions): Promise<string | null> {
  const { dollars, fee, published, now } = await query(client, cadence.getBandPrice, {}, options);
  if (toUnits(fee) > toUnits(MOST_FEE)) return `asks ${fee} FLOW a read, and may take ${MOST_FEE}`;
  const age = Number((terms.now ?? now) - published);
  return priceFault({ dollars, age, mostAhead: MOST_SECONDS_AHEAD, unit: "seconds" }, terms);
}

async function incrementFault(client: Client, terms: Terms, options: ReadOptions): Promise<string | null> {
  if (terms.feed === null) return "has no feed chosen";
  const price = await query(client, cadence.getIncrementPrice, { feed: terms.feed }, options);
  return priceFault({ ...price, mostAhead: 0, unit: "blocks" }, terms);
}

function priceFault(
  { dollars, age, mostAhead, unit }: { dollars: string; age: number; mostAhead: number; unit: string },
  { maxAge }: Terms,
): string | null {
  if (toUnits(dollars) === 0n) return "gives a price of zero";
  if (-age > mostAhead) return "dates its price in the future";
  return age > maxAge ? `has a stale price: it is ${age} ${unit} old, and the limit is ${maxAge}` : null;
}
