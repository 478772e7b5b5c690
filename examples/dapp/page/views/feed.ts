import type { Session } from "../session";
import { type Child, h } from "../ui/dom";
import { link } from "../ui/routes";
import { empty, paged } from "../ui/states";
import { composer, postCard } from "./posts";

export function feedView(session: Session, parameters: URLSearchParams): Child {
  const { kit, me } = session;
  const tag = parameters.get("tag") ?? undefined;
  const following = parameters.has("following") && me !== null ? me : undefined;
  const tab = (text: string, to: Record<string, string>, isCurrent: boolean): HTMLElement =>
    Object.assign(link("feed", to, "", text), { ariaCurrent: isCurrent ? "page" : null });
  const tabs = h(
    "nav",
    { ariaLabel: "Feeds" },
    tab("Everyone", {}, !tag && !following),
    me && tab("Following", { following: "1" }, following !== undefined),
  );
  const none = empty(following ? "Nobody whom you follow has posted." : "There are no posts yet.");
  const posts = paged("stack", none, async (cursor) => {
    const page = await kit.search.feed({ tag, followedBy: following, replies: false, cursor, limit: 20 });
    // The chain adds each author's picture, and the latest counts.
    const thoughts = await kit.thoughts.getMany(page.items.map(({ id }) => id));
    return { items: thoughts.flatMap((each) => (each ? [postCard(session, each)] : [])), cursor: page.cursor };
  });
  return h(
    "div",
    "stack narrow",
    h("div", "row", h("h1", {}, tag ? `#${tag}` : "Feed"), tabs),
    composer(session),
    posts,
  );
}

export async function postView(session: Session, parameters: URLSearchParams): Promise<Child> {
  const thought = await session.kit.thoughts.get({ id: parameters.get("id") ?? "" });
  if (thought === null) return empty("This post does not exist, or was deleted.");
  const replies = paged("stack", empty("No replies yet."), async (cursor) => {
    const page = await session.kit.thoughts.replies({ id: thought.id, cursor, limit: 20 });
    return { ...page, items: page.items.map((reply) => postCard(session, reply)) };
  });
  const parent = thought.replyTo !== null && link("post", { id: String(thought.replyTo) }, "", "See what it answers");
  const top = h("div", "row", h("h1", {}, "Post"), parent);
  return h("div", "stack narrow", top, postCard(session, thought), composer(session, thought.id), replies);
}
