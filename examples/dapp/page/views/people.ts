import type { FoundProfile } from "findkit/search";
import type { Session } from "../session";
import { type Child, fill, h } from "../ui/dom";
import { handleOf } from "../ui/format";
import { searchBox } from "../ui/forms";
import { picture } from "../ui/media";
import { link, remember } from "../ui/routes";
import { empty, paged } from "../ui/states";

export function peopleView({ kit }: Session, parameters: URLSearchParams): Child {
  const results = h("div");
  const box = searchBox("Search for people", parameters.get("q") ?? "", (q) => {
    remember("people", q ? { q } : {});
    const people = paged(
      "grid wide",
      empty(q ? `Nobody matches "${q}".` : "Nobody has a profile yet."),
      async (cursor) => {
        const page = await kit.search.profiles({ identity: q || undefined, cursor, limit: 24 });
        return { items: page.items.map(personCard), cursor: page.cursor };
      },
    );
    fill(results, people);
  });
  return h("div", "stack", h("h1", {}, "People"), box, results);
}

function personCard({ address, name, displayName, avatar, description, tags }: FoundProfile): HTMLElement {
  const handle = handleOf(name, address);
  const text = h(
    "div",
    "stack tight",
    h("div", {}, h("h3", {}, displayName || handle), h("p", "muted", handle)),
    h("p", "clamp", description),
    h("div", "chips", ...tags.slice(0, 4).map((tag) => h("span", "badge", tag))),
  );
  return link("profile", { user: address }, "plain card post", picture(avatar, displayName || handle, "avatar"), text);
}
