import type { Order } from "findkit/market";
import type { Session } from "../session";
import { transact } from "../transact";
import { type Child, h } from "../ui/dom";
import { moment, money } from "../ui/format";
import { amountInput, field, form } from "../ui/forms";
import { go, link } from "../ui/routes";
import { empty } from "../ui/states";
import { lookOf, showcase, userLink } from "./assets";
import { priceOf } from "./market";

export async function orderView(session: Session, parameters: URLSearchParams): Promise<Child> {
  const { kit } = session;
  const order = await kit.market.get(parameters.get("id") ?? "");
  if (order === null) return empty("This order is closed.", link("market", {}, "button", "Back to the market"));
  const look = await lookOf(kit, order.asset, order.seller);
  const { label, amount } = priceOf(order);
  const end = order.auction?.endsAt ?? order.validUntil;
  const fact = (term: string, value: Child): Child[] => (value ? [h("dt", {}, term), h("dd", {}, value)] : []);
  const facts = h(
    "dl",
    {},
    ...fact("Seller", order.seller && userLink(kit, order.seller)),
    ...fact("Bidder", order.buyer && userLink(kit, order.buyer)),
    ...fact("Reserved for", order.reservedFor && userLink(kit, order.reservedFor)),
    ...fact("Reserve price", order.auction && money(order.auction.reservePrice, order.token)),
    // A look-alike can copy a name and a picture, but not a type.
    ...fact("Type", "type" in order.asset && order.asset.type),
    ...fact("Ends", end && moment(end)),
  );
  const price = h("div", {}, h("p", "muted", label), h("p", "price", money(amount, order.token)));
  return showcase(look, facts, h("div", "card stack", price, action(session, order, look.title)));
}

function action(session: Session, order: Order, title: string): Child {
  const { kit, me } = session;
  const { orderId, auction, price, token, bound } = order;
  const toMine = (): void => go("profile", { user: session.me ?? "" });

  if (order.maker === me && !bound) {
    const words = { doing: "Cancelling", done: "The order is cancelled" };
    return form("Cancel order", () =>
      transact(session, words, (send) => kit.market.cancel({ orderId, ...send }), toMine),
    );
  }
  if (order.deadReason !== null) return h("p", "muted", `This order cannot complete (${order.deadReason}).`);
  if (bound && order.way === "auctionEscrow") {
    const words = { doing: "Settling", done: "The auction is settled" };
    return form("Settle", () => transact(session, words, (send) => kit.market.settle({ orderId, ...send }), toMine));
  }
  if (order.way === "sale" || (bound && order.buyer === me)) {
    const words = { doing: `Buying ${title}`, done: `You bought ${title}` };
    return form("Buy", () =>
      transact(session, words, (send) => kit.market.buy({ orderId, maxAmount: price, ...send }), toMine),
    );
  }
  if (auction === null || bound) return null;
  const bid = amountInput(auction.minimumBid);
  const words = { doing: `Bidding on ${title}`, done: "You have the top bid" };
  return form(
    "Place bid",
    () => transact(session, words, (send) => kit.market.bid({ orderId, amount: bid.value, ...send })),
    field(`Your bid, at least ${money(auction.minimumBid, token)}`, bid),
  );
}
