import { setTimeout as sleep } from "node:timers/promises";
import { bytesToHex, hexToBytes } from "@noble/hashes/utils";
import { build, type Built } from "../../client/cadence/source";
import type { Client } from "../../client/client";
import { type Funds, fundsOf } from "../../client/fees/funds";
import type { SponsorInfo } from "../../client/fees/sponsoredPayer";
import { fetchUsableKeys, FULL_WEIGHT } from "../../client/node/keys";
import { assertOwnDeployment } from "../../client/seam/refusal";
import type { Receipt } from "../../client/sending/receipt";
import { send } from "../../client/sending/send";
import type { KeySigner } from "../../client/signer";
import { CURVES } from "../../client/signers/algorithms";
import { envelopeOf, idOf, payloadOf } from "../../client/signing/voucher";
import { addCredit, credit } from "../../domains/rent";
import * as cadence from "../../generated/sponsor";
import { type Address, bareHex, parseAddress } from "../../values/address";
import { type Amount, fromUnits, toUnits } from "../../values/amount";
import { checkComputeLimit, MAX_COMPUTE } from "../../values/compute";
import { FindKitError } from "../../values/error";
import { type Duration, toSeconds } from "../../values/time";
import type { Database } from "../indexer/database/database";
import { signedWeight } from "../signIn/signatures";
import { userTransactionTest } from "./allowed";
import { AwaitedFees } from "./awaitedFees";
import { type Booking, Budget, DEFAULT_BUDGETS } from "./budget";
import { forFcl, type Voucher } from "./voucher";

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
  onSpend?: (spend: { kind: "signature" | "topUp" | "account"; amount: string }) => void;
  /** Hears at the start of settings that pay for less than they seem to. By default it goes to stderr. */
  onWarning?: (message: string) => void;
}

export interface Sponsor {
  /** Who pays, and the compute limit that an account should ask for now. */
  offer(account: Address | null): Promise<SponsorInfo>;
  /** The payer's signature, as hex. */
  sign(voucher: Voucher): Promise<string>;
  createAccount(key: Record<string, unknown>): Promise<{ address: Address; blockId: string }>;
  /** In FLOW, for this period. What is booked counts as spent. */
  spending(): Promise<{ spent: string; budget: string }>;
  /** Resolves once it no longer uses the node or the database. */
  stop(): Promise<void>;
}

// A storage credit of 50 kB, topped up when it falls below the 20 kB that most writes stay within.
const CREDIT = "0.0005";
const LOW_CREDIT = "0.0002";
/** The larger of the sponsor's own two transactions, making an account, takes about 400 on mainnet's weights. */
const OWN_COMPUTE = 700;
/** With less, an ordinary write would fail at the sponsor's cost. It is better refused. */
const LEAST_OFFER = 1000;
const POLL_MS = 500;
/** How long an offer waits for the account's writes in flight. A client gives a request 15 seconds. */
const OFFER_WAIT_MS = 10_000;

export async function createSponsor(reader: Client, options: SponsorOptions): Promise<Sponsor> {
  assertOwnDeployment(reader, "Sponsoring");
  const { signer, computeLimit = MAX_COMPUTE, accountFunding = "0" } = options;
  checkComputeLimit(computeLimit);
  const funding = toUnits(accountFunding);
  const client: Client = { ...reader, signer, payer: null, sponsor: null };
  const address = parseAddress(signer.address);
  const [key] = await fetchUsableKeys(client, signer);
  if (key.weight < FULL_WEIGHT) throw new FindKitError("KEY_INVALID", "A sponsor needs a key of full weight.");
  const isUserTransaction = userTransactionTest(client.contracts);
  const budget = new Budget({
    perAccount: toUnits(options.accountBudget ?? DEFAULT_BUDGETS.account),
    total: toUnits(options.totalBudget ?? DEFAULT_BUDGETS.total),
    period: toSeconds(options.period ?? { days: 1 }) * 1000,
  });
  const fees = new AwaitedFees(client);

  /** Returns the one account whose transaction it is. */
  async function judge(voucher: Voucher): Promise<Address> {
    const refuse = (reason: string): FindKitError => new FindKitError("SPONSOR_REFUSED", `The sponsor ${reason}.`);
    const user = voucher.proposer.address;
    const parties = [user, ...voucher.authorizers, ...voucher.signatures.map((each) => each.address)];
    if (voucher.payer !== address) throw refuse("signs only as the payer");
    if (parties.includes(address)) throw refuse("never authorises or proposes");
    if (voucher.authorizers.length !== 1 || parties.some((party) => party !== user))
      throw refuse("pays only where one account proposes and authorises");
    if (!isUserTransaction(voucher.cadence))
      throw refuse("pays only for the user transactions of its own version of findkit, or of an earlier release");
    if (voucher.computeLimit > computeLimit) throw refuse(`pays for at most ${computeLimit} compute units`);
    // Otherwise anyone could spend another account's budget.
    const weight = await signedWeight(client, user, payloadOf(forFcl(voucher)), voucher.signatures);
    if ((weight ?? 0) < FULL_WEIGHT) throw refuse(`signs only after ${user} has, with full weight`);
    return user;
  }

  /** Sends one of the sponsor's own transactions, whose largest fee `booking` holds. */
  async function sendOwn(built: Built, booking: Booking, outlay: bigint): Promise<Receipt> {
    try {
      const receipt = await send(client, built, { computeLimit: OWN_COMPUTE });
      booking.settle(outlay + toUnits(receipt.fee));
      return receipt;
    } catch (error) {
      const { transactionId } = error as FindKitError;
      if (transactionId) fees.expect(transactionId, booking, { outlay });
      else booking.settle(0n);
      throw error;
    }
  }

  const lacksCredit = async (user: Address): Promise<boolean> =>
    toUnits(await credit(client, user)) < toUnits(LOW_CREDIT);

  return {
    spending: async () => budget.spending(),
    stop: async () => undefined,

    async offer(user) {
      const [funds, needsCredit] = await Promise.all([
        fundsOf(client, address),
        user !== null && lacksCredit(user),
        fees.settle(user),
      ]);
      const topUp = needsCredit ? costOfCredit(funds) : 0n;
      // A client that names no account asks for this limit every time, so it must fit a budget that is partly spent.
      const affordable = (): number =>
        funds.unitsFor(user === null ? budget.leftFor(null) / 4n : budget.leftFor(user) - topUp);
      if (affordable() < computeLimit && budget.isCrowded(user)) await fees.settleAll();
      const patience = Date.now() + OFFER_WAIT_MS;
      while (user !== null && affordable() < computeLimit && fees.isUnderWay(user) && Date.now() < patience) {
        await sleep(POLL_MS).then(() => fees.settle(user));
      }
      const offered = Math.min(computeLimit, Math.max(affordable(), LEAST_OFFER));
      return { address, keyIndex: key.index, computeLimit: offered, limitedByBudget: offered < computeLimit };
    },

    async sign(voucher) {
      const user = await judge(voucher);
      const [funds, needsCredit] = await Promise.all([fundsOf(client, address), lacksCredit(user)]);
      // A signature is good whatever the transaction then uses, so the whole limit is booked until its fee is known.
      const maxFee = funds.feeOf(voucher.computeLimit);
      const topUp = needsCredit ? costOfCredit(funds) : 0n;
      const isShort = (): boolean => budget.leftFor(user) < maxFee + topUp;
      if (isShort()) await (budget.isCrowded(user) ? fees.settleAll() : fees.settle(user));
      // The account's writes in flight will give back most of what they hold.
      while (isShort() && fees.isUnderWay(user)) await sleep(POLL_MS).then(() => fees.settle(user));
      budget.check(user, maxFee + topUp);
      const [forFee, forCredit] = [budget.book(user, maxFee), budget.book(user, topUp)];
      const signed = fees.whileSigning(forFee);
      try {
        if (needsCredit)
          await sendOwn(await addCredit.build(client, { user, amount: CREDIT }), forCredit, toUnits(CREDIT));
        const signature = bytesToHex(await signer.sign(hexToBytes(envelopeOf(forFcl(voucher)))));
        const { keyIndex, sequenceNumber } = voucher.proposer;
        const id = idOf({ ...forFcl(voucher), envelopeSigs: [{ address, keyId: key.index, sig: signature }] });
        fees.expect(id, forFee, { turn: `${user} ${keyIndex} ${sequenceNumber}` });
        return signature;
      } catch (error) {
        forFee.settle(0n);
        throw error;
      } finally {
        signed();
      }
    },

    async createAccount(given) {
      const args = { ...parseKey(given), flow: fromUnits(funding), credit: CREDIT };
      const funds = await fundsOf(client, address);
      const outlay = funds.minimumBalance + funding + toUnits(CREDIT);
      const most = outlay + funds.feeOf(OWN_COMPUTE);
      if (budget.leftFor(null) < most) await fees.settleAll();
      budget.check(null, most);
      const { otherEvents, fee, blockId } = await sendOwn(
        build(client, cadence.createAccount, args),
        budget.book(null, most),
        outlay,
      );
      const created = parseAddress(
        otherEvents.find(({ type }) => type === "flow.AccountCreated")?.data.address as string,
      );
      budget.assign(created, outlay + toUnits(fee));
      return { address: created, blockId };
    },
  };
}

function costOfCredit(funds: Funds): bigint {
  return toUnits(CREDIT) + funds.feeOf(OWN_COMPUTE);
}

/** Checked here, since the sponsor would pay for a transaction that failed on a bad key. */
function parseKey(key: Record<string, unknown>): { publicKey: string; isSecp256k1: boolean; isSha2: boolean } {
  const { signatureAlgorithm = "ECDSA_P256", hashAlgorithm = "SHA3_256" } = key;
  const publicKey = bareHex(String(key.publicKey));
  const [isSecp256k1, isSha2] = [signatureAlgorithm === "ECDSA_secp256k1", hashAlgorithm === "SHA2_256"];
  if ((!isSecp256k1 && signatureAlgorithm !== "ECDSA_P256") || (!isSha2 && hashAlgorithm !== "SHA3_256")) {
    throw new FindKitError(
      "KEY_INVALID",
      "The curve is ECDSA_P256 or ECDSA_secp256k1, and the hash SHA3_256 or SHA2_256.",
    );
  }
  try {
    CURVES[isSecp256k1 ? "ECDSA_secp256k1" : "ECDSA_P256"].Point.fromHex(`04${publicKey}`).assertValidity();
  } catch (cause) {
    throw new FindKitError("KEY_INVALID", "publicKey must be 128 hex digits that make a point on the curve.", {
      cause,
    });
  }
  return { publicKey, isSecp256k1, isSha2 };
}
