import type { Address } from "../../values/address";
import { hasCode } from "../../values/error";
import { asScript } from "../cadence/asScript";
import { cautiousFormOf } from "../cadence/cautious";
import type { Built } from "../cadence/source";
import type { Client, ReadOptions } from "../client";
import * as cadence from "../generated/jobs";
import type { Network } from "../networks";
import { isTransient } from "../node/http";
import { isTooLarge } from "../reading/batch";
import { query } from "../reading/query";
import { runScript } from "../reading/script";
import { authorizersOf } from "../signing/dapper";

/** Whether a transaction's body runs within so many compute units. It rejects if the body fails for another reason. */
export type Gauge = (built: Built, units: number) => Promise<boolean>;

const SCRIPT_UNITS = 100_000;
const WEIGHT_OF_A_UNIT = 65_536;

/** The accounts in which Flow keeps its weights. */
const PARAMETERS: Record<Network, string> = {
  mainnet: "0xf426ff57ee8f6110",
  testnet: "0x6997a2f2cf57b73a",
  emulator: "0xee82856bf20e2aa6",
};

// Flow's numbers for two operations that weigh far more than the time they take.
const AGGREGATE_SIGNATURES = 2032;
const STORAGE_USED = 2019;
const EMULATORS_AGGREGATE_WEIGHT = 325_309n;

const EMPTY: Built = { name: "empty", cadence: "transaction {\nprepare(signer: &Account) {}\n}", args: [] };
const NOTHING = { cadence: "access(all) fun main() {}", args: [] };
const OVERRUN = Symbol("overrun");

/**
 * A node does not say what a script cost, only whether it stayed within 100,000 units. So the gauge makes a dry run
 * that first uses up all but the units in question. Null on a chain with the emulator's light weights. The weights are
 * read each time, since a test can change them.
 */
export async function gaugeOf(client: Client, authorizers: Address[], options: ReadOptions): Promise<Gauge | null> {
  const args = { parameters: PARAMETERS[client.network], kinds: [AGGREGATE_SIGNATURES, STORAGE_USED] };
  const [coarse = 0n, fine = 0n] = await query(client, cadence.getWeights, args, options);
  if (coarse <= EMULATORS_AGGREGATE_WEIGHT || fine === 0n) return null;
  return async (built, units) => {
    const spare = BigInt(Math.ceil(SCRIPT_UNITS - units) * WEIGHT_OF_A_UNIT);
    // Cadence sets a constant before it calls `main`.
    const ballast = `
      access(all) let findkitBallast = (fun () {
        for step in InclusiveRange(1, ${spare / coarse}) { BLS.aggregateSignatures([]) }
        let storage = getAccount(${args.parameters}).storage
        for step in InclusiveRange(0, ${(spare % coarse) / fine}) { storage.used }
      })()`;
    return runs(client, built, authorizers, options, ballast);
  };
}

/** False on a node that allows a script less than Flow's default, where nothing would seem to fit. */
export function isSound(gauge: Gauge, units: number): Promise<boolean> {
  return gauge(EMPTY, units);
}

/** False if a dry run meets one of Flow's limits. `ballast` is Cadence to put after its script. */
export async function runs(
  client: Client,
  built: Built,
  authorizers: Address[],
  options: ReadOptions,
  ballast = "",
): Promise<boolean> {
  const accounts =
    authorizers.length > 1 ? authorizers : authorizers.flatMap((one) => authorizersOf(client, built, one));
  const run = ({ cadence, args }: Built, retries: number): Promise<unknown> =>
    runScript({ ...client, retries }, { cadence: asScript(cadence, accounts) + ballast, args }, options);
  try {
    await run(built, 0).catch(async (error: unknown) => {
      if (!isTransient(error)) throw error;
      if (!isUnexplained(error)) return run(built, client.retries);
      // If the node runs another script and then fails this one again, the script is the cause.
      await runScript(client, NOTHING, options);
      return run(built, 0).catch((again: unknown) => Promise.reject(isUnexplained(again) ? OVERRUN : again));
    });
    return true;
  } catch (error) {
    if (error === OVERRUN || isTooLarge(error)) return false;
    // A sponsor adds storage credit only once it is asked to sign, so the run tells nothing.
    if (hasCode(error, "RENT_UNPAID") && client.sponsor !== null) return true;
    // `send` gets past another's broken receiver, so it is that form which has to fit.
    const cautious = hasCode(error, "EXECUTION_FAILED") ? cautiousFormOf(built, client.contracts) : null;
    if (cautious === null) throw error;
    return runs(client, cautious, authorizers, options, ballast).catch(() => Promise.reject(error));
  }
}

/** How a node that runs scripts itself reports one that passed the compute or memory limit. */
function isUnexplained(error: unknown): boolean {
  return isTransient(error) && (error.cause as { status?: number } | undefined)?.status === 500;
}
