import type { Client, ReadOptions } from "../../client/client";
import { isolating, unlessBroken } from "../../client/reading/isolate";
import { list } from "../../client/reading/pages";
import { query } from "../../client/reading/query";
import * as cadence from "../../generated/packs";
import { type IdInput, parseId } from "../../values/id";
import { normalizeUser, type User } from "../../values/name";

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

/** The NFTs in a drop's pool that have not been drawn. One can come twice if there is a draw between two pages. */
export const contents = list<{ dropId: IdInput }, cadence.PooledNft>(async (client, options, position) => {
  const { items, cursor } = await query(client, cadence.getPoolKeys, { dropId: options.dropId, ...position }, options);
  const describe = (keys: bigint[], withDisplay = true): Promise<cadence.PooledNft[]> =>
    query(client, cadence.describePooled, { keys, withDisplay }, options);
  const bare = async (key: bigint): Promise<cadence.PooledNft> =>
    (await unlessBroken(describe([key], false)))?.[0] ?? { key, type: null, id: null, name: null, thumbnail: null };
  return { items: await isolating(items, describe, bare), cursor };
});

/** The ids of a user's openings that nobody has completed. */
export const openings = list<{ user: User }, bigint>((client, options, position) =>
  query(client, cadence.getOpenings, { user: normalizeUser(options.user), ...position }, options),
);
