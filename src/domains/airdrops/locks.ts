import type { Client, ReadOptions } from "../../client/client";
import { isolating } from "../../client/reading/isolate";
import { query } from "../../client/reading/query";
import { signerAddress } from "../../client/signing/users";
import * as cadence from "../../generated/airdrops";
import { parseAddress } from "../../values/address";
import { FindKitError } from "../../values/error";
import { type IdInput, parseId } from "../../values/id";

interface Nfts extends ReadOptions {
  /** An alias in the catalog, or the identifier of the NFT's type. */
  collection: string;
  ids: readonly IdInput[];
}

const IDS_A_SCRIPT = 200;

/** The places in `ids`, from 0, of the NFTs that an account holds and that their contract will not let it withdraw. */
export async function locked(client: Client, options: Nfts & { holder: string }): Promise<number[]> {
  const { collection } = options;
  const holder = parseAddress(options.holder);
  const ids = options.ids.map(parseId);
  const withdraw = async (some: bigint[]): Promise<boolean[]> => {
    await query(client, cadence.tryWithdraw, { holder, collection, ids: some }, options);
    return some.map(() => false);
  };
  let isSound = false;
  async function blame(): Promise<boolean> {
    // What fails with no NFT at all is no lock, and is thrown.
    if (!isSound) await withdraw([]);
    return (isSound = true);
  }
  const isLocked: boolean[] = [];
  for (let from = 0; from < ids.length; from += IDS_A_SCRIPT) {
    isLocked.push(...(await isolating(ids.slice(from, from + IDS_A_SCRIPT), withdraw, blame)));
  }
  return isLocked.flatMap((is, position) => (is ? [position] : []));
}

/** Refuses with `NFT_LOCKED`, and their places in `ids`, if any of the signer's NFTs is locked. */
export async function assertUnlocked(client: Client, options: Nfts): Promise<void> {
  const positions = await locked(client, { ...options, holder: await signerAddress(client) });
  if (positions.length === 0) return;
  const named = positions.slice(0, 10).map((at) => `ids[${at}] (NFT ${options.ids[at]})`);
  const more = positions.length > named.length ? ` and ${positions.length - named.length} more` : "";
  throw new FindKitError("NFT_LOCKED", `Their contract will not release ${named.join(", ")}${more}. Leave them out.`);
}
