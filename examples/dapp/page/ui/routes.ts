import { type Child, h } from "./dom";

export type Route = "names" | "market" | "order" | "sell" | "feed" | "post" | "people" | "profile" | "edit";

type Parameters = Record<string, string>;

function hashOf(route: Route, parameters: Parameters): string {
  const query = new URLSearchParams(parameters).toString();
  return query === "" ? `#/${route}` : `#/${route}?${query}`;
}

export function currentRoute(): { route: string; parameters: URLSearchParams } {
  const [, route, query] = /^#\/([^?]*)\??(.*)$/.exec(location.hash) ?? [];
  return { route: route || "names", parameters: new URLSearchParams(query) };
}

export function link(route: Route, parameters: Parameters, className: string, ...children: Child[]): HTMLAnchorElement {
  return Object.assign(h("a", className, ...children), { href: hashOf(route, parameters) });
}

export function go(route: Route, parameters: Parameters = {}): void {
  location.hash = hashOf(route, parameters);
}

/** Keeps a search in the address bar without drawing the page again. */
export function remember(route: Route, parameters: Parameters): void {
  if (currentRoute().route === route) history.replaceState(null, "", hashOf(route, parameters));
}

/** Draws the present page again. */
export function refresh(): void {
  dispatchEvent(new Event("refresh"));
}
