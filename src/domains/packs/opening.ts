import { build } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { list } from "../../client/reading/pages";
import { query } from "../../client/reading/query";
import { eventOf, eventsOf } from "../../client/sending/receipt";
import { send, type SendOptions } from "../../client/sending/send";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/packs";
import type { Amount } from "../../values/amount";
import { type IdInput, parseId } from "../../values/id";
import { normalizeUser, type User } from "../../values/name";
import { claim } from "../inbox";

export interface Contents {
  nfts: { type: string; id: bigint }[];
  /** The items that wait in the opener's inbox, for want of a collection or of room. */
  inboxIds: bigint[];
}

/** Every drop, newest first. */
export const drops = list<object, cadence.Drop>((client, options, position) =>
  query(client, cadence.getDrops, position, options),
);

export async function get(client: Client, dropId: IdInput, options?: ReadOptions): Promise<cadence.Drop | null> {
  const id = parseId(dropId);
  const [drop] = (await query(client, cadence.getDrops, { cursor: BigInt.asUintN(64, id + 1n), limit: 1 }, options))
    .items;
  return drop?.dropId === id ? drop : null;
}

/** What packs would cost a user now. It is refused as buying would be. */
export async function quote(
  client: Client,
  options: { dropId: IdInput; user: User; count?: number } & ReadOptions,
): Promise<cadence.PackQuote> {
  const { dropId, count = 1 } = options;
  return query(client, cadence.getPackQuote, { dropId, user: normalizeUser(options.user), count }, options);
}

/** Buys 1 to 50 sealed packs, in the cheapest phase that is open to the signer. `maxAmount` is for all of them. */
export const buy = write(
  (client, { dropId, count = 1, maxAmount }: { dropId: IdInput; count?: number; maxAmount: Amount }) =>
    build(client, cadence.buyPacks, { dropId, count, maxAmount }),
  (receipt) => ({ packIds: eventOf(receipt, "FindPack.Bought").packIds }),
);

/** The first half of `open`: burns the pack, and fixes its draw. */
export const commit = write(
  (client, options: { packId: IdInput }) => build(client, cadence.openPack, options),
  (receipt) => ({ openingId: eventOf(receipt, "FindPack.Opened").openingId }),
);

/** The second half: draws the opening and any before it, and delivers it to its opener. Anyone may. */
export async function complete(client: Client, options: { openingId: IdInput } & SendOptions): Promise<Contents> {
  const built = build(client, cadence.completeOpening, options);
  for (;;) {
    const receipt = await send(client, built, options);
    const [delivered] = eventsOf(receipt, "FindPackPool.Delivered");
    if (delivered === undefined) continue;
    const nfts = delivered.ids.map((id, at) => ({ type: delivered.types[at] ?? "", id }));
    return { nfts, inboxIds: eventsOf(receipt, "FindInbox.Held").map(({ id }) => id) };
  }
}

/** Opens one of the signer's packs into their collections. If it is cut short, `openings` and `complete` finish it. */
export async function open(
  client: Client,
  options: { packId: IdInput } & SendOptions,
): Promise<Pick<Contents, "nfts">> {
  const { openingId } = await commit(client, options);
  const { nfts, inboxIds } = await complete(client, { ...options, openingId });
  if (inboxIds.length > 0) await claim(client, { ...options, ids: inboxIds });
  return { nfts };
}

/** The ids of a user's openings that nobody has completed. */
export const openings = list<{ user: User }, bigint>((client, options, position) =>
  query(client, cadence.getOpenings, { user: normalizeUser(options.user), ...position }, options),
);
