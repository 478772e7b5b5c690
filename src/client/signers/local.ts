import { bytesToHex } from "@noble/hashes/utils";
import { type Address, parseAddress } from "../../values/address";
import { FindKitError } from "../../values/error";
import type { HashAlgorithm, KeySigner } from "../signer";
import { CURVES, HASHES, publicKeyOf } from "./algorithms";

export type SignatureAlgorithm = "ECDSA_P256" | "ECDSA_secp256k1";
export type { HashAlgorithm };

export interface LocalKey {
  address: string;
  /** 64 hex digits. */
  privateKey: string;
  /** Default "ECDSA_P256". */
  signatureAlgorithm?: SignatureAlgorithm;
  /** Default "SHA3_256". */
  hashAlgorithm?: HashAlgorithm;
  /** By default, writes are spread over every key of the account that has this public key. */
  keyIndex?: number;
}

export interface LocalSigner extends KeySigner {
  address: Address;
  publicKey: string;
}

export interface KeyPair {
  privateKey: string;
  publicKey: string;
}

/** The private key stays in a closure, so logging the signer does not show it. */
export function localSigner(key: LocalKey): LocalSigner {
  const curve = choose(CURVES, key.signatureAlgorithm ?? "ECDSA_P256", "signatureAlgorithm");
  const hashAlgorithm = key.hashAlgorithm ?? "SHA3_256";
  const hash = choose(HASHES, hashAlgorithm, "hashAlgorithm");
  const secret = String(key.privateKey).trim().replace(/^0x/i, "");
  if (!/^[0-9a-f]{64}$/i.test(secret) || !curve.utils.isValidSecretKey(secret)) {
    throw new FindKitError("KEY_INVALID", "privateKey must be 64 hex digits that make a key on the curve.");
  }
  return {
    address: parseAddress(key.address),
    keyIndex: key.keyIndex,
    publicKey: publicKeyOf(curve, secret),
    hashAlgorithm,
    // Without entropy, equal payments from two processes would share an id, and both would report the one that ran.
    sign: (message) => curve.sign(hash(message), secret, { extraEntropy: true }).toBytes("compact"),
  };
}

export function generateKey(signatureAlgorithm: SignatureAlgorithm = "ECDSA_P256"): KeyPair {
  const curve = choose(CURVES, signatureAlgorithm, "signatureAlgorithm");
  const privateKey = bytesToHex(curve.utils.randomSecretKey());
  return { privateKey, publicKey: publicKeyOf(curve, privateKey) };
}

// The value is not shown: with arguments mixed up, it could be the key.
function choose<Table extends object>(table: Table, name: keyof Table, option: string): Table[keyof Table] {
  if (!Object.hasOwn(table, name)) {
    throw new FindKitError("KEY_INVALID", `${option} must be ${Object.keys(table).join(" or ")}.`);
  }
  return table[name];
}
