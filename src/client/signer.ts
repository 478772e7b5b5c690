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
  /** Hashes the message as the account's key says, and returns r and s as 64 bytes. */
  sign(message: Uint8Array): Uint8Array | Promise<Uint8Array>;
}

/** An FCL authorization function, such as `fcl.currentUser.authorization`. */
export type FclAuthorization = (account: never) => unknown;

export type Signer = KeySigner | FclAuthorization;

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
