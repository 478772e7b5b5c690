import { fromUnits } from "../../values/amount";
import { FindKitError } from "../../values/error";

/** Limits what is spent in each period, in all and for each account. It is kept in memory. */
export class Budget {
  private periodStart = 0;
  private total = 0n;
  private readonly byAccount = new Map<string, bigint>();

  /** In units of FLOW, and milliseconds. */
  constructor(private readonly limits: { perAccount: bigint; total: bigint; period: number }) {}

  /** Takes from both budgets at once, or from neither. An account that does not exist yet has none of its own. */
  spend(account: string | null, units: bigint): void {
    const { perAccount, total, period } = this.limits;
    if (Date.now() >= this.periodStart + period) {
      this.periodStart = Date.now();
      this.total = 0n;
      this.byAccount.clear();
    }
    const own = (account === null ? 0n : (this.byAccount.get(account) ?? 0n)) + units;
    const until = new Date(this.periodStart + period).toISOString();
    if (own > perAccount) {
      throw new FindKitError(
        "BUDGET_SPENT",
        `This would pass the ${fromUnits(perAccount)} FLOW that one account gets until ${until}.`,
      );
    }
    if (this.total + units > total)
      throw new FindKitError("BUDGET_SPENT", `The sponsor's budget is spent until ${until}.`);
    this.total += units;
    if (account !== null) this.byAccount.set(account, own);
  }

  /** Puts on a new account what has been spent to create it. */
  assign(account: string, units: bigint): void {
    this.byAccount.set(account, (this.byAccount.get(account) ?? 0n) + units);
  }
}
