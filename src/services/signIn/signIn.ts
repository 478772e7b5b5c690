import { bytesToHex, randomBytes } from "@noble/hashes/utils";
import type { Client } from "../../client/client";
import { FULL_WEIGHT } from "../../client/node/keys";
import { accountProofMessage } from "../../client/signing/accountProof";
import { reverseLookup } from "../../domains/names";
import { type Address, parseAddress } from "../../values/address";
import { FindKitError } from "../../values/error";
import { type Duration, toSeconds } from "../../values/time";
import { signedWeight } from "./signatures";

/** The `data` of the "account-proof" service that FCL gives after a sign-in. */
export interface AccountProof {
  address: string;
  nonce: string;
  signatures: { addr?: string; keyId: number | string; signature: string }[];
}

/** Where nonces wait. Several processes need one that they share. */
export interface NonceStore {
  add(nonce: string, expiresAt: Date): Promise<void> | void;
  /** Removes it in one step, and says whether it was there and had not expired. */
  take(nonce: string): Promise<boolean> | boolean;
}

export interface SignInOptions {
  /** What the wallet signs for, which FCL makes the page's origin, such as "https://example.com". */
  appIdentifier: string;
  /** Default 5 minutes. */
  nonceLifetime?: Duration;
  /** By default this process's memory. */
  store?: NonceStore;
}

export interface SignIn {
  /** A new nonce for FCL's `fcl.accountProof.resolver`. */
  nonce(): Promise<string>;
  /** Uses up the proof's nonce. Rejects with `PROOF_INVALID` unless keys of full weight signed it for this app. */
  verify(proof: AccountProof): Promise<{ address: Address; name: string | null }>;
}

const MAX_WAITING = 100_000;
const MAX_SIGNATURES = 16;

export function createSignIn(client: Client, options: SignInOptions): SignIn {
  const { appIdentifier, store = memoryStore() } = options;
  const lifetime = toSeconds(options.nonceLifetime ?? { minutes: 5 }) * 1000;
  if (typeof appIdentifier !== "string" || appIdentifier === "")
    throw new FindKitError("INVALID_ARGUMENT", "appIdentifier is missing.");
  const invalid = (reason: string): FindKitError => new FindKitError("PROOF_INVALID", `${reason}. Sign in again.`);

  return {
    async nonce() {
      const nonce = bytesToHex(randomBytes(32));
      await store.add(nonce, new Date(Date.now() + lifetime));
      return nonce;
    },
    async verify(proof) {
      const { nonce, signatures } = proof ?? {};
      if (typeof nonce !== "string" || !Array.isArray(signatures) || signatures.length > MAX_SIGNATURES)
        throw invalid("This is not an account proof");
      const address = parseAddress(proof.address);
      if (!(await store.take(nonce))) throw invalid("The nonce is unknown, used or too old");
      const message = await accountProofMessage({ address, nonce, appIdentifier });
      const signed = signatures.map((each) => ({ keyIndex: Number(each?.keyId), signature: each?.signature }));
      if (((await signedWeight(client, address, message, signed)) ?? 0) < FULL_WEIGHT) {
        throw invalid(`Keys of ${address} with full weight did not sign for ${appIdentifier}`);
      }
      return { address, name: await reverseLookup(client, address) };
    },
  };
}

function memoryStore(): NonceStore {
  const waiting = new Map<string, Date>();
  return {
    add(nonce, expiresAt) {
      // A Map keeps its order, so the oldest come first.
      for (const [old, expiry] of waiting) {
        if (expiry.getTime() > Date.now() && waiting.size < MAX_WAITING) break;
        waiting.delete(old);
      }
      waiting.set(nonce, expiresAt);
    },
    take(nonce) {
      const expiresAt = waiting.get(nonce)?.getTime() ?? 0;
      waiting.delete(nonce);
      return Date.now() < expiresAt;
    },
  };
}
