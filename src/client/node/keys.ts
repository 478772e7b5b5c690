import { type Address, bareHex, parseAddress } from "../../values/address";
import { FindKitError } from "../../values/error";
import type { Client } from "../client";
import type { KeySigner } from "../signer";
import { requestAccount } from "./accountState";

export interface AccountKey {
  index: number;
  weight: number;
  sequenceNumber: number;
}

export interface RestKey {
  index: string;
  public_key: string;
  signing_algorithm: string;
  hashing_algorithm: string;
  sequence_number: string;
  weight: string;
  revoked: boolean;
}

interface RestKeys {
  keys: RestKey[] | null;
}

export const FULL_WEIGHT = 1000;

/** The keys of the account that this signer can sign for, heaviest first. There is at least one. */
export async function fetchUsableKeys(client: Client, signer: KeySigner): Promise<[AccountKey, ...AccountKey[]]> {
  const address = parseAddress(signer.address);
  const keys = await fetchKeys(client, address);
  const publicKey = signer.publicKey ?? keys[signer.keyIndex ?? 0]?.public_key ?? "";
  const matching = keys.filter(
    (key) =>
      !key.revoked &&
      key.hashing_algorithm === (signer.hashAlgorithm ?? key.hashing_algorithm) &&
      bare(key.public_key) === bare(publicKey) &&
      Number(key.index) === (signer.keyIndex ?? Number(key.index)),
  );
  const [first, ...others] = matching
    .filter((key) => key.hashing_algorithm === matching[0]?.hashing_algorithm)
    .map(toAccountKey)
    .sort((a, b) => b.weight - a.weight);
  if (first === undefined) {
    const which = signer.keyIndex === undefined ? "key" : `key ${signer.keyIndex}`;
    throw new FindKitError(
      "KEY_INVALID",
      `${address} has no live ${which} that fits the signer's key, curve and hash.`,
    );
  }
  return [first, ...others];
}

/** FCL would fetch the whole account for this, contracts included. */
export async function fetchSequenceNumber(client: Client, signer: KeySigner, index: number): Promise<number> {
  const path = `/v1/accounts/${parseAddress(signer.address)}/keys/${index}`;
  const key = await requestAccount<RestKey>(client, path, { fits: (reply) => reply.sequence_number !== undefined });
  return Number(key.sequence_number);
}

export async function fetchKeys(client: Client, address: Address): Promise<RestKey[]> {
  const fits = ({ keys }: RestKeys): boolean => keys === null || Array.isArray(keys);
  return (await requestAccount<RestKeys>(client, `/v1/accounts/${address}/keys`, { fits })).keys ?? [];
}

export function liveKey(keys: RestKey[], index: number): RestKey | undefined {
  return keys.find((key) => Number(key.index) === index && !key.revoked);
}

function toAccountKey(key: RestKey): AccountKey {
  return { index: Number(key.index), weight: Number(key.weight), sequenceNumber: Number(key.sequence_number) };
}

function bare(publicKey: string): string {
  return bareHex(publicKey.toLowerCase());
}
