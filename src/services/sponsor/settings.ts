import type { Network } from "../../client/networks";
import type { Funds } from "../../client/fees/funds";
import type { KeySigner } from "../../client/signer";
import { type Amount, fromUnits, toUnits } from "../../values/amount";
import { checkComputeLimit, MAX_COMPUTE } from "../../values/compute";
import { invalid } from "../../values/error";
import { type Duration, toSeconds } from "../../values/time";
import type { Database } from "../indexer/database/database";
import { DEFAULT_BUDGETS, type Limits, type OnSpend } from "./budget";
import { OWN_COMPUTE } from "./ownPayments";

/** Amounts are in FLOW. */
export interface SponsorOptions {
  /** Use an account that does nothing else, and holds no more than you can lose. */
  signer: KeySigner;
  /** For one account in a period. Default "1". */
  accountBudget?: Amount;
  /** For everyone in a period. Default "50". */
  totalBudget?: Amount;
  /** Default a day. */
  period?: Duration;
  /** The most compute units that one transaction may use. Default 9,999. */
  computeLimit?: number;
  /** What a new account gets above its minimum balance. Default "0". */
  accountFunding?: Amount;
  /** Keeps the budgets and what has been paid for. Without one they last as long as the process. */
  database?: Database;
  /** Hears of each payment once, when its real cost is known. */
  onSpend?: OnSpend;
  /** Hears at the start what it cannot pay for at today's fees. By default that goes to stderr. */
  onWarning?: (message: string) => void;
}

export interface Settings extends Limits {
  computeLimit: number;
  funding: bigint;
}

/** A storage credit of 50 kB. */
export const CREDIT = "0.0005";
/** With less, an ordinary write would fail at the sponsor's cost. It is better refused. */
export const LEAST_OFFER = 1000;
/** About what a transfer of FLOW takes on mainnet's weights. */
const SMALLEST_WRITE = 100;
const LONGEST_PERIOD_YEARS = 100_000;

export function parseSettings(options: SponsorOptions, network: Network): Settings {
  const { computeLimit = MAX_COMPUTE } = options;
  checkComputeLimit(computeLimit);
  const ofEmpty = network === "emulator" ? 4 : 27;
  if (computeLimit <= ofEmpty) {
    throw invalid(`computeLimit is ${computeLimit}, but even an empty transaction takes ${ofEmpty} compute units.`);
  }
  const seconds = toSeconds(options.period ?? { days: 1 });
  if (seconds === 0) throw invalid("period is under a second, so the budgets would be renewed for every request.");
  if (seconds > toSeconds({ days: LONGEST_PERIOD_YEARS * 365 })) {
    throw invalid(`period is over ${LONGEST_PERIOD_YEARS} years.`);
  }
  const perAccount = toUnits(options.accountBudget ?? DEFAULT_BUDGETS.account);
  if (perAccount === 0n) throw invalid("accountBudget (--account-budget) is 0, so nothing could be paid for.");
  const total = toUnits(options.totalBudget ?? DEFAULT_BUDGETS.total);
  if (total === 0n) throw invalid("totalBudget (--total-budget) is 0, so nothing could be paid for.");
  return { perAccount, total, period: seconds * 1000, computeLimit, funding: toUnits(options.accountFunding ?? "0") };
}

/** What a new account costs beside the fee. */
export function outlayOfAccount({ funding }: Settings, funds: Funds): bigint {
  return funds.minimumBalance + funding + toUnits(CREDIT);
}

/** Refuses what can never work, and returns warnings. It judges by the usual fees, so that a surge stops no restart. */
export function checkAgainstFees(settings: Settings, funds: Funds): string[] {
  const { perAccount, total, computeLimit, funding } = settings;
  const flow = (units: bigint): string => `${fromUnits(units)} FLOW`;
  const named = {
    total: `totalBudget (--total-budget) is ${flow(total)}`,
    perAccount: `accountBudget (--account-budget) is ${flow(perAccount)}`,
  };
  const smallest = funds.usualFeeOf(Math.min(computeLimit, SMALLEST_WRITE));
  if (total < smallest) throw invalid(`${named.total}, but the smallest write costs ${flow(smallest)}.`);

  const [tighter, most] = perAccount <= total ? [named.perAccount, perAccount] : [named.total, total];
  const warnings: string[] = [];
  const account = outlayOfAccount(settings, funds) + funds.usualFeeOf(OWN_COMPUTE);
  if (most < account) {
    const problem = `${tighter}, but a new account is booked at ${flow(account)}`;
    if (funding > 0n) throw invalid(`${problem}, with its accountFunding (--account-funding) of ${flow(funding)}.`);
    warnings.push(`${problem}, so none can be made.`);
  }
  const write = funds.usualFeeOf(Math.min(computeLimit, LEAST_OFFER));
  if (most < write)
    warnings.push(`${tighter}, but a kit's write is booked at ${flow(write)} or more, so each is refused.`);
  const needed = funds.reserveFor(funds.storageUsed) + funds.usualFeeOf(computeLimit);
  if (funds.balance < needed) {
    warnings.push(`The sponsor's account has ${flow(funds.balance)}, and needs ${flow(needed)} to pay for a write.`);
  }
  return warnings;
}
