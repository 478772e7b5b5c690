import { type Session, signIn, signOut } from "./session";
import { byId, fill, h } from "./ui/dom";
import { handleOf } from "./ui/format";
import { currentRoute, link, refresh, type Route } from "./ui/routes";

const TABS: [Route, string][] = [
  ["names", "Names"],
  ["market", "Market"],
  ["feed", "Feed"],
  ["people", "People"],
];

export function drawHeader(session: Session): void {
  const tabs = TABS.map(([route, text]) =>
    Object.assign(link(route, {}, "", text), { ariaCurrent: route === currentRoute().route ? "page" : null }),
  );
  fill(byId("top"), link("names", {}, "brand", "findkit"), h("nav", { ariaLabel: "Main" }, ...tabs), account(session));
}

function account(session: Session): HTMLElement {
  const { kit, me } = session;
  if (me === null) {
    const onclick = async (): Promise<unknown> => (await signIn(session)) && refresh();
    return h("div", "account", h("button", { className: "primary", onclick }, "Sign in"));
  }
  const mine = link("profile", { user: me }, "button", handleOf(null, me));
  // The address serves if the lookup fails.
  kit.names.reverseLookup(me).then((name) => fill(mine, handleOf(name, me)), console.warn);
  const leave = h("button", { className: "quiet", onclick: () => signOut(session).then(refresh) }, "Sign out");
  return h("div", "account", mine, leave);
}
