import { setMaxListeners } from "node:events";
import { build } from "../../client/cadence/source";
import type { Client } from "../../client/client";
import { type Funds, fundsOf } from "../../client/fees/funds";
import type { SponsorInfo } from "../../client/fees/sponsoredPayer";
import { sleep, unlessAborted, withDeadline } from "../../client/node/abort";
import { isRolledBack } from "../../client/node/blocks";
import { fetchUsableKeys, FULL_WEIGHT } from "../../client/node/keys";
import { noteWrite } from "../../client/node/seen";
import { assertOwnDeployment } from "../../client/seam/refusal";
import { addCredit, credit } from "../../domains/rent";
import * as cadence from "../../generated/sponsor";
import { type Address, parseAddress } from "../../values/address";
import { fromUnits, toUnits } from "../../values/amount";
import { FindKitError, hasCode } from "../../values/error";
import { shared as sharedLook } from "../http/shared";
import { AwaitedFees } from "./awaitedFees";
import { Budget } from "./budget";
import { ledgerIn } from "./ledger/inDatabase";
import { ledgerInMemory } from "./ledger/inMemory";
import { parseKey } from "./newKey";
import { OWN_COMPUTE, OwnPayments } from "./ownPayments";
import { checkAgainstFees, CREDIT, LEAST_OFFER, outlayOfAccount, parseSettings, type SponsorOptions } from "./settings";
import { Signatures } from "./signatures";
import type { Voucher } from "./voucher";

export type { SponsorOptions };

export interface Sponsor {
  /** Who pays, and the compute limit that an account should ask for now. */
  offer(account: Address | null): Promise<SponsorInfo>;
  /** The payer's signature, as hex. */
  sign(voucher: Voucher): Promise<string>;
  createAccount(key: Record<string, unknown>): Promise<{ address: Address; blockId: string }>;
  /** In FLOW, for this period. What is booked counts as spent. */
  spending(): Promise<{ spent: string; budget: string }>;
  /** Ends the calls that are under way, and resolves once it no longer uses the database. A later start resumes them. */
  stop(): Promise<void>;
}

/** The 20 kB that most writes stay within. */
const LOW_CREDIT = "0.0002";
const POLL_MS = 500;
/** How long an offer waits for the account's writes in flight. A client gives a request 15 seconds. */
const OFFER_WAIT_MS = 10_000;
/** How long a report of the spending waits for the real fees. */
const SPENDING_WAIT_MS = 1_000;
/** How long those fees then serve, since anyone may ask for a report as often as they like. */
const FEES_KEPT_MS = 2_000;
/** No node that is in use lags by more. */
const RECENT_MS = 600_000;

export async function createSponsor(reader: Client, options: SponsorOptions): Promise<Sponsor> {
  assertOwnDeployment(reader, "Sponsoring");
  const { signer, database, onWarning = (message) => console.warn(`findkit: ${message}`) } = options;
  const settings = parseSettings(options, reader.network);
  const { computeLimit } = settings;
  const client = { ...reader, signer, payer: null, sponsor: null };
  const address = parseAddress(signer.address);
  const [key] = await fetchUsableKeys(client, signer);
  if (key.weight < FULL_WEIGHT) throw new FindKitError("KEY_INVALID", "A sponsor needs a key of full weight.");
  for (const warning of checkAgainstFees(settings, await fundsOf(client, address))) onWarning(warning);

  const stopping = new AbortController();
  const { signal } = stopping;
  setMaxListeners(0, signal);
  const ledger = database === undefined ? ledgerInMemory() : ledgerIn(database, address);
  const budget = new Budget(ledger, settings, options.onSpend);
  const fees = new AwaitedFees(client, ledger, budget, signal);
  const own = new OwnPayments(client, ledger, budget, fees, signal);
  const signatures = new Signatures(client, ledger, budget, { keyIndex: key.index, computeLimit });

  const lacksCredit = async (user: Address): Promise<boolean> =>
    toUnits(await credit(client, user, { signal })) < toUnits(LOW_CREDIT);

  async function topUp(user: Address, funds: Funds): Promise<void> {
    // The last top-up is read before the credit, so that one which lands in between is not taken for a used one.
    const key = `topUp ${user}`;
    const last = await ledger.payment(key);
    if (last?.outcome && Date.now() - last.bookedAt < RECENT_MS) noteWrite(client, last.outcome.blockId);
    if (!(await lacksCredit(user))) return;
    const built = await addCredit.build(client, { user, amount: CREDIT });
    const cost = { outlay: toUnits(CREDIT), maxFee: funds.feeOf(OWN_COMPUTE) };
    await own.payOnce({ key, kind: "topUp", account: user, built, ...cost, replaces: last?.outcome ? last : null });
  }

  /** Repeats `attempt` while what refuses it may be bookings, which give back most of what they hold. */
  async function withinBudget<Result>(account: Address | null, attempt: () => Promise<Result>): Promise<Result> {
    for (let round = 0, wasBusy = true; ; round++) {
      try {
        return await attempt();
      } catch (error) {
        if (!hasCode(error, "BUDGET_SPENT")) throw error;
        const isBusy = account !== null && (await fees.isUnderWay(account));
        if (!isBusy && !wasBusy) throw error;
        wasBusy = isBusy;
      }
      if (round > 0 && wasBusy) await sleep(POLL_MS, signal);
      const { own, shared } = await budget.left(account);
      await (round === 0 && (account === null || shared < own) ? fees.settleAll() : fees.settle(account));
    }
  }

  async function offer(user: Address | null): Promise<SponsorInfo> {
    const [funds, needsCredit] = await Promise.all([
      fundsOf(client, address, { signal }),
      user !== null && lacksCredit(user),
      fees.settle(user),
    ]);
    const forCredit = needsCredit ? costOfCredit(funds) : 0n;
    let left = await budget.left(user);
    // A client that names no account asks for this limit every time, so it must fit a budget that is partly spent.
    const affordable = (): number => funds.unitsFor(user === null ? left.most / 4n : left.most - forCredit);
    if (affordable() < computeLimit && left.shared < left.own) {
      left = await fees.settleAll().then(() => budget.left(user));
    }
    const patience = Date.now() + OFFER_WAIT_MS;
    while (user !== null && affordable() < computeLimit && Date.now() < patience) {
      const isBusy = await fees.isUnderWay(user);
      if (isBusy) await sleep(POLL_MS, signal).then(() => fees.settle(user));
      left = await budget.left(user);
      if (!isBusy) break;
    }
    const offered = Math.min(computeLimit, Math.max(affordable(), LEAST_OFFER));
    return { address, keyIndex: key.index, computeLimit: offered, limitedByBudget: offered < computeLimit };
  }

  async function sign(voucher: Voucher): Promise<string> {
    const request = signatures.accept(voucher);
    const { user } = request;
    const given = await signatures.given(request);
    if (given !== null) return given;
    try {
      await signatures.checkOnChain(request);
    } catch (error) {
      // Its twin may have been signed, and have run, since the look above.
      return (await signatures.given(request)) ?? Promise.reject(error as Error);
    }
    const funds = await fundsOf(client, address, { signal });
    // A signature is good whatever the transaction then uses, so the whole limit is booked until its fee is known.
    const maxFee = funds.feeOf(voucher.computeLimit);
    let needsCredit = true;
    return withinBudget(user, async () => {
      needsCredit &&= await lacksCredit(user);
      // In this order, a twin's booking is never what refuses it.
      const left = await budget.left(user);
      if ((await ledger.payment(request.key)) === null) {
        budget.check(left, maxFee + (needsCredit ? costOfCredit(funds) : 0n));
        if (needsCredit) await topUp(user, funds);
      }
      return signatures.sign(request, maxFee);
    });
  }

  async function createAccount(given: Record<string, unknown>): Promise<{ address: Address; blockId: string }> {
    const newKey = parseKey(given);
    const key = `account ${newKey.publicKey} ${newKey.isSecp256k1} ${newKey.isSha2}`;
    const earlier = await ledger.payment(key);
    let outcome = earlier?.outcome;
    // A devnet that is restored or started anew has lost the account.
    const isGone = outcome && client.network === "emulator" && (await isRolledBack(client, outcome.blockId));
    if (outcome === undefined || isGone) {
      const funds = await fundsOf(client, address, { signal });
      const args = { ...newKey, flow: fromUnits(settings.funding), credit: CREDIT };
      const built = build(client, cadence.createAccount, args);
      const cost = { outlay: outlayOfAccount(settings, funds), maxFee: funds.feeOf(OWN_COMPUTE) };
      outcome = await withinBudget(null, () =>
        own.payOnce({ key, kind: "account", account: null, built, ...cost, replaces: isGone ? earlier : null }),
      );
    }
    if (outcome.created === undefined) {
      throw new FindKitError("UNEXPECTED_RESPONSE", `The node names no new account in block ${outcome.blockId}.`);
    }
    // Another process may have made it, and its first write comes next.
    if (Date.now() - (earlier?.bookedAt ?? Date.now()) < RECENT_MS) noteWrite(client, outcome.blockId);
    return { address: outcome.created, blockId: outcome.blockId };
  }

  const settleForReport = sharedLook(() => tracked(() => fees.settleAll()), FEES_KEPT_MS);
  async function spending(): Promise<{ spent: string; budget: string }> {
    const settling = settleForReport();
    await withDeadline(SPENDING_WAIT_MS, signal, (late) => unlessAborted(settling, late)).catch(() => undefined);
    const { shared } = await budget.left(null);
    return { spent: fromUnits(settings.total - shared), budget: fromUnits(settings.total) };
  }

  const underWay = new Set<Promise<unknown>>();
  async function tracked<Result>(work: () => Promise<Result>): Promise<Result> {
    const stopped = (): FindKitError => new FindKitError("SERVER_UNAVAILABLE", "The sponsor is stopping. Ask again.");
    if (signal.aborted) throw stopped();
    const result = work();
    underWay.add(result);
    try {
      return await result;
    } catch (error) {
      throw signal.aborted ? stopped() : error;
    } finally {
      underWay.delete(result);
    }
  }

  return {
    offer: (user) => tracked(() => offer(user)),
    sign: (voucher) => tracked(() => sign(voucher)),
    createAccount: (given) => tracked(() => createAccount(given)),
    spending: () => tracked(spending),
    async stop() {
      stopping.abort();
      await Promise.allSettled(underWay);
    },
  };
}

function costOfCredit(funds: Funds): bigint {
  return toUnits(CREDIT) + funds.feeOf(OWN_COMPUTE);
}
