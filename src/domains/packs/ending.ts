import { build } from "../../client/cadence/source";
import type { Client } from "../../client/client";
import { query } from "../../client/reading/query";
import { eventOf } from "../../client/sending/receipt";
import type { SendOptions } from "../../client/sending/send";
import { type Attempt, sendSome } from "../../client/writes/pieces";
import { checkWrite, write } from "../../client/writes/write";
import * as cadence from "../../generated/packs";
import type { IdInput } from "../../values/id";
import { get } from "./reading";

export interface TakenBack {
  nfts: number;
  packs: number;
  /** The keys of any NFTs that cannot be moved now. They stay in the pool, for a later call. */
  stuck?: bigint[];
}

const TAKEN_A_TRANSACTION = 100;

/**
 * Ends the sale and takes back all that was not sold. While any pack is unopened, that comes as sealed `packs`, since
 * picking `nfts` would change its holder's odds.
 */
export async function takeBack(client: Client, options: { dropId: IdInput } & SendOptions): Promise<TakenBack> {
  checkWrite(client, options);
  const { dropId } = options;
  const taken = { nfts: 0, packs: 0 };
  const stuck: bigint[] = [];
  const take = (most: number): Promise<Attempt> =>
    sendSome(
      client,
      most,
      (count) => build(client, cadence.takeBackPast, { dropId, kept: stuck.length, count }),
      options,
    );

  for (let most = TAKEN_A_TRANSACTION; ;) {
    const attempt = await take(most);
    if ("error" in attempt) {
      // Taking nothing ends the sale, and fails only for a reason that is no NFT's.
      const ending = stuck.length === 0 ? await take(0) : null;
      if (ending !== null && "error" in ending) throw ending.error;
      const key = await keyAt(client, stuck.length, options);
      if (key === null) throw attempt.error;
      stuck.push(key);
      most = 1;
      continue;
    }
    const { nfts, packs } = eventOf(attempt.receipt, "FindPack.TakenBack");
    taken.nfts += nfts;
    taken.packs += packs;
    if (nfts + packs < attempt.count) return stuck.length > 0 ? { ...taken, stuck } : taken;
    most = Math.min(attempt.count * 2, TAKEN_A_TRANSACTION);
  }
}

/** The NFT that a take-back would reach first, or null if it would give packs or nothing. */
async function keyAt(
  client: Client,
  position: number,
  options: { dropId: IdInput } & SendOptions,
): Promise<bigint | null> {
  const drop = await get(client, options.dropId, options);
  if (drop === null || drop.unsold > 0 || position >= drop.nfts) return null;
  const args = { dropId: options.dropId, cursor: position + 1, limit: 1 };
  return (await query(client, cadence.getPoolKeys, args, options)).items[0] ?? null;
}

/**
 * Gives the sealed packs of the signer's ended drop 365 days to be opened. After that `takeBack` empties the pool,
 * which is the one way to free the share of a pack that was destroyed without being burned.
 */
export const announceLapse = write(
  (client, { dropId }: { dropId: IdInput }) => build(client, cadence.announceLapse, { dropId }),
  (receipt) => ({ lapsesAt: eventOf(receipt, "FindPackTerms.LapseAnnounced").lapsesAt }),
);
