import { bytesToHex, hexToBytes } from "@noble/hashes/utils";
import type { Client } from "../../client/client";
import { isNotFound, request } from "../../client/node/http";
import { fetchKeys, FULL_WEIGHT, liveKey } from "../../client/node/keys";
import { behind, outlastLag } from "../../client/node/lag";
import type { KeySigner } from "../../client/signer";
import { envelopeOf, idOf, payloadOf } from "../../client/signing/voucher";
import { type Address, parseAddress } from "../../values/address";
import { FindKitError } from "../../values/error";
import { weightAmong } from "../signIn/signatures";
import { hashOf, userTransactionTest } from "./allowed";
import type { Budget } from "./budget";
import type { Ledger, Payment } from "./ledger/ledger";
import { turnOf } from "./ownPayments";
import { forFcl, type Voucher } from "./voucher";

/** Each is stored and looked up, and costs its sender nothing. */
const MOST_SIGNINGS = 16;
/** How long the sponsor's node gets to catch up with its user's. */
const LAG_MS = 5_000;

/** A voucher whose form the sponsor accepts. */
export interface SignRequest {
  voucher: Voucher;
  /** The one account whose transaction it is. */
  user: Address;
  /** By the payload, since that runs once however often its user signs it. */
  key: string;
  /** Of what the sponsor signs, which holds the user's signatures too. */
  envelopeHash: string;
}

/** Judges vouchers, and signs each once. */
export class Signatures {
  private readonly address: Address;
  private readonly isUserTransaction: (cadence: string) => boolean;

  constructor(
    private readonly client: Client & { signer: KeySigner },
    private readonly ledger: Ledger,
    private readonly budget: Budget,
    private readonly terms: { keyIndex: number; computeLimit: number },
  ) {
    this.address = parseAddress(client.signer.address);
    this.isUserTransaction = userTransactionTest(client.contracts);
  }

  /** The checks that need no node. */
  accept(voucher: Voucher): SignRequest {
    const { computeLimit, keyIndex } = this.terms;
    const user = voucher.proposer.address;
    const parties = [user, ...voucher.authorizers, ...voucher.signatures.map((each) => each.address)];
    if (voucher.payer !== this.address) throw refusal("signs only as the payer");
    if (parties.includes(this.address)) throw refusal("never authorises or proposes");
    if (voucher.authorizers.length !== 1 || parties.some((party) => party !== user))
      throw refusal("pays only where one account proposes and authorises");
    if (!this.isUserTransaction(voucher.cadence))
      throw refusal("pays only for the user transactions of its own version of findkit, or of an earlier release");
    if (voucher.computeLimit > computeLimit) throw refusal(`pays for at most ${computeLimit} compute units`);
    const key = `signature ${hashOf(payloadOf(forFcl(voucher)))}`;
    return { voucher, user, key, envelopeHash: hashOf(`${keyIndex} ${envelopeOf(forFcl(voucher))}`) };
  }

  /** The answer that this very request has had. */
  async given({ key, envelopeHash }: SignRequest): Promise<string | null> {
    return (await this.ledger.payment(key))?.signatures?.[envelopeHash] ?? null;
  }

  /** Without these, anyone could spend another account's budget, if only by copying its old transactions. */
  async checkOnChain({ voucher, user }: SignRequest): Promise<void> {
    const keys = await fetchKeys(this.client, user);
    if ((weightAmong(keys, payloadOf(forFcl(voucher)), voucher.signatures) ?? 0) < FULL_WEIGHT)
      throw refusal(`signs only after ${user} has, with full weight`);
    const { keyIndex, sequenceNumber } = voucher.proposer;
    const proposalKey = liveKey(keys, keyIndex);
    if (proposalKey === undefined) throw refusal(`finds no live key ${keyIndex} of ${user} to propose with`);
    if (sequenceNumber < Number(proposalKey.sequence_number)) {
      throw new FindKitError("SEQUENCE_NUMBER", `Key ${keyIndex} of ${user} has used this sequence number already.`);
    }
    await this.checkReference(voucher.refBlock);
  }

  /** With a made-up block, nothing would ever show that the transaction has expired. */
  private async checkReference(id: string): Promise<void> {
    const { client } = this;
    await outlastLag({ ...client, requestTimeout: Math.min(client.requestTimeout, LAG_MS) }, undefined, () =>
      request(client, `/v1/blocks/${id}`).catch((cause: unknown) => {
        throw isNotFound(cause) ? behind(client, "does not know the transaction's reference block", cause) : cause;
      }),
    );
  }

  /** No signature leaves before it is booked, and of several made at once, only the one that was stored does. */
  async sign({ voucher, user, key, envelopeHash }: SignRequest, maxFee: bigint): Promise<string> {
    const signature = bytesToHex(await this.client.signer.sign(hexToBytes(envelopeOf(forFcl(voucher)))));
    const envelopeSigs = [{ address: this.address, keyId: this.terms.keyIndex, sig: signature }];
    const id = idOf({ ...forFcl(voucher), envelopeSigs });
    const { keyIndex, sequenceNumber } = voucher.proposer;
    const turn = turnOf(user, keyIndex, sequenceNumber);
    const validity = {
      reference_block_id: voucher.refBlock,
      proposal_key: { address: user, key_index: `${keyIndex}`, sequence_number: `${sequenceNumber}` },
    };
    const signatures = { [envelopeHash]: signature };
    const stored = await this.budget.book(
      { key, kind: "signature", account: user, turn, ids: [id], units: String(maxFee), signatures, validity },
      async (books) => {
        const earlier = await books.payment(key);
        if (earlier === null || earlier.signatures?.[envelopeHash] !== undefined) return earlier;
        if (earlier.ids.length >= MOST_SIGNINGS) throw refusal(`has signed this transaction ${MOST_SIGNINGS} times`);
        const ids: Payment["ids"] = [...earlier.ids, id];
        const extended = { ...earlier, ids, signatures: { ...earlier.signatures, ...signatures } };
        await books.put(extended);
        return extended;
      },
    );
    return stored.signatures?.[envelopeHash] ?? signature;
  }
}

function refusal(reason: string): FindKitError {
  return new FindKitError("SPONSOR_REFUSED", `The sponsor ${reason}.`);
}
