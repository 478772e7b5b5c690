import { p256 } from "@noble/curves/nist";
import { secp256k1 } from "@noble/curves/secp256k1";
import { bytesToHex, hexToBytes } from "@noble/hashes/utils";
import type { Client } from "../../client/client";
import { fetchUsableKeys, FULL_WEIGHT } from "../../client/keys";
import { query } from "../../client/query";
import { send } from "../../client/send";
import type { KeySigner } from "../../client/signer";
import { assertOwnDeployment, build } from "../../client/source";
import type { SponsorInfo } from "../../client/sponsor";
import * as cadence from "../../generated/sponsor";
import { addCredit, credit } from "../../rent";
import { type Address, parseAddress } from "../../values/address";
import { type Amount, fromUnits, toUnits } from "../../values/amount";
import { FindKitError } from "../../values/error";
import { type Duration, toSeconds } from "../../values/time";
import { signedWeight } from "../signatures";
import { allowedHashes, hashOf } from "./allowed";
import { Budget } from "./budget";
import { envelopeOf, payloadOf, type Voucher } from "./voucher";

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
  /** The most compute units that one transaction may use. Default 1,000. */
  computeLimit?: number;
  /** What a new account gets above its minimum balance. Default "0". */
  accountFunding?: Amount;
}

export interface Sponsor {
  info: SponsorInfo;
  /** The payer's signature, as hex. */
  sign(voucher: Voucher): Promise<string>;
  createAccount(key: Record<string, unknown>): Promise<Address>;
}

// A storage credit of 50 kB, topped up when it falls below the 20 kB that most writes stay within.
const CREDIT = "0.0005";
const LOW_CREDIT = "0.0002";
const MINIMUM_BALANCE = "0.001";
/** Well above what the sponsor's own two transactions use. */
const OWN_COMPUTE = 200;

export async function createSponsor(reader: Client, options: SponsorOptions): Promise<Sponsor> {
  assertOwnDeployment(reader, "Sponsoring");
  const { signer, computeLimit = 1000, accountFunding = "0" } = options;
  if (!Number.isInteger(computeLimit) || computeLimit < 1 || computeLimit > 9999) {
    throw new FindKitError("INVALID_ARGUMENT", "computeLimit is a whole number from 1 to 9999.");
  }
  const funding = toUnits(accountFunding);
  const client: Client = { ...reader, signer, payer: null, sponsor: null };
  const address = parseAddress(signer.address);
  const [key] = await fetchUsableKeys(client, signer);
  if (key.weight < FULL_WEIGHT) throw new FindKitError("KEY_INVALID", "A sponsor needs a key of full weight.");
  const allowed = allowedHashes(client);
  const budget = new Budget({
    perAccount: toUnits(options.accountBudget ?? "1"),
    total: toUnits(options.totalBudget ?? "50"),
    period: toSeconds(options.period ?? { days: 1 }) * 1000,
  });
  // Asked each time, since the network can raise its fees.
  const maxFee = async (limit: number): Promise<bigint> =>
    toUnits(await query(client, cadence.getMaxFee, { computeLimit: limit }));

  /** Returns the one account whose transaction it is. */
  async function judge(voucher: Voucher): Promise<Address> {
    const refuse = (reason: string): FindKitError => new FindKitError("SPONSOR_REFUSED", `The sponsor ${reason}.`);
    const user = voucher.proposer.address;
    const parties = [user, ...voucher.authorizers, ...voucher.signatures.map((each) => each.address)];
    if (voucher.payer !== address) throw refuse("signs only as the payer");
    if (parties.includes(address)) throw refuse("never authorises or proposes");
    if (voucher.authorizers.length !== 1 || parties.some((party) => party !== user))
      throw refuse("pays only where one account proposes and authorises");
    if (!allowed.has(hashOf(voucher.cadence)))
      throw refuse("pays only for the user transactions of its own version of findkit");
    if (voucher.computeLimit > computeLimit) throw refuse(`pays for at most ${computeLimit} compute units`);
    // Otherwise anyone could spend another account's budget.
    const weight = await signedWeight(client, user, payloadOf(voucher), voucher.signatures);
    if ((weight ?? 0) < FULL_WEIGHT) throw refuse(`signs only after ${user} has, with full weight`);
    return user;
  }

  return {
    info: { address, keyIndex: key.index, computeLimit },

    async sign(voucher) {
      const user = await judge(voucher);
      const needsCredit = toUnits(await credit(client, user)) < toUnits(LOW_CREDIT);
      const topUp = needsCredit ? toUnits(CREDIT) + (await maxFee(OWN_COMPUTE)) : 0n;
      // The whole limit is charged, since a signature is good whatever the transaction then uses.
      budget.spend(user, (await maxFee(voucher.computeLimit)) + topUp);
      if (needsCredit) await addCredit(client, { user, amount: CREDIT });
      return bytesToHex(await signer.sign(hexToBytes(envelopeOf(voucher))));
    },

    async createAccount(given) {
      const args = { ...parseKey(given), flow: fromUnits(funding), credit: CREDIT };
      const cost = toUnits(MINIMUM_BALANCE) + funding + toUnits(CREDIT) + (await maxFee(OWN_COMPUTE));
      budget.spend(null, cost);
      const { otherEvents } = await send(client, build(client, cadence.createAccount, args));
      const created = parseAddress(
        otherEvents.find(({ type }) => type === "flow.AccountCreated")?.data.address as string,
      );
      budget.assign(created, cost);
      return created;
    },
  };
}

/** Checked here, since the sponsor would pay for a transaction that failed on a bad key. */
function parseKey(key: Record<string, unknown>): { publicKey: string; isSecp256k1: boolean; isSha2: boolean } {
  const { signatureAlgorithm = "ECDSA_P256", hashAlgorithm = "SHA3_256" } = key;
  const publicKey = String(key.publicKey).replace(/^0x/, "");
  const [isSecp256k1, isSha2] = [signatureAlgorithm === "ECDSA_secp256k1", hashAlgorithm === "SHA2_256"];
  if ((!isSecp256k1 && signatureAlgorithm !== "ECDSA_P256") || (!isSha2 && hashAlgorithm !== "SHA3_256")) {
    throw new FindKitError(
      "KEY_INVALID",
      "The curve is ECDSA_P256 or ECDSA_secp256k1, and the hash SHA3_256 or SHA2_256.",
    );
  }
  try {
    (isSecp256k1 ? secp256k1 : p256).Point.fromHex(`04${publicKey}`).assertValidity();
  } catch (cause) {
    throw new FindKitError("KEY_INVALID", "publicKey must be 128 hex digits that make a point on the curve.", {
      cause,
    });
  }
  return { publicKey, isSecp256k1, isSha2 };
}
