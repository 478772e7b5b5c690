import type { Client } from "../../client/client";
import { request } from "../../client/node/http";
import { costOf } from "../../client/sending/receipt";
import type { RestResult } from "../../client/sending/wait";
import { toUnits } from "../../values/amount";
import type { Booking } from "./budget";

interface Terms {
  /** What the transaction costs beside its fee, if it succeeds. */
  outlay?: bigint;
  /** Its proposer, key and sequence number. Only one transaction is ever charged for a turn. */
  turn?: string;
}

interface Awaited extends Terms {
  booking: Booking;
  since: number;
  /** As the node last gave it. */
  status?: string;
  nextLook: number;
}

/** A transaction this young is looked up whenever it matters. An older one was probably never sent. */
const YOUNG_MS = 60_000;
const POSTED_WITHIN_MS = 3_000;
const IN_FLIGHT = ["Pending", "Finalized", "Executed"];
const OTHERS_A_REQUEST = 2;

/**
 * Transactions that are booked at their largest fee, until the chain shows the real one. The node is asked only when a
 * request needs the answer, so an idle sponsor does nothing.
 */
export class AwaitedFees {
  private readonly byId = new Map<string, Awaited>();
  private readonly beingSigned = new Set<Booking>();
  private readonly paidTurns = new Map<string, Booking>();
  private sweep: Promise<void> | null = null;

  constructor(private readonly client: Client) {}

  /** For a booking that has no transaction id yet. Call the result once it has one, or never will. */
  whileSigning(booking: Booking): () => void {
    this.beingSigned.add(booking);
    return () => this.beingSigned.delete(booking);
  }

  /** Whether one of the account's bookings is likely to be settled within seconds. */
  isUnderWay(account: string): boolean {
    const isSoon = ({ since, status = "" }: Awaited): boolean =>
      status !== "Sealed" && Date.now() - since < (IN_FLIGHT.includes(status) ? YOUNG_MS : POSTED_WITHIN_MS);
    const soon = [...this.byId.values()].filter(isSoon).map(({ booking }) => booking);
    return [...this.beingSigned, ...soon].some((booking) => booking.account === account);
  }

  expect(transactionId: string, booking: Booking, terms: Terms): void {
    // The same signed bytes run only once, and the first booking covers that.
    if (this.byId.get(transactionId)?.booking.isStale() === false) return booking.settle(0n);
    this.byId.set(transactionId, { ...terms, booking, since: Date.now(), nextLook: 0 });
  }

  /** Settles an account's own, and a few old ones too, so that no request is left with them all. */
  settle(account: string | null): Promise<void> {
    let others = OTHERS_A_REQUEST;
    const isOld = ({ since }: Awaited): boolean => Date.now() - since > YOUNG_MS;
    return this.settleWhere((each) => each.booking.account === account || (isOld(each) && others-- > 0));
  }

  /** Requests that come together share one pass. */
  settleAll(): Promise<void> {
    return (this.sweep ??= this.settleWhere(() => true).finally(() => (this.sweep = null)));
  }

  private async settleWhere(wanted: (awaited: Awaited) => boolean): Promise<void> {
    for (const [turn, booking] of this.paidTurns) if (booking.isStale()) this.paidTurns.delete(turn);
    // One at a time, since public nodes limit the rate.
    for (const [id, awaited] of [...this.byId]) {
      if (awaited.booking.isStale()) this.byId.delete(id);
      else if (Date.now() >= awaited.nextLook && wanted(awaited)) await this.lookUp(id, awaited);
    }
  }

  private async lookUp(id: string, awaited: Awaited): Promise<void> {
    const age = Date.now() - awaited.since;
    if (age > YOUNG_MS) awaited.nextLook = Date.now() + age;
    const path = `/v1/transaction_results/${id}`;
    const result = await request<RestResult>({ ...this.client, retries: 0 }, path).catch(() => null);
    awaited.status = result?.status ?? awaited.status;
    if (result?.status !== "Sealed") return;
    const { booking, outlay = 0n, turn = id } = awaited;
    const fee = toUnits(costOf(this.client, result.events).fee);
    // With no fee it stays booked, unless another took its turn: anyone can recast an ECDSA signature, and so have
    // the same transaction run under another id.
    if (fee === 0n && !this.paidTurns.has(turn)) return;
    this.byId.delete(id);
    this.paidTurns.set(turn, booking);
    booking.settle(fee + (result.error_message ? 0n : outlay));
  }
}
