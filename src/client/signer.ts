import { FindKitError } from "../values/error";

export type HashAlgorithm = "SHA3_256" | "SHA2_256";

/** Signs for one account with one key, wherever that key is kept: in memory, in a KMS or on a device. */
export interface KeySigner {
  address: string;
  /** Uses this key of the account and no other. */
  keyIndex?: number;
  /**
   * As 128 hex digits. Without `keyIndex`, writes are spread over every key of the account that has this public key,
   * which by default is that of key 0.
   */
  publicKey?: string;
  /** Passes over keys of the account that name another hash. */
  hashAlgorithm?: HashAlgorithm;
  /** Hashes the message as the account's key says, and returns r and s as 64 bytes. */
  sign(message: Uint8Array): Uint8Array | Promise<Uint8Array>;
}

/** An FCL authorization function, such as `fcl.currentUser.authorization`. */
export type FclAuthorization = (account: never) => unknown;

export type Signer = KeySigner | FclAuthorization;

// The value is not shown, since the likely mistake is to pass a private key.
export function checkSigner(role: string, signer: Signer): void {
  if (typeof signer !== "function" && typeof signer?.sign !== "function") {
    const message = `${role} must be a localSigner(), an object with address and sign, or an FCL authorization function.`;
    throw new FindKitError("INVALID_ARGUMENT", message);
  }
}

export interface WalletUser {
  addr?: string | null;
  loggedIn?: boolean | null;
}

/** The part of FCL that findkit uses. The `@onflow/fcl` module and a `createFlowClient()` both have it. */
export interface Fcl {
  currentUser: {
    authorization: FclAuthorization;
    authenticate(): Promise<WalletUser | undefined>;
    unauthenticate(): unknown;
    snapshot(): Promise<WalletUser>;
  };
}
