import { bytesToHex, hexToBytes, utf8ToBytes } from "@noble/hashes/utils";
import { type Address, parseAddress } from "../../values/address";
import { checkComputeLimit } from "../../values/compute";
import { FindKitError } from "../../values/error";
import type { CadenceValue } from "../cadence/encode";
import type { Built } from "../cadence/source";
import type { Client } from "../client";
import { allow } from "../fees/computeLimit";
import { latestBlock } from "../node/blocks";
import { fetchKeys, FULL_WEIGHT, liveKey } from "../node/keys";
import type { KeySigner } from "../signer";
import { isSignedBy } from "../signers/verify";
import { authorizersOf } from "../signing/dapper";
import { envelopeOf, type FclVoucher, idOf, payloadOf, unprefixed, type VoucherSignature } from "../signing/voucher";
import { deliver } from "./deliver";
import type { Receipt } from "./receipt";
import type { WaitOptions } from "./wait";

export interface Signature {
  address: Address;
  keyIndex: number;
  signature: string;
}

/** A transaction on its way between key holders. What they sign is always encoded anew from these fields. */
export interface Draft {
  cadence: string;
  args: CadenceValue[];
  referenceBlock: string;
  computeLimit: number;
  proposer: { address: Address; keyIndex: number; sequenceNumber: number };
  payer: Address;
  authorizers: Address[];
  /** The payer's are of the envelope, which holds the others. */
  signatures: Signature[];
}

interface DraftOptions {
  signer: Address;
  keyIndex: number;
  payer: Address;
  /** By default what the payer can cover now. */
  computeLimit?: number;
}

/** Needs no key. It expires 600 blocks from now. */
export async function draft(
  client: Client,
  built: Built,
  { signer, keyIndex, payer, computeLimit }: DraftOptions,
): Promise<Draft> {
  checkComputeLimit(computeLimit);
  const authorizers = authorizersOf(client, built, signer);
  const [block, keys] = await Promise.all([latestBlock(client, "final"), fetchKeys(client, signer)]);
  const key = liveKey(keys, keyIndex);
  if (key === undefined)
    throw new FindKitError("KEY_INVALID", `${signer} has no live key ${keyIndex} to propose with.`);
  if (computeLimit === undefined) {
    const allowance = await allow(client, { built, payer, authorizers }, {});
    allowance.release();
    computeLimit = allowance.computeLimit;
  }
  return {
    cadence: built.cadence,
    args: built.args,
    referenceBlock: block.id,
    computeLimit,
    proposer: { address: signer, keyIndex, sequenceNumber: Number(key.sequence_number) },
    payer,
    authorizers,
    signatures: [],
  };
}

/** Makes no request. Any signature but the payer's changes the envelope, and so drops those of the payer. */
export async function signDraft(transaction: Draft, signer: KeySigner): Promise<Draft> {
  const address = parseAddress(signer.address);
  const keyIndex = signer.keyIndex ?? 0;
  checkTurn(transaction, address);
  const signature = bytesToHex(await signer.sign(messageFor(transaction, address)));
  const kept = transaction.signatures
    .filter((each) => each.address !== address || each.keyIndex !== keyIndex)
    .filter((each) => each.address !== transaction.payer || address === transaction.payer);
  return { ...transaction, signatures: [...kept, { address, keyIndex, signature }] };
}

export function checkTurn(transaction: Draft, address: Address): void {
  const parties = partiesOf(transaction);
  if (!parties.includes(address)) {
    throw new FindKitError(
      "INVALID_ARGUMENT",
      `${address} has no part in this transaction, only ${parties.join(", ")}.`,
    );
  }
  const awaited = parties.find((party) => party !== address && signaturesOf(transaction, party).length === 0);
  if (address === transaction.payer && awaited !== undefined) {
    throw new FindKitError("INVALID_ARGUMENT", `The payer signs last, and ${awaited} has not signed.`);
  }
}

/** Throws what the chain would, but names the key, and before anyone is charged. */
export async function checkDraft(client: Client, transaction: Draft): Promise<void> {
  const { proposer, payer, authorizers } = transaction;
  const unfit = (message: string): FindKitError => new FindKitError("SIGNATURE_INVALID", message);
  for (const address of partiesOf(transaction)) {
    const keys = await fetchKeys(client, address);
    const signatures = signaturesOf(transaction, address);
    let weight = 0;
    for (const { keyIndex, signature } of signatures) {
      const key = liveKey(keys, keyIndex);
      if (key === undefined) throw unfit(`${address} has no live key ${keyIndex}.`);
      if (!isSignedBy(key, messageFor(transaction, address), signature)) {
        throw unfit(`Key ${keyIndex} of ${address} did not sign this. It has changed since, or another key signed.`);
      }
      weight += Number(key.weight);
    }
    if (weight < FULL_WEIGHT && [payer, ...authorizers].includes(address)) {
      throw unfit(`The keys of ${address} that have signed weigh ${weight} of ${FULL_WEIGHT}.`);
    }
    if (address !== proposer.address) continue;
    if (!signatures.some(({ keyIndex }) => keyIndex === proposer.keyIndex)) {
      throw unfit(`Key ${proposer.keyIndex} of ${address} proposes, and so must sign.`);
    }
    if (
      Number(keys.find((each) => Number(each.index) === proposer.keyIndex)?.sequence_number) !== proposer.sequenceNumber
    ) {
      const message =
        "The proposal key has been used since, perhaps by this very transaction. Check before you draft it again.";
      throw new FindKitError("SEQUENCE_NUMBER", message);
    }
  }
}

/** Resolves when it is sealed without error. */
export async function submitDraft(client: Client, transaction: Draft, options: WaitOptions = {}): Promise<Receipt> {
  const voucher = unprefixed(voucherOf(transaction));
  const forRest = ({ address, keyId, sig }: VoucherSignature): object => ({
    address,
    key_index: `${keyId}`,
    signature: base64(hexToBytes(sig)),
  });
  const { address, keyId, sequenceNum } = voucher.proposalKey;
  const body = {
    script: base64(utf8ToBytes(voucher.cadence)),
    arguments: voucher.arguments.map((each) => base64(utf8ToBytes(JSON.stringify(each)))),
    reference_block_id: voucher.refBlock,
    gas_limit: `${voucher.computeLimit}`,
    payer: voucher.payer,
    proposal_key: { address, key_index: `${keyId}`, sequence_number: `${sequenceNum}` },
    authorizers: voucher.authorizers,
    payload_signatures: voucher.payloadSigs.map(forRest),
    envelope_signatures: voucher.envelopeSigs.map(forRest),
  };
  return deliver(client, { id: idOf(voucher), body }, options);
}

function voucherOf(transaction: Draft): FclVoucher {
  const { proposer, payer } = transaction;
  const signed = (address: Address): VoucherSignature[] =>
    signaturesOf(transaction, address).map((each) => ({ address, keyId: each.keyIndex, sig: each.signature }));
  return {
    cadence: transaction.cadence,
    arguments: transaction.args,
    refBlock: transaction.referenceBlock,
    computeLimit: transaction.computeLimit,
    proposalKey: { address: proposer.address, keyId: proposer.keyIndex, sequenceNum: proposer.sequenceNumber },
    payer,
    authorizers: transaction.authorizers,
    payloadSigs: partiesOf(transaction)
      .filter((party) => party !== payer)
      .flatMap(signed),
    envelopeSigs: signed(payer),
  };
}

function messageFor(transaction: Draft, address: Address): Uint8Array {
  const encode = address === transaction.payer ? envelopeOf : payloadOf;
  return hexToBytes(encode(voucherOf(transaction)));
}

/** In the order in which Flow numbers them. */
function partiesOf({ proposer, payer, authorizers }: Draft): Address[] {
  return [...new Set([proposer.address, payer, ...authorizers])];
}

function signaturesOf({ signatures }: Draft, address: Address): Signature[] {
  return signatures.filter((each) => each.address === address).sort((a, b) => a.keyIndex - b.keyIndex);
}

function base64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}
