import * as sdk from "@onflow/sdk";
import { bareHex } from "../../values/address";

export interface VoucherSignature {
  address: string;
  keyId: number;
  sig: string;
}

/** FCL's form of a transaction. Its addresses may have a 0x or not. */
export interface FclVoucher {
  cadence: string;
  arguments: object[];
  refBlock: string;
  computeLimit: number;
  proposalKey: { address: string; keyId: number; sequenceNum: number };
  payer: string;
  authorizers: string[];
  payloadSigs: VoucherSignature[];
  envelopeSigs: VoucherSignature[];
}

/** What everyone but the payer signs, as hex. */
export function payloadOf(voucher: FclVoucher): string {
  return sdk.encodeTransactionPayload(unprefixed(voucher) as never);
}

/** What the payer signs, as hex. */
export function envelopeOf(voucher: FclVoucher): string {
  return sdk.encodeTransactionEnvelope(unprefixed(voucher) as never);
}

/** The id is a hash of the signed bytes, so it is known even if the node's reply is lost. */
export function idOf(voucher: FclVoucher): string {
  return sdk.voucherToTxId(unprefixed(voucher) as never);
}

/** With a 0x on an address, FCL misnumbers the signers, and so encodes another transaction than the chain does. */
export function unprefixed(voucher: FclVoucher): FclVoucher {
  const withBare = <Signed extends { address: string }>(each: Signed): Signed => ({
    ...each,
    address: bareHex(each.address),
  });
  return {
    ...voucher,
    proposalKey: withBare(voucher.proposalKey),
    payer: bareHex(voucher.payer),
    authorizers: voucher.authorizers.map(bareHex),
    payloadSigs: voucher.payloadSigs.map(withBare),
    envelopeSigs: voucher.envelopeSigs.map(withBare),
  };
}
