import type { FclVoucher } from "../../client/signing/voucher";
import { type Address, parseAddress } from "../../values/address";
import { FindKitError } from "../../values/error";
import { fieldChecks } from "../../values/json";
import type { KeySignature } from "../signIn/signatures";

/** A transaction's fields, each checked and copied, so that what is judged is what is signed. */
export interface Voucher {
  cadence: string;
  args: object[];
  refBlock: string;
  computeLimit: number;
  proposer: { address: Address; keyIndex: number; sequenceNumber: number };
  payer: Address;
  authorizers: Address[];
  signatures: (KeySignature & { address: Address })[];
}

const MAX_LIST = 32;
const { text, count, list } = fieldChecks(malformed);

/** Takes the voucher that FCL gives a signer. */
export function parseVoucher(body: Record<string, unknown>): Voucher {
  const proposalKey = object(body.proposalKey, "proposalKey");
  return {
    cadence: text(body.cadence, "cadence", /^/),
    args: list(body.arguments, "arguments", MAX_LIST).map((argument) => object(argument, "arguments")),
    refBlock: text(body.refBlock, "refBlock", /^[0-9a-f]{64}$/),
    computeLimit: count(body.computeLimit, "computeLimit"),
    proposer: {
      address: parseAddress(proposalKey.address as string),
      keyIndex: count(proposalKey.keyId, "proposalKey.keyId"),
      sequenceNumber: count(proposalKey.sequenceNum, "proposalKey.sequenceNum"),
    },
    payer: parseAddress(body.payer as string),
    authorizers: list(body.authorizers, "authorizers", MAX_LIST).map((address) => parseAddress(address as string)),
    signatures: list(body.payloadSigs, "payloadSigs", MAX_LIST).map((entry) => {
      const { address, keyId, sig, extensionData } = object(entry, "payloadSigs");
      if (extensionData !== undefined)
        throw new FindKitError("SPONSOR_REFUSED", "The sponsor cannot check a passkey's signature.");
      return {
        address: parseAddress(address as string),
        keyIndex: count(keyId, "keyId"),
        signature: text(sig, "sig", /^[0-9a-f]{128}$/i),
      };
    }),
  };
}

export function forFcl({
  cadence,
  args,
  refBlock,
  computeLimit,
  proposer,
  payer,
  authorizers,
  signatures,
}: Voucher): FclVoucher {
  return {
    cadence,
    arguments: args,
    refBlock,
    computeLimit,
    proposalKey: { address: proposer.address, keyId: proposer.keyIndex, sequenceNum: proposer.sequenceNumber },
    payer,
    authorizers,
    payloadSigs: signatures.map(({ address, keyIndex, signature }) => ({ address, keyId: keyIndex, sig: signature })),
    envelopeSigs: [],
  };
}

function malformed(field: string): FindKitError {
  return new FindKitError(
    "INVALID_ARGUMENT",
    `${field} is missing or malformed. Send the voucher that FCL gives a signer.`,
  );
}

function object(value: unknown, field: string): Record<string, unknown> {
  if (typeof value !== "object" || value === null) throw malformed(field);
  return value as Record<string, unknown>;
}
