import type { Client, ReadOptions } from "../../client/client";
import { askSponsor } from "../../client/fees/sponsoredPayer";
import { noteWrite } from "../../client/node/seen";
import type { HashAlgorithm } from "../../client/signer";
import type { SignatureAlgorithm } from "../../client/signers";
import type { Address } from "../../values/address";

export interface NewAccount {
  /** 128 hex digits. */
  publicKey: string;
  /** Default "ECDSA_P256". */
  signatureAlgorithm?: SignatureAlgorithm;
  /** Default "SHA3_256". */
  hashAlgorithm?: HashAlgorithm;
}

/** Asks the kit's sponsor to create and fund an account for a key. Asking again gives the same account. */
export async function createAccount(client: Client, options: NewAccount & ReadOptions): Promise<Address> {
  // Picked out, so that a key pair can be passed whole without its private half leaving.
  const { publicKey, signatureAlgorithm, hashAlgorithm, signal } = options;
  const call = { body: { publicKey, signatureAlgorithm, hashAlgorithm }, signal, timeout: client.sealTimeout };
  const made = await askSponsor<{ address: Address; blockId?: string }>(client, "/accounts", call);
  noteWrite(client, made.blockId);
  return made.address;
}
