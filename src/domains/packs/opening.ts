import { neverCautious } from "../../client/cadence/cautious";
import { build } from "../../client/cadence/source";
import type { Client } from "../../client/client";
import { query } from "../../client/reading/query";
import { eventOf, eventsOf, type Receipt } from "../../client/sending/receipt";
import { send, type SendOptions } from "../../client/sending/send";
import { mayBeOfPiece, type Pieces, sendPieces } from "../../client/writes/pieces";
import { write } from "../../client/writes/write";
import { claim } from "../../generated/inbox";
import * as cadence from "../../generated/packs";
import { FindKitError } from "../../values/error";
import type { IdInput } from "../../values/id";

export interface Contents {
  nfts: { type: string; id: bigint }[];
  /** The items that wait in the opener's inbox, for want of a collection or of room. */
  inboxIds: bigint[];
  /** The keys of any NFTs that cannot be moved now. The opening stays, so `complete` can try them again. */
  stuck?: bigint[];
}

export interface Opened extends Pick<Contents, "nfts" | "stuck"> {
  /** Any of them that stay in the inbox, since their contracts do not let them be claimed now. */
  inboxIds?: bigint[];
}

/** The first half of `open`: burns the pack, and fixes its draw. */
export const commit = write(
  (client, options: { packId: IdInput }) => build(client, cadence.openPack, options),
  (receipt) => ({ openingId: eventOf(receipt, "FindPack.Opened").openingId }),
);

/**
 * The second half: draws the opening and any before it, and delivers it to its opener, piece by piece if need be.
 * Anyone may. It fails only if it delivers nothing.
 */
export async function complete(client: Client, options: { openingId: IdInput } & SendOptions): Promise<Contents> {
  const built = neverCautious(build(client, cadence.completeOpening, options));
  try {
    for (;;) {
      const contents = contentsOf([await send(client, built, options)]);
      if (contents.nfts.length > 0) return contents;
    }
  } catch (error) {
    if (!(error instanceof FindKitError) || !(await mayBeOfPiece(client, error))) throw error;
    const contents = await completeInPieces(client, options);
    if (contents === null) throw error;
    return contents;
  }
}

/** Null if there is nothing that it can deliver. */
async function completeInPieces(
  client: Client,
  options: { openingId: IdInput } & SendOptions,
): Promise<Contents | null> {
  const { openingId } = options;
  const readKeys = (): Promise<bigint[] | null> => query(client, cadence.getPieces, { openingId }, options);
  let keys = await readKeys();
  for (; keys?.length === 0; keys = await readKeys()) {
    await send(client, build(client, cadence.drawOpening, { openingId }), options);
  }
  const deliver = (all: bigint[], toInbox: boolean): Promise<Pieces<bigint>> =>
    sendPieces(
      client,
      all,
      (some) => build(client, cadence.deliverPieces, { openingId, keys: some, toInbox }),
      options,
    );
  const direct = await deliver(keys ?? [], false);
  const receipts = [...direct.receipts, ...(await deliver(direct.stuck, true)).receipts];
  if (receipts.length === 0) return null;
  // From the chain, since someone else may have delivered what failed here.
  const stuck = await readKeys();
  return { ...contentsOf(receipts), ...(stuck && { stuck }) };
}

function contentsOf(receipts: Receipt[]): Contents {
  return {
    nfts: receipts
      .flatMap((receipt) => eventsOf(receipt, "FindPackPool.Delivered"))
      .flatMap(({ ids, types }) => ids.map((id, at) => ({ type: types[at] ?? "", id }))),
    inboxIds: receipts.flatMap((receipt) => eventsOf(receipt, "FindInbox.Held")).map(({ id }) => id),
  };
}

/**
 * Opens one of the signer's packs into their collections. It fails if no NFT gets there.
 * If it is cut short, `openings` and `complete` finish it.
 */
export async function open(client: Client, options: { packId: IdInput } & SendOptions): Promise<Opened> {
  const { openingId } = await commit(client, options);
  const { inboxIds, ...opened } = await complete(client, { ...options, openingId });
  const { stuck, error } = await sendPieces(client, inboxIds, (ids) => build(client, claim, { ids }), options);
  if (error === undefined) return opened;
  if (stuck.length === opened.nfts.length) throw error;
  return { ...opened, inboxIds: stuck };
}
