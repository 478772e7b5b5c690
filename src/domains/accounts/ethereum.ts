import { secp256k1 } from "@noble/curves/secp256k1";
import { keccak_256 } from "@noble/hashes/sha3";
import { bytesToHex, concatBytes, utf8ToBytes } from "@noble/hashes/utils";
import { FindKitError } from "../../values/error";

/** Cadence cannot recover a key from an EIP-191 signature, so it is done here, and the contract checks it. */
export function proofOf(message: string, signature: string): { publicKey: string; signature: string } {
  const [, compact, v = ""] = /^(?:0x)?([0-9a-f]{128})(00|01|1b|1c)$/i.exec(signature) ?? [];
  const bytes = utf8ToBytes(message);
  const digest = keccak_256(concatBytes(utf8ToBytes(`\x19Ethereum Signed Message:\n${bytes.length}`), bytes));
  try {
    // Most wallets give 27 or 28, and some 0 or 1.
    const parsed = secp256k1.Signature.fromHex(compact ?? "").addRecoveryBit(parseInt(v, 16) % 27);
    return { publicKey: bytesToHex(parsed.recoverPublicKey(digest).toBytes(false).slice(1)), signature: compact ?? "" };
  } catch (cause) {
    throw new FindKitError("PROOF_INVALID", "signature must be the 65 bytes, in hex, that personal_sign gives.", {
      cause,
    });
  }
}
