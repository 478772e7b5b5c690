import { hexToBytes } from "@noble/hashes/utils";
import type { Client } from "../../client/client";
import { fetchKeys, liveKey, type RestKey } from "../../client/node/keys";
import { isSignedBy } from "../../client/signers/verify";
import type { Address } from "../../values/address";

export interface KeySignature {
  keyIndex: number;
  /** As hex. */
  signature: string;
}

/** The weight of the account's live keys that signed the message, each counted once. Null if any signature is bad. */
export async function signedWeight(
  client: Client,
  address: Address,
  messageHex: string,
  signatures: KeySignature[],
): Promise<number | null> {
  return weightAmong(await fetchKeys(client, address), messageHex, signatures);
}

export function weightAmong(keys: RestKey[], messageHex: string, signatures: KeySignature[]): number | null {
  const message = hexToBytes(messageHex);
  const weights = new Map<number, number>();
  for (const { keyIndex, signature } of signatures) {
    const key = liveKey(keys, keyIndex);
    if (key === undefined || !isSignedBy(key, message, signature)) return null;
    weights.set(keyIndex, Number(key.weight));
  }
  return [...weights.values()].reduce((sum, weight) => sum + weight, 0);
}
