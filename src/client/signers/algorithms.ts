import { p256 } from "@noble/curves/nist";
import { secp256k1 } from "@noble/curves/secp256k1";
import { sha256 } from "@noble/hashes/sha2";
import { sha3_256 } from "@noble/hashes/sha3";
import { bytesToHex } from "@noble/hashes/utils";

export const CURVES = { ECDSA_P256: p256, ECDSA_secp256k1: secp256k1 };
export const HASHES = { SHA3_256: sha3_256, SHA2_256: sha256 };

/** Flow leaves off the prefix byte of an uncompressed point. */
export function publicKeyOf(curve: typeof p256, privateKey: string): string {
  return bytesToHex(curve.getPublicKey(privateKey, false).slice(1));
}
