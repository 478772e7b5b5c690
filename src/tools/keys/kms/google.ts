// eslint-disable-next-line @typescript-eslint/triple-slash-reference
/// <reference path="./crc32c.d.ts" />
import { createPublicKey } from "node:crypto";
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import crc32c from "crc-32/crc32c.js";
import type { KeySigner } from "../../../client/signer";
import { CURVES } from "../../../client/signers/algorithms";
import type { SignatureAlgorithm } from "../../../client/signers/local";
import { verifySignature } from "../../../client/signers/verify";
import { type Address, parseAddress } from "../../../values/address";
import { FindKitError } from "../../../values/error";
import { connect, type KmsConnection, type KmsPublicKey } from "./connection";

export interface GoogleKmsKey {
  address: string;
  /** `projects/…/locations/…/keyRings/…/cryptoKeys/…/cryptoKeyVersions/…` */
  resourceId: string;
  /** By default, writes are spread over every key of the account that has this public key. */
  keyIndex?: number;
  /** The parsed JSON of a credentials file. By default Google's library finds the application default credentials. */
  credentials?: object;
  /** The URL of a regional or private endpoint. */
  endpoint?: string;
  /** Milliseconds for one call to Cloud KMS. Default 15,000. */
  timeout?: number;
}

export interface GoogleKmsSigner extends KeySigner {
  address: Address;
  /** With `signatureAlgorithm` and `hashAlgorithm`, this is what the Flow account must hold. */
  publicKey: string;
  signatureAlgorithm: SignatureAlgorithm;
  hashAlgorithm: "SHA2_256";
  sign(message: Uint8Array): Promise<Uint8Array>;
}

const RESOURCE_ID =
  /^projects\/[\w.:-]+\/locations\/[\w-]+\/keyRings\/[\w-]+\/cryptoKeys\/[\w-]+\/cryptoKeyVersions\/\d+$/;
const ALGORITHMS: Record<string, SignatureAlgorithm> = {
  EC_SIGN_P256_SHA256: "ECDSA_P256",
  EC_SIGN_SECP256K1_SHA256: "ECDSA_secp256k1",
};

/** Signs with a key that stays in Google Cloud KMS. It needs the package `@google-cloud/kms`, and Node. */
export async function googleKmsSigner(options: GoogleKmsKey): Promise<GoogleKmsSigner> {
  const address = parseAddress(options.address);
  const kms = await connect(parseResourceId(options.resourceId), options);
  const key = accountKeyOf(await kms.publicKey());
  return { address, keyIndex: options.keyIndex, ...key, sign: (message) => sign(kms, key, message) };
}

type AccountKey = Pick<GoogleKmsSigner, "publicKey" | "signatureAlgorithm" | "hashAlgorithm">;

// The value is not shown, since it could be a private key in the wrong field.
function parseResourceId(resourceId: string): string {
  const name = String(resourceId).trim();
  if (RESOURCE_ID.test(name)) return name;
  throw new FindKitError(
    "KEY_INVALID",
    "The resource ID must name a key's version: projects/P/locations/L/keyRings/R/cryptoKeys/K/cryptoKeyVersions/1.",
  );
}

function accountKeyOf({ algorithm, pem, pemChecksum }: KmsPublicKey): AccountKey {
  const signatureAlgorithm = ALGORITHMS[algorithm];
  if (signatureAlgorithm === undefined) {
    const usable = Object.keys(ALGORITHMS).join(" or ");
    throw new FindKitError("KEY_INVALID", `The KMS key's algorithm is ${algorithm}, and Flow needs ${usable}.`);
  }
  if (pemChecksum !== null && pemChecksum !== checksumOf(utf8ToBytes(pem))) throw damaged("public key");
  try {
    const { x = "", y = "" } = createPublicKey(pem).export({ format: "jwk" });
    const publicKey = [x, y].map((each) => Buffer.from(each, "base64url").toString("hex")).join("");
    return { publicKey, signatureAlgorithm, hashAlgorithm: "SHA2_256" };
  } catch (cause) {
    throw damaged("public key", cause);
  }
}

/** Only the digest is sent, since KMS takes at most 64 kB of data and a deploy is larger. */
async function sign(kms: KmsConnection, key: AccountKey, message: Uint8Array): Promise<Uint8Array> {
  const digest = sha256(message);
  const der = await kms.sign(digest, checksumOf(digest));
  let signature: Uint8Array;
  try {
    signature = CURVES[key.signatureAlgorithm].Signature.fromBytes(der, "der").toBytes("compact");
  } catch (cause) {
    throw damaged("signature", cause);
  }
  // This catches all that the reply's checksum would, and a signature by another key too.
  if (!verifySignature(key, message, bytesToHex(signature))) throw damaged("signature");
  return signature;
}

function checksumOf(bytes: Uint8Array): number {
  return crc32c.buf(bytes) >>> 0;
}

function damaged(what: string, cause?: unknown): FindKitError {
  return new FindKitError("SIGNING_FAILED", `The ${what} from Cloud KMS arrived damaged. Try again.`, { cause });
}
