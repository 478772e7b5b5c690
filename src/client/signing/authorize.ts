import { bytesToHex, hexToBytes } from "@noble/hashes/utils";
import { type Address, parseAddress } from "../../values/address";
import { FindKitError, messageOf } from "../../values/error";
import type { Client } from "../client";
import { type AccountKey, fetchSequenceNumber, fetchUsableKeys, FULL_WEIGHT } from "../node/keys";
import type { FclAuthorization, KeySigner, Signer } from "../signer";
import { Lanes } from "./lanes";
import { inAskedRoles } from "./walletRoles";

/** A wallet, which chooses its own key, or a key signer with the key chosen for it. */
export type Party = FclAuthorization | { signer: KeySigner; key: AccountKey };

/** One signer in its two roles. */
export interface Roles {
  proposer: Party;
  authorizer: Party;
}

/** What FCL asks a key to sign: as hex, and field by field. */
export interface Signable {
  message: string;
  voucher: unknown;
}

/** Nothing else in this process proposes with a lane's key while the lane is lent. */
type Lane = () => Promise<Roles>;

// By signer and not by client, so that kits which share a signer share its queue.
const queues = new WeakMap<Signer, Map<string, Lanes<Lane>>>();

/** Runs `work` once one of the signer's proposal keys is free. `roles` gives that key's next sequence number. */
export function withProposalKey<Result>(
  client: Client,
  signer: Signer,
  signal: AbortSignal | undefined,
  work: (roles: () => Promise<Roles>) => Promise<Result>,
): Promise<Result> {
  const byNode = queues.get(signer) ?? new Map<string, Lanes<Lane>>();
  const lanes = byNode.get(client.accessNode) ?? new Lanes<Lane>();
  queues.set(signer, byNode.set(client.accessNode, lanes));
  return lanes.use(() => discoverLanes(client, signer), signal, work);
}

/** For a signer that pays or authorizes, but does not propose. */
export async function partyOf(client: Client, signer: Signer): Promise<Party> {
  if (typeof signer === "function") return signer;
  const [heaviest] = await fetchUsableKeys(client, signer);
  return { signer, key: heaviest };
}

export function sameAccount(a: Party, b: Party): boolean {
  if (typeof a === "function" || typeof b === "function") return false;
  return parseAddress(a.signer.address) === parseAddress(b.signer.address);
}

/** If a key signer fails, `fail` hears of it and FCL goes no further. */
export function authorizationOf(party: Party, fail: (error: FindKitError) => void): FclAuthorization {
  if (typeof party === "function") return inAskedRoles(party);
  const { signer, key } = party;
  const sign = async ({ message }: Signable): Promise<string> => {
    const signature = await signer.sign(hexToBytes(message));
    if (signature?.length !== 64) throw new Error("the signer must return r and s as 64 bytes, not as DER or hex.");
    return bytesToHex(signature);
  };
  const chosen = { address: parseAddress(signer.address), keyId: key.index, sequenceNum: key.sequenceNumber };
  return keyAuthorization(chosen, sign, (cause) => fail(signingFailed(cause)));
}

/** One key as FCL takes it. `sign` gives hex. If it rejects, `fail` hears of it and FCL goes no further. */
export function keyAuthorization(
  { address, ...key }: { address: Address; keyId: number; sequenceNum?: number },
  sign: (signable: Signable) => Promise<string>,
  fail: (cause: unknown) => void,
): FclAuthorization {
  const addr = address.slice(2);
  const signingFunction = async (signable: Signable): Promise<object> => {
    try {
      return { addr, keyId: key.keyId, signature: await sign(signable) };
    } catch (cause) {
      fail(cause);
      // Left pending, since FCL answers a rejection by printing the whole transaction to the console.
      return new Promise(() => undefined);
    }
  };
  return (account: object) => ({ ...account, tempId: `${addr}-${key.keyId}`, addr, ...key, signingFunction });
}

export function signingFailed(cause: unknown): FindKitError {
  return new FindKitError("SIGNING_FAILED", `Nothing was sent: ${messageOf(cause)}`, { cause });
}

async function discoverLanes(client: Client, signer: Signer): Promise<Lane[]> {
  if (typeof signer === "function") return [async () => ({ proposer: signer, authorizer: signer })];
  const keys = await fetchUsableKeys(client, signer);
  return keys.map((key) => {
    let used = false;
    return async () => {
      const sequenceNumber = used ? await fetchSequenceNumber(client, signer, key.index) : key.sequenceNumber;
      used = true;
      const proposer = { signer, key: { ...key, sequenceNumber } };
      // A key added only to propose often has no weight.
      const signsAlone = key.weight >= FULL_WEIGHT || key === keys[0];
      return { proposer, authorizer: signsAlone ? proposer : { signer, key: keys[0] } };
    };
  });
}
