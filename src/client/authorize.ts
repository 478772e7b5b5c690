import { bytesToHex, hexToBytes } from "@noble/hashes/utils";
import { parseAddress } from "../values/address";
import { FindKitError } from "../values/error";
import type { Client } from "./client";
import { type AccountKey, fetchSequenceNumber, fetchUsableKeys, FULL_WEIGHT } from "./keys";
import { Lanes } from "./lanes";
import type { FclAuthorization, KeySigner, Signer } from "./signer";

/** One signer in its two roles. */
export interface Roles {
  proposer: FclAuthorization;
  authorizer: FclAuthorization;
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
export async function authorizationOf(client: Client, signer: Signer): Promise<FclAuthorization> {
  if (typeof signer === "function") return signer;
  const [heaviest] = await fetchUsableKeys(client, signer);
  return authorization(signer, heaviest);
}

async function discoverLanes(client: Client, signer: Signer): Promise<Lane[]> {
  // A wallet chooses its own key.
  if (typeof signer === "function") return [async () => ({ proposer: signer, authorizer: signer })];
  const keys = await fetchUsableKeys(client, signer);
  return keys.map((key) => {
    let used = false;
    return async () => {
      const sequenceNumber = used ? await fetchSequenceNumber(client, signer, key.index) : key.sequenceNumber;
      used = true;
      const proposer = authorization(signer, { ...key, sequenceNumber });
      // A key added only to propose often has no weight.
      const signsAlone = key.weight >= FULL_WEIGHT || key === keys[0];
      return { proposer, authorizer: signsAlone ? proposer : authorization(signer, keys[0]) };
    };
  });
}

function authorization(signer: KeySigner, key: AccountKey): FclAuthorization {
  const addr = parseAddress(signer.address).slice(2);
  const signingFunction = async ({ message }: { message: string }): Promise<object> => {
    const signature = await signer.sign(hexToBytes(message));
    if (signature?.length !== 64) {
      throw new FindKitError("SIGNING_FAILED", "The signer must return r and s as 64 bytes, not as DER or hex.");
    }
    return { addr, keyId: key.index, signature: bytesToHex(signature) };
  };
  return (account: object) => ({
    ...account,
    tempId: `${addr}-${key.index}`,
    addr,
    keyId: key.index,
    sequenceNum: key.sequenceNumber,
    signingFunction,
  });
}
