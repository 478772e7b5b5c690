import { parseId } from "findkit";
import type { Session } from "../session";
import { transact } from "../transact";
import { type Child, h } from "../ui/dom";
import { amountInput, field, form, select } from "../ui/forms";
import { go } from "../ui/routes";
import { empty } from "../ui/states";
import { lookOf, showcase } from "./assets";

export async function sellView(session: Session, parameters: URLSearchParams): Promise<Child> {
  const { kit, me } = session;
  if (me === null) return empty("Sign in to sell.");
  const name = parameters.get("name");
  const asset = name ? { name } : { type: parameters.get("type") ?? "", id: parseId(parameters.get("id") ?? "") };
  const [look, tokens] = await Promise.all([lookOf(kit, asset, me), kit.tokens.accepted()]);

  const way = select({ sale: "At a fixed price", auction: "By auction, for a day from the first bid" });
  const price = amountInput();
  const token = select(Object.fromEntries(tokens.map(({ alias }) => [alias, alias])), "USD");
  const list = (): Promise<void> =>
    transact(
      session,
      { doing: `Listing ${look.title}`, done: `${look.title} is on the market` },
      (send) =>
        way.value === "sale"
          ? kit.market.list({ asset, price: price.value, token: token.value, ...send })
          : kit.market.auction({ asset, startPrice: price.value, token: token.value, ...send }),
      ({ orderId }) => go("order", { id: String(orderId) }),
    );
  return showcase(
    look,
    h("p", "muted", "It stays with you until it is sold. The listing lasts 30 days."),
    h("div", "card", form("List", list, field("Sell", way), field("Price", price), field("Token", token))),
  );
}
