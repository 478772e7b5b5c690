import { p256 } from "@noble/curves/nist";
import { scryptAsync } from "@noble/hashes/scrypt";
import { bytesToHex } from "@noble/hashes/utils";
import type { Client, ReadOptions } from "../../client/client";
import { fetchUsableKeys } from "../../client/node/keys";
import { type KeyPair, type LocalSigner, localSigner } from "../../client/signers";
import { publicKeyOf } from "../../client/signers/algorithms";
import { FindKitError } from "../../values/error";
import { normalizeName } from "../../values/name";
import { resolve } from "../names";
import { assertStrong } from "./strength";

export interface Login {
  name: string;
  /** Up to 1,024 characters. Case matters; the kind and number of spaces do not. */
  passphrase: string;
}

// Every key depends on these and on the salt, so none can ever change. It takes 128 MB.
const SCRYPT = { N: 2 ** 17, r: 8, p: 1, dkLen: 48 };

/** The P-256 key for a name and a passphrase, to put on the account that will hold the name. It refuses a weak one. */
export async function passphraseKey(client: Client, login: Login): Promise<KeyPair> {
  const { name, passphrase } = normalize(login);
  await assertStrong(passphrase, name);
  return derive(client, name, passphrase);
}

/** The signer for the account that a name resolves to, if that has the passphrase's key. */
export async function passphraseSigner(client: Client, login: Login & ReadOptions): Promise<LocalSigner> {
  const { name, passphrase } = normalize(login);
  const address = await resolve(client, name, login);
  if (address === null)
    throw new FindKitError("NAME_NOT_REGISTERED", `"${name}" does not resolve. If it has expired, renew it first.`);
  const signer = localSigner({ address, privateKey: (await derive(client, name, passphrase)).privateKey });
  try {
    await fetchUsableKeys(client, signer);
  } catch (cause) {
    if (!(cause instanceof FindKitError) || cause.code !== "KEY_INVALID") throw cause;
    // Judged only now, so that a stricter estimate in a later release locks nobody out.
    await assertStrong(passphrase, name);
    throw new FindKitError("KEY_INVALID", `The passphrase does not open the account of "${name}".`, { cause });
  }
  return signer;
}

function normalize({ name, passphrase }: Login): Login {
  if (typeof passphrase !== "string" || passphrase.length > 1024) {
    throw new FindKitError("INVALID_ARGUMENT", "passphrase is a string of up to 1,024 characters.");
  }
  return { name: normalizeName(name), passphrase: passphrase.normalize("NFKD").trim().replace(/\s+/g, " ") };
}

async function derive({ network }: Client, name: string, passphrase: string): Promise<KeyPair> {
  const seed = await scryptAsync(passphrase, `findkit easy login 1:${network}:${name}`, SCRYPT);
  const privateKey = bytesToHex(p256.utils.randomSecretKey(seed));
  return { privateKey, publicKey: publicKeyOf(p256, privateKey) };
}
