import { bytesToHex, concatBytes, utf8ToBytes } from "@noble/hashes/utils";
import type { Client, ReadOptions } from "../../client/client";
import { fetchUsableKeys, FULL_WEIGHT } from "../../client/node/keys";
import { query } from "../../client/reading/query";
import * as cadence from "../../generated/namespaces";
import { parseAddress } from "../../values/address";
import { FindKitError } from "../../values/error";
import { normalizeName, normalizeUser, type User } from "../../values/name";
import { type Duration, toSeconds } from "../../values/time";

export interface PermitOptions {
  name: string;
  /** The only account that the name can be registered for. */
  owner: User;
  /** Default 7 days. */
  validFor?: Duration;
}

/** Flow's tag for messages that are not transactions, padded to 32 bytes. */
const USER_TAG = "FLOW-V0.0-user".padEnd(32, "\0");

/** As a registrar, makes the `permit` for one registration. It costs no transaction, and needs a key signer. */
export async function signPermit(client: Client, options: PermitOptions & ReadOptions): Promise<string> {
  const { signer } = client;
  if (signer === null || typeof signer === "function") {
    throw new FindKitError("SIGNER_REQUIRED", "A permit is signed with a key. Use kit.as() with the registrar's.");
  }
  const registrar = parseAddress(signer.address);
  const seconds = toSeconds(options.validFor ?? { days: 7 });
  const args = { name: normalizeName(options.name), owner: normalizeUser(options.owner), registrar, seconds };
  const { message, expiry } = await query(client, cadence.draftPermit, args, options);
  const [key] = await fetchUsableKeys(client, signer);
  if (key.weight < FULL_WEIGHT) throw new FindKitError("KEY_INVALID", "A permit needs a key of full weight.");
  const signature = await signer.sign(concatBytes(utf8ToBytes(USER_TAG), utf8ToBytes(message)));
  return [registrar, key.index, expiry, bytesToHex(signature)].join(":");
}
