import type { FindKit, Page, PageOptions, Way } from "findkit";
import type { Order } from "findkit/market";
import type { ListingOptions } from "findkit/search";
import type { Session } from "../session";
import { type Child, fill, h } from "../ui/dom";
import { money } from "../ui/format";
import { field, select } from "../ui/forms";
import { link, remember } from "../ui/routes";
import { empty, paged } from "../ui/states";
import { lookOf, tile } from "./assets";

const WAYS: Record<string, Way[]> = { sale: ["sale"], auction: ["auctionEscrow", "auctionSoft"] };

export async function marketView({ kit, me }: Session, parameters: URLSearchParams): Promise<Child> {
  // Prices in different tokens cannot be compared, so each order by price is for one token.
  const byPrice = (await kit.tokens.accepted()).map(({ alias }) => [alias, `${alias}, cheapest first`] as const);
  const cheapest = select({ "": "Newest", ...Object.fromEntries(byPrice) }, parameters.get("cheapest"));
  const way = select({ "": "Everything", sale: "Buy now", auction: "Auctions" }, parameters.get("way"));
  const results = h("div");
  function search(): void {
    remember("market", { way: way.value, cheapest: cheapest.value });
    const order: ListingOptions = cheapest.value ? { sort: "price", token: cheapest.value } : { sort: "createdAt" };
    const query = { ...order, ways: WAYS[way.value], limit: 12 };
    fill(
      results,
      paged("grid", empty("No listing matches."), (cursor) => listingTiles(kit, { ...query, cursor })),
    );
  }
  search();
  const filters = h("div", { className: "filters", onchange: search }, field("Show", way), field("Sort", cheapest));
  const sell = me && link("profile", { user: me }, "button", "Sell something");
  return h("div", "stack", h("div", "row", h("h1", {}, "Market"), sell), filters, results);
}

/** The index finds listings, but only the chain knows whether each can still be bought. */
export async function listingTiles(kit: FindKit, query: ListingOptions & PageOptions): Promise<Page<Node>> {
  const { items, cursor } = await kit.search.listings(query);
  const orders = await kit.market.getMany(items.map(({ orderId }) => orderId));
  const live = orders.filter((order): order is Order => order?.deadReason === null);
  return { items: await Promise.all(live.map((order) => orderTile(kit, order))), cursor };
}

export async function orderTile(kit: FindKit, order: Order): Promise<HTMLElement> {
  const { label, amount } = priceOf(order);
  const price = h("p", "row", h("span", "muted", label), h("strong", {}, money(amount, order.token)));
  return link(
    "order",
    { id: String(order.orderId) },
    "plain",
    tile(await lookOf(kit, order.asset, order.seller), price),
  );
}

export function priceOf({ way, auction, buyer, price }: Order): { label: string; amount: string } {
  if (auction === null) return { label: way === "sale" ? "Buy now" : "Offer", amount: price };
  return buyer === null ? { label: "Bids from", amount: auction.minimumBid } : { label: "Top bid", amount: price };
}
