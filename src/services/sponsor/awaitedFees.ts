import type { Client } from "../../client/client";
import { decodeOtherEvent, type OtherEvent } from "../../client/events/decoding";
import { canNeverRun } from "../../client/sending/deliver";
import { costOf } from "../../client/sending/receipt";
import { lookUpResult, type RestResult } from "../../client/sending/wait";
import { type Address, parseAddress } from "../../values/address";
import { type Amount, toUnits } from "../../values/amount";
import { type Budget, type Cost, YOUNG_MS } from "./budget";
import { isSettled, type Ledger, type Payment } from "./ledger/ledger";

const POSTED_WITHIN_MS = 3_000;
const IN_FLIGHT = ["Pending", "Finalized", "Executed"];
const OTHERS_A_REQUEST = 2;
const ACCOUNT_CREATED = "flow.AccountCreated";

/**
 * Settles the payments that are booked at their largest fee, once the chain shows the real one. The node is asked only
 * when a request needs the answer, so an idle sponsor does nothing.
 */
export class AwaitedFees {
  /** What the node last said of young payments, by their keys. */
  private readonly seen = new Map<string, { status: string; bookedAt: number }>();
  /** Those under way, which requests that come together share. */
  private readonly passes = new Map<string, Promise<void>>();

  constructor(
    private readonly client: Client,
    private readonly ledger: Ledger,
    private readonly budget: Budget,
    private readonly signal: AbortSignal,
  ) {}

  /** Whether one of the account's bookings is likely to be settled within seconds. */
  async isUnderWay(account: Address): Promise<boolean> {
    return (await this.ledger.unsettledOf(account)).some(({ key, bookedAt }) => {
      const status = this.seen.get(key)?.status ?? "";
      return status !== "Sealed" && Date.now() - bookedAt < (IN_FLIGHT.includes(status) ? YOUNG_MS : POSTED_WITHIN_MS);
    });
  }

  /** Settles an account's own, and a few old ones too, so that no request is left with them all. */
  async settle(account: Address | null): Promise<void> {
    if (account !== null) await this.pass(account, () => this.ledger.unsettledOf(account));
    await this.pass("others", () => this.ledger.dueBy(Date.now(), OTHERS_A_REQUEST));
  }

  settleAll(): Promise<void> {
    return this.pass("all", () => this.ledger.dueBy(Date.now() + YOUNG_MS));
  }

  private pass(over: Address | "others" | "all", read: () => Promise<Payment[]>): Promise<void> {
    const pass =
      this.passes.get(over) ??
      read()
        .then((payments) => this.settleEach(payments))
        .finally(() => this.passes.delete(over));
    this.passes.set(over, pass);
    return pass;
  }

  /** One at a time, since public nodes limit the rate. */
  private async settleEach(payments: Payment[]): Promise<void> {
    for (const [key, each] of this.seen) if (!isYoung(each)) this.seen.delete(key);
    for (const payment of payments) {
      if (this.signal.aborted) return;
      if (isYoung(payment) || Date.now() >= Number(payment.nextLook)) await this.lookUp(payment);
    }
  }

  async lookUp(payment: Payment): Promise<void> {
    const { key, bookedAt } = payment;
    for (const id of payment.ids) {
      const result = await lookUpResult(this.client, id, this.signal);
      if (result === null) continue;
      this.seen.set(key, { status: result.status, bookedAt });
      if (result.status === "Expired" && payment.own !== undefined) return this.budget.release(payment);
      if (result.status !== "Sealed") continue;
      const cost = this.costIn(payment, result);
      // With no fee a user's stays booked, unless another took its turn: anyone can recast an ECDSA signature, and so
      // have the same transaction run under another id.
      if (cost.ran || payment.own !== undefined || (await this.ledger.inTurn(payment.turn)).some(wasCharged)) {
        return this.budget.settle(payment, cost);
      }
    }
    if (isYoung(payment)) return;
    if (await this.hasLapsed(payment)) return this.budget.release(payment);
    await this.budget.update(payment, (stored) => ({ ...stored, nextLook: 2 * Date.now() - bookedAt }));
  }

  /** Its sequence number decides, and not its result, since it may have run under another id. */
  private async hasLapsed({ validity }: Payment): Promise<boolean> {
    if (validity === undefined) return false;
    return canNeverRun({ ...this.client, retries: 0 }, validity, this.signal).catch(() => false);
  }

  private costIn(payment: Payment, { block_id, events = [], error_message, status_code }: RestResult): Cost {
    const { fee } = costOf(this.client, events);
    if (error_message || status_code === 1) return { units: toUnits(fee), ran: toUnits(fee) > 0n };
    const otherEvents = events.filter(({ type }) => type === ACCOUNT_CREATED).map((event) => decodeOtherEvent(event));
    return costOfSuccess(payment, { blockId: block_id, fee, otherEvents });
  }
}

export function costOfSuccess(
  { kind, own }: Payment,
  { blockId, fee, otherEvents }: { blockId: string; fee: Amount; otherEvents: OtherEvent[] },
): Cost {
  const made = kind === "account" ? otherEvents.find(({ type }) => type === ACCOUNT_CREATED) : undefined;
  const outcome = { blockId, created: made && parseAddress(made.data.address as string) };
  return { units: toUnits(fee) + BigInt(own?.outlay ?? 0), ran: true, outcome };
}

/** One that was released is settled too, but has left its turn free. */
function wasCharged(payment: Payment): boolean {
  return isSettled(payment) && BigInt(payment.units) > 0n;
}

function isYoung({ bookedAt }: { bookedAt: number }): boolean {
  return Date.now() - bookedAt < YOUNG_MS;
}
