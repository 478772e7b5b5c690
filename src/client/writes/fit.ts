import type { Address } from "../../values/address";
import { checkComputeLimit, MAX_COMPUTE } from "../../values/compute";
import { FindKitError, hasCode } from "../../values/error";
import type { Built } from "../cadence/source";
import type { Client } from "../client";
import { type Gauge, gaugeOf, isSound } from "../fees/gauge";
import { isSponsored, offerTo } from "../fees/sponsoredPayer";
import type { SendOptions } from "../sending/send";
import { signerAddress } from "../signing/users";

/** The estimate for an item that runs an NFT's or a token's own code, which can cost anything. */
export const FOREIGN_UNITS = 5000;

/** What a write takes beside its items, at most. */
const BASE_UNITS = 500;
/** A script is not charged for events, and the state can change before the transaction runs. */
const USABLE = 0.95;

/** Sizes the transactions of one call. */
export interface Fitter {
  /** The compute units that a transaction may use. */
  readonly limit: number;
  /** Whether it is what is left of a sponsor's budget that sets the limit. */
  readonly limitedByBudget: boolean;
  /** The largest count up to `most` whose transaction fits, or 0. Unless `exact`, it may be an eighth short. */
  howMany(most: number, build: (count: number) => Built, exact?: boolean): Promise<number>;
}

/**
 * Null where there is nothing to find out: `count` items of at most `unitsEach` surely fit, which takes no request, or
 * the chain has the emulator's light weights.
 */
export async function fitterFor(
  client: Client,
  count: number,
  unitsEach: number,
  options: SendOptions,
): Promise<Fitter | null> {
  if (count <= 1) return null;
  const { limit, limitedByBudget } = await limitOf(client, options);
  if (BASE_UNITS + count * unitsEach <= limit) return null;
  const account = await knownSigner(client);
  const gauge = account && (await gaugeOf(client, [account], options));
  if (gauge === null) return null;
  let isFresh = true;
  const fitter = {
    limit,
    limitedByBudget,
    async howMany(most: number, build: (count: number) => Built, exact = false): Promise<number> {
      // A sponsor offers less as the call's earlier transactions use up the budget.
      if (!isFresh) Object.assign(fitter, await limitOf(client, options));
      isFresh = false;
      return search(gauge, fitter.limit, most, build, exact);
    },
  };
  return fitter;
}

/** The count to try after a transaction of `count` items has used `computation`. */
export function nextCount({ limit }: Fitter, count: number, computation: number): number {
  return Math.max(count, Math.floor((count * limit * USABLE * USABLE) / Math.max(computation, 1)));
}

export function doesNotFit(noun: string, fits: number, { limit, limitedByBudget }: Fitter): FindKitError {
  const advice = fits === 0 ? "Not even the first fits." : `The first ${fits} fit: ask for at most that many a call.`;
  const whose = limitedByBudget ? "the sponsor's remaining" : "a transaction's";
  const message = `The ${noun} need more than ${whose} ${limit} compute units. ${advice}`;
  return new FindKitError(limitedByBudget ? "BUDGET_SPENT" : "COMPUTE_LIMIT", `${message} No fee was paid for them.`, {
    fits,
  });
}

async function limitOf(client: Client, options: SendOptions): Promise<Pick<Fitter, "limit" | "limitedByBudget">> {
  checkComputeLimit(options.computeLimit);
  const asked = options.computeLimit ?? MAX_COMPUTE;
  if (!isSponsored(client, options)) return { limit: asked, limitedByBudget: false };
  const { computeLimit, limitedByBudget = false } = await offerTo(client, await knownSigner(client), options);
  return { limit: Math.min(asked, computeLimit), limitedByBudget: limitedByBudget && computeLimit < asked };
}

/** Null for an authorization function that names its account only once it is shown a transaction. */
export function knownSigner(client: Client): Promise<Address | null> {
  return signerAddress(client).catch((error: unknown) => {
    if (client.signer !== null && hasCode(error, "SIGNER_REQUIRED")) return null;
    throw error;
  });
}

async function search(
  gauge: Gauge,
  limit: number,
  most: number,
  build: (count: number) => Built,
  exact: boolean,
): Promise<number> {
  const room = limit * USABLE;
  if (await gauge(build(most), room)) return most;
  let [fits, fails] = [0, most];
  while (fails - fits > (exact ? 1 : Math.max(1, fits / 8))) {
    const count = (fits + fails) >> 1;
    if (await gauge(build(count), room)) fits = count;
    else fails = count;
  }
  if (fits > 0) return fits;
  // One item cannot be made smaller, so it gets the margin too.
  if (await gauge(build(1), limit)) return 1;
  return (await isSound(gauge, MAX_COMPUTE * USABLE)) ? 0 : most;
}
