import type { Built } from "../../client/cadence/source";
import type { Client } from "../../client/client";
import { isRolledBack } from "../../client/node/blocks";
import { deliver, resume } from "../../client/sending/deliver";
import type { Receipt } from "../../client/sending/receipt";
import { sign } from "../../client/sending/send";
import { isUnknown, lookUpResult } from "../../client/sending/wait";
import type { KeySigner } from "../../client/signer";
import { type Roles, withProposalKey } from "../../client/signing/authorize";
import { type Address, parseAddress } from "../../values/address";
import { FindKitError, hasCode } from "../../values/error";
import { type AwaitedFees, costOfSuccess } from "./awaitedFees";
import { type Budget, YOUNG_MS } from "./budget";
import { type Books, isSettled, type Ledger, type Outcome, type Payment } from "./ledger/ledger";

/** The larger of the sponsor's own two transactions, making an account, takes about 400 on mainnet's weights. */
export const OWN_COMPUTE = 700;
/** Several times the 600 blocks in which a transaction can run. */
const LONG_EXPIRED_MS = 3_600_000;

export interface Order {
  key: string;
  kind: "topUp" | "account";
  account: Address | null;
  built: Built;
  /** What it costs beside its fee. */
  outlay: bigint;
  maxFee: bigint;
  /** The payment under the same key that no longer serves. */
  replaces: Payment | null;
}

/**
 * Sends the sponsor's own transactions. Each is stored, signed, before it is posted. Whoever then wants the same thing,
 * or the same sequence number, sees those bytes through. So no process waits on a lock that a dead one holds, and
 * nothing is signed a second time until the first surely has not run.
 */
export class OwnPayments {
  constructor(
    private readonly client: Client & { signer: KeySigner },
    private readonly ledger: Ledger,
    private readonly budget: Budget,
    private readonly fees: AwaitedFees,
    private readonly signal: AbortSignal,
  ) {}

  async payOnce(order: Order): Promise<Outcome> {
    const { client, signal } = this;
    const outcome = await this.outcomeOfEarlier(order);
    if (outcome !== null) return outcome;
    return withProposalKey(client, client.signer, signal, async (roles) => {
      const waitedFor = new Set<string>();
      const deadline = performance.now() + client.sealTimeout;
      do {
        const outcome = (await this.outcomeOfEarlier(order)) ?? (await this.attempt(order, roles, waitedFor));
        if (outcome !== null) return outcome;
      } while (performance.now() < deadline);
      throw new FindKitError("SERVER_UNAVAILABLE", "Other transactions keep taking the sponsor's key. Ask again.");
    });
  }

  private async outcomeOfEarlier(order: Order): Promise<Outcome | null> {
    const earlier = await paymentFor(order, this.ledger);
    if (earlier === null || isSettled(earlier)) return earlier?.outcome ?? null;
    // If it was settled meanwhile, only the ledger knows how.
    return (await this.finish(earlier)) ?? (await paymentFor(order, this.ledger))?.outcome ?? null;
  }

  /** Null if it has to be tried again. */
  private async attempt(order: Order, roles: () => Promise<Roles>, waitedFor: Set<string>): Promise<Outcome | null> {
    const { client, signal } = this;
    const { key, kind, account, built, outlay, maxFee } = order;
    const { id, body } = await sign(client, built, roles, async () => OWN_COMPUTE, { signal });
    const { address, key_index, sequence_number } = body.proposal_key;
    const turn = turnOf(parseAddress(address), key_index, sequence_number);
    // One that is stuck must not hold up the rest. They share its sequence number, so only one of the two can run.
    const isAhead = (other: Payment): boolean => !waitedFor.has(other.ids[0]) && Date.now() - other.bookedAt < YOUNG_MS;
    let other = null as Payment | null;
    const payment = await this.budget.book(
      { key, kind, account, turn, ids: [id], units: String(outlay + maxFee), own: { body, outlay: String(outlay) } },
      async (books) => (other = (await paymentFor(order, books)) ?? (await books.inTurn(turn)).find(isAhead) ?? null),
    );
    if (other === null) return this.conclude(payment, deliver(client, { id, body }, { signal }));
    if (other.key === key && other.ids[0] !== order.replaces?.ids[0]) return null;
    waitedFor.add(other.ids[0]);
    await this.finish(other, Math.min(client.sealTimeout / 2, YOUNG_MS)).catch(() => undefined);
    return null;
  }

  /** Null if it did not run, or is settled already. */
  private async finish(payment: Payment, timeout?: number): Promise<Outcome | null> {
    const { own, ids } = payment;
    if (own === undefined) return null;
    if (await this.isLost(payment, own.body.reference_block_id)) return this.budget.release(payment).then(() => null);
    const isOpen = await this.budget.update(payment, (stored) => ({ ...stored, own: { ...own, isShared: true } }));
    if (!isOpen) return null;
    return this.conclude(
      payment,
      resume(this.client, { id: ids[0], body: own.body }, { signal: this.signal, timeout }),
    );
  }

  private async isLost({ ids, bookedAt }: Payment, referenceBlock: string): Promise<boolean> {
    const { client, signal } = this;
    if (client.network === "emulator" && (await isRolledBack(client, referenceBlock, { signal }))) return true;
    const result = Date.now() - bookedAt > LONG_EXPIRED_MS ? await lookUpResult(client, ids[0], signal) : null;
    return result !== null && isUnknown(result);
  }

  private async conclude(payment: Payment, delivery: Promise<Receipt>): Promise<Outcome | null> {
    let receipt: Receipt;
    try {
      receipt = await delivery;
    } catch (error) {
      if (!(error instanceof FindKitError)) throw error;
      if (hasCode(error, "TIMEOUT", "ABORTED") && error.transactionId !== null) {
        const message = `The sponsor's transaction ${error.transactionId} is not sealed yet. Ask again: it pays only once.`;
        throw new FindKitError("TIMEOUT", message, { cause: error });
      }
      const mayRetry = hasCode(error, "SEQUENCE_NUMBER", "TRANSACTION_EXPIRED");
      if (error.transactionId === null) await this.budget.release(payment, ({ own }) => !own?.isShared);
      else if (mayRetry) await this.budget.release(payment);
      else await this.fees.lookUp(payment);
      if (mayRetry) return null;
      throw error;
    }
    const cost = costOfSuccess(payment, receipt);
    await this.budget.settle(payment, cost);
    return cost.outcome ?? null;
  }
}

export function turnOf(proposer: Address, keyIndex: number | string, sequenceNumber: number | string): string {
  return `${proposer} ${keyIndex} ${sequenceNumber}`;
}

async function paymentFor({ key, replaces }: Order, books: Pick<Books, "payment">): Promise<Payment | null> {
  const stored = await books.payment(key);
  return stored !== null && stored.ids[0] === replaces?.ids[0] && isSettled(stored) ? null : stored;
}
