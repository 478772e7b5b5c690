import type { RestTransaction } from "../../../client/sending/deliver";
import type { Address } from "../../../values/address";

export type PaymentKind = "signature" | "topUp" | "account";

/** What a sealed transaction of the sponsor's own did. */
export interface Outcome {
  blockId: string;
  /** The account that it made. */
  created?: Address;
}

/** Something that the sponsor pays for once, as plain JSON. Amounts are in units of FLOW, and times in milliseconds. */
export interface Payment {
  /** The same for every request for the same thing. */
  key: string;
  kind: PaymentKind;
  /** Whose budget it counts against. */
  account: Address | null;
  /** Its proposer, key and sequence number. Only one transaction is ever charged for a turn. */
  turn: string;
  /** The transactions of which one may run. A user who signs the same payload again makes another. */
  ids: [string, ...string[]];
  /** The most that it can cost, and once it is settled what it did cost. */
  units: string;
  /** The start of the period that it counts in. */
  period: number;
  bookedAt: number;
  /** When to ask the node about it, if nothing needs the answer sooner. Null once it is settled. */
  nextLook: number | null;
  /** The signatures given, by the hash of what each signs. */
  signatures?: Record<string, string>;
  /** For a user's transaction: what shows when it can no longer run. */
  validity?: RestTransaction;
  /** A transaction of the sponsor's own. It is stored before it is posted, so that anyone can finish it. */
  own?: {
    body: RestTransaction;
    /** What it costs beside its fee, if it succeeds. */
    outlay: string;
    /** Whether a request other than its first may have posted it. */
    isShared?: boolean;
  };
  outcome?: Outcome;
}

export interface BooksToRead {
  /** Null before the first payment. */
  periodStart(): Promise<number | null>;
  /** Since that start, by one account or, for null, by all. */
  spent(account: Address | null): Promise<bigint>;
  payment(key: string): Promise<Payment | null>;
  inTurn(turn: string): Promise<Payment[]>;
  unsettledOf(account: Address): Promise<Payment[]>;
  /** Those with a `nextLook` up to `time`, earliest first. */
  dueBy(time: number, most?: number): Promise<Payment[]>;
}

export interface Books extends BooksToRead {
  /** Clears what was spent, and forgets the signatures and top-ups that were booked before `forgetBefore`. */
  startPeriod(start: number, forgetBefore: number): Promise<void>;
  add(account: Address | null, units: bigint): Promise<void>;
  put(payment: Payment): Promise<void>;
  remove(key: string): Promise<void>;
}

/** Where one sponsor's spending is kept. */
export interface Ledger extends BooksToRead {
  /**
   * One change at a time, among all who share the ledger. `work` must wait for nothing but the books, and must not throw
   * after it has written.
   */
  change<Result>(work: (books: Books) => Promise<Result>): Promise<Result>;
}

export function isSettled({ nextLook }: Payment): boolean {
  return nextLook === null;
}
