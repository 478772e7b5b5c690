import { hexToBytes } from "@noble/hashes/utils";
import { bareHex } from "../../values/address";
import type { RestKey } from "../node/keys";
import { CURVES, HASHES } from "./algorithms";

export interface PublicKey {
  publicKey: string;
  signatureAlgorithm: string;
  hashAlgorithm: string;
}

/** False for anything malformed, and for an algorithm that accounts do not use. */
export function verifySignature(key: PublicKey, message: Uint8Array, signatureHex: string): boolean {
  // The REST API writes "ECDSAP256" on some nodes.
  const simplify = (name: string): string => name.replaceAll("_", "").toLowerCase();
  const curve = Object.entries(CURVES).find(([name]) => simplify(name) === simplify(key.signatureAlgorithm))?.[1];
  const hash = Object.entries(HASHES).find(([name]) => simplify(name) === simplify(key.hashAlgorithm))?.[1];
  if (curve === undefined || hash === undefined) return false;
  try {
    const point = hexToBytes(`04${bareHex(key.publicKey)}`);
    // Flow accepts either of a signature's two forms.
    return curve.verify(hexToBytes(signatureHex), hash(message), point, { lowS: false, format: "compact" });
  } catch {
    return false;
  }
}

/** The same for a key as a node gives it. */
export function isSignedBy(key: RestKey, message: Uint8Array, signatureHex: string): boolean {
  const { public_key: publicKey, signing_algorithm: signatureAlgorithm, hashing_algorithm: hashAlgorithm } = key;
  return verifySignature({ publicKey, signatureAlgorithm, hashAlgorithm }, message, signatureHex);
}
