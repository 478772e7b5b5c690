import type { Address } from "../../values/address";
import { fromUnits } from "../../values/amount";
import { FindKitError } from "../../values/error";
import {
  type Books,
  type BooksToRead,
  isSettled,
  type Ledger,
  type Outcome,
  type Payment,
  type PaymentKind,
} from "./ledger/ledger";

/** In FLOW, for one period. */
export const DEFAULT_BUDGETS = { account: "1", total: "50" };

/** A transaction this young is looked up whenever it matters. An older one was probably never sent. */
export const YOUNG_MS = 60_000;
/** Far longer than a signed transaction can wait to run. */
const REMEMBERED_MS = 86_400_000;
/** For one account in a period. Each is looked up on the node, and a tiny one takes next to nothing from a budget. */
const MOST_UNSETTLED = 16;

/** In units of FLOW, and milliseconds. */
export interface Limits {
  perAccount: bigint;
  total: bigint;
  period: number;
}

/** What the two budgets have left. An account that does not exist yet has spent nothing. */
export interface Left {
  own: bigint;
  shared: bigint;
  /** The smaller. */
  most: bigint;
  until: number;
}

export type Booking = Omit<Payment, "period" | "bookedAt" | "nextLook">;

export interface Cost {
  units: bigint;
  /** Whether it used up its sequence number. */
  ran: boolean;
  /** Only if it succeeded. */
  outcome?: Outcome;
}

export type OnSpend = (spend: { kind: PaymentKind; amount: string }) => void;

const NOTHING: Cost = { units: 0n, ran: false };

/** Limits what is spent in each period, in all and for each account. */
export class Budget {
  constructor(
    private readonly ledger: Ledger,
    private readonly limits: Limits,
    private readonly onSpend?: OnSpend,
  ) {}

  async left(account: Address | null, books: BooksToRead = this.ledger): Promise<Left> {
    const start = await this.startOfPeriod(books);
    const own = this.limits.perAccount - (start === null || account === null ? 0n : await books.spent(account));
    const shared = this.limits.total - (start === null ? 0n : await books.spent(null));
    return { own, shared, most: own < shared ? own : shared, until: (start ?? Date.now()) + this.limits.period };
  }

  check({ own, shared, until }: Left, units: bigint): void {
    const end = new Date(until).toISOString();
    if (units > own) {
      const message = `This could pass the ${fromUnits(this.limits.perAccount)} FLOW that one account gets until ${end}.`;
      throw new FindKitError("BUDGET_SPENT", message);
    }
    if (units > shared) throw new FindKitError("BUDGET_SPENT", `The sponsor's budget is spent until ${end}.`);
  }

  /** Checks both budgets and takes from them, in one step with `instead`, which may give a payment to use in its place. */
  book(booking: Booking, instead: (books: Books) => Promise<Payment | null>): Promise<Payment> {
    return this.ledger.change(async (books) => {
      const other = await instead(books);
      if (other !== null) return other;
      const units = BigInt(booking.units);
      this.check(await this.left(booking.account, books), units);
      const start = await this.startOfPeriod(books);
      await checkUnsettled(books, booking.account, start);
      const now = Date.now();
      if (start === null) await books.startPeriod(now, now - REMEMBERED_MS);
      const payment = { ...booking, period: start ?? now, bookedAt: now, nextLook: now + YOUNG_MS };
      await charge(books, payment, units);
      await books.put(payment);
      return payment;
    });
  }

  /** Puts the real cost in the place of what was booked, unless someone already has. */
  async settle(payment: Payment, cost: Cost): Promise<void> {
    const isFirst = await this.amend(payment, async (books, stored) => {
      await close(books, stored, cost);
      const losers = cost.ran ? await books.inTurn(stored.turn) : [];
      for (const loser of losers) if (!isSettled(loser)) await close(books, loser, NOTHING);
      return true;
    });
    if (!isFirst || cost.units === 0n) return;
    // A listener's fault must not make a payment look as if it had failed.
    const tell = async (): Promise<void> => this.onSpend?.({ kind: payment.kind, amount: fromUnits(cost.units) });
    tell().catch((error: unknown) => console.error("findkit: onSpend threw", error));
  }

  /** Gives back the booking of a transaction that will never run, if `isSure` holds for what is stored now. */
  async release(payment: Payment, isSure: (stored: Payment) => boolean = () => true): Promise<void> {
    await this.amend(payment, async (books, stored) => isSure(stored) && close(books, stored, NOTHING));
  }

  /** False if it has been settled or released since it was read. */
  async update(payment: Payment, changed: (stored: Payment) => Payment): Promise<boolean> {
    return (await this.amend(payment, (books, stored) => books.put(changed(stored)).then(() => true))) ?? false;
  }

  private amend<Result>(
    { key, ids }: Payment,
    work: (books: Books, stored: Payment) => Promise<Result>,
  ): Promise<Result | null> {
    return this.ledger.change(async (books) => {
      const stored = await books.payment(key);
      return stored === null || stored.ids[0] !== ids[0] || isSettled(stored) ? null : work(books, stored);
    });
  }

  /** Null if the last one is over. The next payment starts another. */
  private async startOfPeriod(books: BooksToRead): Promise<number | null> {
    const start = await books.periodStart();
    return start !== null && Date.now() < start + this.limits.period ? start : null;
  }
}

async function checkUnsettled(books: BooksToRead, account: Address | null, start: number | null): Promise<void> {
  const unsettled = account === null ? [] : await books.unsettledOf(account);
  if (unsettled.filter(({ period }) => period === start).length < MOST_UNSETTLED) return;
  const message = `${account} has ${MOST_UNSETTLED} sponsored transactions that have not run. Send them, or let them expire.`;
  throw new FindKitError("BUDGET_SPENT", message);
}

async function close(books: Books, payment: Payment, { units, outcome }: Cost): Promise<void> {
  if (payment.period === (await books.periodStart())) {
    await charge(books, payment, units - BigInt(payment.units));
    // A new account starts with what has been spent to create it.
    if (outcome?.created !== undefined) await books.add(outcome.created, units);
  }
  // What the sponsor failed to do can be asked for again.
  if (payment.own !== undefined && outcome === undefined) return books.remove(payment.key);
  return books.put({ ...payment, units: String(units), nextLook: null, own: undefined, outcome });
}

async function charge(books: Books, { account }: Payment, units: bigint): Promise<void> {
  await books.add(null, units);
  if (account !== null) await books.add(account, units);
}
