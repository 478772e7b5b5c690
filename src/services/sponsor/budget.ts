import { fromUnits } from "../../values/amount";
import { FindKitError } from "../../values/error";

/** In FLOW, for one period. */
export const DEFAULT_BUDGETS = { account: "1", total: "50" };

/** FLOW that is taken from the budgets until the real cost is known. */
export interface Booking {
  account: string | null;
  /** Its period is over, and its cost no longer counts. */
  isStale(): boolean;
  /** Puts the real cost in the place of what was booked. */
  settle(units: bigint): void;
}

interface Period {
  end: number;
  total: bigint;
  byAccount: Map<string, bigint>;
}

/** Limits what is spent in each period, in all and for each account. It is kept in memory. */
export class Budget {
  private period: Period = { end: 0, total: 0n, byAccount: new Map() };

  /** In units of FLOW, and milliseconds. */
  constructor(private readonly limits: { perAccount: bigint; total: bigint; period: number }) {}

  /** The smaller of what the two budgets have left. An account that does not exist yet has spent nothing. */
  leftFor(account: string | null): bigint {
    const { own, shared } = this.left(account);
    return own < shared ? own : shared;
  }

  spending(): { spent: string; budget: string } {
    return { spent: fromUnits(this.current().total), budget: fromUnits(this.limits.total) };
  }

  /** Whether other accounts' bookings are what limits this one. */
  isCrowded(account: string | null): boolean {
    const { own, shared } = this.left(account);
    return shared < own;
  }

  check(account: string | null, units: bigint): void {
    const { own, shared } = this.left(account);
    const until = new Date(this.period.end).toISOString();
    if (units > own) {
      const message = `This could pass the ${fromUnits(this.limits.perAccount)} FLOW that one account gets until ${until}.`;
      throw new FindKitError("BUDGET_SPENT", message);
    }
    if (units > shared) throw new FindKitError("BUDGET_SPENT", `The sponsor's budget is spent until ${until}.`);
  }

  /** Takes from both budgets. Call `check` first, with no wait between. */
  book(account: string | null, units: bigint): Booking {
    const period = this.current();
    let booked = 0n;
    const settle = (cost: bigint): void => {
      period.total += cost - booked;
      if (account !== null) add(period, account, cost - booked);
      booked = cost;
    };
    settle(units);
    return { account, settle, isStale: () => this.current() !== period };
  }

  /** Puts on a new account what has been spent to create it. */
  assign(account: string, units: bigint): void {
    add(this.current(), account, units);
  }

  private left(account: string | null): { own: bigint; shared: bigint } {
    const { total, byAccount } = this.current();
    const spent = account === null ? 0n : (byAccount.get(account) ?? 0n);
    return { own: this.limits.perAccount - spent, shared: this.limits.total - total };
  }

  private current(): Period {
    if (Date.now() >= this.period.end) {
      this.period = { end: Date.now() + this.limits.period, total: 0n, byAccount: new Map() };
    }
    return this.period;
  }
}

function add({ byAccount }: Period, account: string, units: bigint): void {
  byAccount.set(account, (byAccount.get(account) ?? 0n) + units);
}
