import type { Status } from "findkit/profiles";
import type { Session } from "../session";
import { type Child, h } from "../ui/dom";
import { day } from "../ui/format";
import { link } from "../ui/routes";
import { empty, loading, paged } from "../ui/states";
import { lookOf, tile } from "./assets";
import { orderTile } from "./market";

const PAGE_SIZE = 8;

/** An account's names, NFTs, orders and bids, from the chain. Its owner gets a Sell button on each asset. */
export function holdings({ kit, me }: Session, { address: user, orderCount, bidCount }: Status): Child[] {
  const sell = (asset: Record<string, string>): Child => me === user && link("sell", asset, "button", "Sell");

  const names = paged(
    "grid small",
    empty("No names yet.", me === user && link("names", {}, "button", "Find one")),
    async (cursor) => {
      const page = await kit.names.leases({ user, cursor, limit: PAGE_SIZE });
      const tiles = page.items.map(async ({ name, locked, validUntil }) => {
        const term = h("p", "muted", locked ? "Expired" : `Until ${day(validUntil)}`);
        return tile(await lookOf(kit, { name }, user), term, !locked && sell({ name }));
      });
      return { ...page, items: await Promise.all(tiles) };
    },
  );

  const nftsIn = (collection: string, title: string): HTMLElement =>
    paged("grid small", null, async (cursor) => {
      const page = await kit.assets.nfts({ user, collection, cursor, limit: PAGE_SIZE });
      const tiles = page.items.map(({ type, id, name, thumbnail }) =>
        tile({ title: name || `#${id}`, image: thumbnail }, h("p", "muted", title), sell({ type, id: String(id) })),
      );
      return { ...page, items: tiles };
    });
  const collectibles = loading(async () => {
    const grids: HTMLElement[] = [];
    for await (const { path, count, name, verified } of kit.assets.collections.all({ user })) {
      if (count) grids.push(nftsIn(path, `${name ?? path}${verified ? "" : " (unverified)"}`));
    }
    return grids.length > 0 ? h("div", "stack", ...grids) : empty("No collectibles yet.");
  });

  const orders = (title: string, list: "orders" | "bids"): Child[] => [
    h("h2", {}, title),
    paged("grid small", null, async (cursor) => {
      const page = await kit.market[list]({ user, cursor, limit: PAGE_SIZE });
      return { ...page, items: await Promise.all(page.items.map((order) => orderTile(kit, order))) };
    }),
  ];

  return [
    ...[h("h2", {}, "Names"), names, h("h2", {}, "Collectibles"), collectibles],
    ...(orderCount > 0 ? orders("On the market", "orders") : []),
    ...(bidCount > 0 ? orders("Top bids", "bids") : []),
  ];
}
