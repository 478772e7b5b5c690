import type { Address } from "../../values/address";
import { fromUnits } from "../../values/amount";
import { MAX_COMPUTE } from "../../values/compute";
import { FindKitError } from "../../values/error";
import { needsDapper } from "../cadence/dapper";
import type { Client, ReadOptions } from "../client";
import { unlessAborted } from "../node/abort";
import { type Funds, fundsOf, type Holdings } from "./funds";
import { gaugeOf, isSound } from "./gauge";
import { watchHolds } from "./holds";
import { type Intent, rehearse, statedAmounts } from "./rehearsal";

/** The compute limit of one transaction, and the payer's FLOW that is set aside for it. */
export interface Allowance {
  computeLimit: number;
  /** The error for running out of a limit that is below Flow's for want of FLOW, or else null. */
  exhausted: ((error: FindKitError) => FindKitError) | null;
  /** Call it when the transaction is over. */
  release(): void;
}

/** On mainnet's weights a plain transfer of FLOW takes 89 units, so a write with fewer would only lose its fee. */
const FEWEST_UNITS = 100;
/** Covers the storage that a write may add or rent beyond the amounts that it states: 1 FLOW. */
const UNSTATED_COSTS = 100_000_000n;
/** The real run stores a few bytes that a rehearsal does not, and sees a later block. */
const SPARE_BYTES = 2_000n;

/**
 * Flow wants the payer to hold the fee of the whole limit after the transaction has run, beside its storage reserve.
 * So a payer with plenty asks for Flow's limit, and any other for what it will have left.
 */
export async function allow(client: Client, intent: Intent, options: ReadOptions): Promise<Allowance> {
  // What Dapper's account spends is never FLOW.
  const spenders = intent.authorizers.slice(needsDapper(intent.built) ? 1 : 0);
  const stated = spenders.includes(intent.payer) ? statedAmounts(intent.built.args) : null;
  for (;;) {
    const holds = watchHolds(client, intent.payer);
    const funds = await fundsOf(client, intent.payer, options);
    const spareOf = ({ balance, storageUsed }: Holdings): bigint => balance - funds.reserveFor(storageUsed);
    const maxFee = funds.feeOf(MAX_COMPUTE);
    const full = { computeLimit: MAX_COMPUTE, exhausted: null };
    if (maxFee === 0n) return { ...full, release: () => undefined };
    if (spareOf(funds) - holds.total() >= (stated ?? 0n) + maxFee + UNSTATED_COSTS) {
      return { ...full, release: holds.add((stated ?? 0n) + maxFee) };
    }

    const outcome = stated === null ? funds : await rehearse(client, intent, options);
    // One that a contract refuses is sent all the same, since it will run in a later block than its rehearsal.
    const after = outcome === null || outcome instanceof FindKitError ? guess(funds, intent, stated ?? 0n) : outcome;
    const left = spareOf({ ...after, storageUsed: after.storageUsed + SPARE_BYTES });
    const spent = spareOf(funds) > left ? spareOf(funds) - left : 0n;
    // Before it runs anything, Flow also wants the reserve as it is now.
    const solvent = spareOf(funds) >= 0n;
    if (solvent && left - holds.total() >= maxFee) return { ...full, release: holds.add(spent + maxFee) };
    if (holds.any()) {
      await unlessAborted(holds.nextRelease(), options.signal);
      continue;
    }

    const computeLimit = solvent ? funds.unitsFor(left) : 0;
    const topUp = maxFee - (left < spareOf(funds) ? left : spareOf(funds));
    if (computeLimit < FEWEST_UNITS) {
      throw outcome instanceof FindKitError ? outcome : tooPoor(intent.payer, funds, after, topUp);
    }
    const fee = funds.feeOf(computeLimit);
    const exhausted = ({ transactionId, cause }: FindKitError): FindKitError =>
      new FindKitError(
        "FEE_UNPAID",
        `${intent.payer} could pay for ${computeLimit} compute units, and this needs more. ${advice(topUp + fee)}`,
        { transactionId: transactionId ?? undefined, cause },
      );
    const release = holds.add(spent + fee);
    const verdict = await measure(client, intent, computeLimit, options);
    if (verdict === "mayFit") return { computeLimit, exhausted, release };
    release();
    if (verdict === "neverFits") {
      throw new FindKitError("COMPUTE_LIMIT", `This needs more than ${MAX_COMPUTE} compute units. Nothing was sent.`);
    }
    const problem = `${intent.payer} can pay for ${computeLimit} compute units, and this needs more. Nothing was sent.`;
    throw new FindKitError("FEE_UNPAID", `${problem} ${advice(topUp)}`);
  }
}

/** Running out of a lowered limit would cost the payer all it has left, so that is found out first if it can be. */
async function measure(
  client: Client,
  { built, authorizers }: Intent,
  units: number,
  options: ReadOptions,
): Promise<"mayFit" | "needsMore" | "neverFits"> {
  try {
    const gauge = await gaugeOf(client, authorizers, options);
    if (gauge === null || (await gauge(built, units))) return "mayFit";
    if (await gauge(built, MAX_COMPUTE)) return "needsMore";
    return (await isSound(gauge, units)) ? "neverFits" : "mayFit";
  } catch {
    // A script cannot do all that a transaction can. After an abort, sending stops at its next step.
    return "mayFit";
  }
}

/** With no rehearsal to go by: it stores its arguments, and spends what it states and a fifth of the rest. */
function guess(funds: Funds, { built }: Intent, stated: bigint): Holdings {
  const storageUsed = funds.storageUsed + BigInt(JSON.stringify(built.args).length);
  const reserve = funds.reserveFor(storageUsed + SPARE_BYTES);
  // Not every stated amount is FLOW to be spent, so a guess never refuses a write.
  for (const spent of [stated, 0n]) {
    const left = ((funds.balance - spent - reserve) * 4n) / 5n;
    if (funds.unitsFor(left) >= FEWEST_UNITS) return { balance: reserve + left, storageUsed };
  }
  return funds;
}

function tooPoor(payer: Address, funds: Funds, { storageUsed }: Holdings, topUp: bigint): FindKitError {
  if (funds.reserveFor(storageUsed) > funds.minimumBalance) {
    const message = `${payer} would use ${storageUsed} bytes, and cannot hold those and pay a fee. Nothing was sent.`;
    return new FindKitError("STORAGE_FULL", `${message} ${advice(topUp)}`);
  }
  return new FindKitError("FEE_UNPAID", `${payer} would have too little for a fee. Nothing was sent. ${advice(topUp)}`);
}

function advice(topUp: bigint): string {
  return `Send it ${fromUnits(topUp)} FLOW, which covers the largest fee. Only what is used is charged.`;
}
