import { normalizeName } from "findkit";
import type { Session } from "../session";
import { transact } from "../transact";
import { type Child, fill, h } from "../ui/dom";
import { day, explain, fullName, money } from "../ui/format";
import { form, searchBox } from "../ui/forms";
import { go, link, remember } from "../ui/routes";
import { empty, loading } from "../ui/states";
import { userLink } from "./assets";
import { listingTiles } from "./market";

export function namesView(session: Session, parameters: URLSearchParams): Child {
  const result = h("div", { ariaLive: "polite" });
  const box = searchBox("Search for a name", parameters.get("q") ?? "", (q) => {
    remember("names", q ? { q } : {});
    fill(result, q && loading(() => answer(session, q)));
  });
  const pitch = h("p", "muted", "A name for your wallet, your profile and all that you collect on Flow.");
  const newest = async (): Promise<Child> => {
    const { items } = await listingTiles(session.kit, { sort: "createdAt", limit: 4 });
    return items.length > 0 ? h("div", "grid", ...items) : empty("Nothing is for sale yet.");
  };
  return h(
    "div",
    {},
    h("section", "hero", h("h1", {}, "Find your name"), pitch, box, result),
    h("div", "row", h("h2", {}, "New on the market"), link("market", {}, "", "See all")),
    loading(newest),
  );
}

async function answer(session: Session, text: string): Promise<Child> {
  let name: string;
  try {
    name = normalizeName(text);
  } catch (error) {
    return empty(explain(error));
  }
  return h(
    "div",
    "stack",
    await availability(session, name),
    loading(() => similar(session, name)),
  );
}

async function availability(session: Session, name: string): Promise<HTMLElement> {
  const { kit } = session;
  const { owner, state, validUntil, lockedUntil } = await kit.names.status(name);
  const card = (badge: HTMLElement, detail: Child[], action?: Child): HTMLElement =>
    h("div", "card row", h("div", {}, h("h2", {}, fullName(name), " ", badge), h("p", "muted", ...detail)), action);

  if (owner !== null && validUntil !== null && lockedUntil !== null) {
    const until = state === "locked" ? `, who can renew it until ${day(lockedUntil)}` : ` until ${day(validUntil)}`;
    return card(h("span", "badge", state === "locked" ? "Expired" : "Taken"), [
      "Held by ",
      userLink(kit, owner),
      until,
    ]);
  }
  const { amount, token } = await kit.names.quote({ name });
  const register = (): Promise<void> =>
    transact(
      session,
      { doing: `Registering ${fullName(name)}`, done: `${fullName(name)} is yours` },
      (options) => kit.names.register({ name, maxAmount: amount, token, ...options }),
      () => go("profile", { user: name }),
    );
  return card(h("span", "badge good", "Available"), [`${money(amount, token)} for a year`], form("Register", register));
}

async function similar({ kit }: Session, prefix: string): Promise<Child> {
  const { items } = await kit.search.names({ prefix, limit: 8 });
  const others = items.filter(({ name }) => name !== prefix);
  return h("div", "chips", ...others.map(({ name }) => link("names", { q: name }, "badge", fullName(name))));
}
