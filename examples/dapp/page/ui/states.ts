import type { Page } from "findkit";
import { type Child, fill, h } from "./dom";
import { explain } from "./format";

export function empty(text: string, ...actions: Child[]): HTMLElement {
  return h("div", "notice", h("p", {}, text), ...actions);
}

export function failure(error: unknown, retry: () => void): HTMLElement {
  const again = h("button", { onclick: retry }, "Try again");
  return h("div", { className: "notice failed", role: "alert" }, h("p", {}, explain(error)), again);
}

/** A placeholder, then what `load` makes, or its error with a way to try again. */
export function loading(load: () => Promise<Child>): HTMLElement {
  const slot = h("div");
  function start(): void {
    fill(slot, h("div", { className: "skeleton", role: "status", ariaLabel: "Loading" }));
    load().then(
      (content) => fill(slot, content),
      (error: unknown) => fill(slot, failure(error, start)),
    );
  }
  start();
  return slot;
}

/** A list that grows by a page at each "Show more". */
export function paged(
  className: string,
  whenEmpty: Child,
  load: (cursor: string | null) => Promise<Page<Node>>,
): HTMLElement {
  const items = h("div", className);
  const foot = h("div", "more");
  function next(cursor: string | null): void {
    const step = async (): Promise<Child> => {
      const page = await load(cursor);
      items.append(...page.items);
      if (page.cursor !== null) return h("button", { onclick: () => next(page.cursor) }, "Show more");
      return items.childElementCount === 0 && whenEmpty;
    };
    fill(foot, loading(step));
  }
  next(null);
  return h("div", {}, items, foot);
}
