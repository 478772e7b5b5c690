import type { Address } from "findkit";
import type { Status } from "findkit/profiles";
import type { Session } from "../session";
import { transact } from "../transact";
import { type Child, h } from "../ui/dom";
import { count, handleOf, money } from "../ui/format";
import { form } from "../ui/forms";
import { externalLink, picture, prose } from "../ui/media";
import { link } from "../ui/routes";
import { empty, loading, paged } from "../ui/states";
import { holdings } from "./holdings";
import { postCard } from "./posts";

export async function profileView(session: Session, parameters: URLSearchParams): Promise<Child> {
  const { kit } = session;
  const user = parameters.get("user") ?? "";
  const status = await kit.profiles.status(user);
  if (status === null) return empty(`Nobody holds "${user}".`, link("names", { q: user }, "button", "Look it up"));
  const posts = paged("stack", empty("No posts yet."), async (cursor) => {
    const page = await kit.thoughts.list({ author: status.address, cursor, limit: 5 });
    return { ...page, items: page.items.map((thought) => postCard(session, thought)) };
  });
  return h("div", "stack", await summary(session, status), ...holdings(session, status), h("h2", {}, "Posts"), posts);
}

async function summary(session: Session, { address, findName, profile }: Status): Promise<HTMLElement> {
  const handle = handleOf(findName, address);
  const title = profile?.name || handle;
  const facts = profile && [
    count(profile.followerCount, "follower"),
    `${profile.followingCount} following`,
    profile.location,
  ];
  const balances = async (): Promise<Child> => {
    const vaults = (await session.kit.assets.balances(address)).filter(({ alias }) => alias !== null);
    return h(
      "div",
      "chips",
      ...vaults.map(({ balance, alias }) => h("span", "badge good", money(balance, alias ?? ""))),
    );
  };
  const about = h(
    "div",
    "stack tight",
    h("div", "row", h("h1", {}, title), await action(session, address, handle)),
    h("p", "muted", [findName && handle, address, ...(facts ?? [])].filter(Boolean).join(" · ")),
    profile ? prose(profile.description) : h("p", "muted", "This account has no profile yet."),
    profile &&
      h(
        "div",
        "chips",
        ...profile.tags.map((tag) => h("span", "badge", tag)),
        ...profile.links.map(({ url, title }) => externalLink(url, title)),
      ),
    loading(balances),
  );
  return h("section", "card profile", picture(profile?.avatar, title, "avatar"), about);
}

async function action(session: Session, other: Address, handle: string): Promise<Child> {
  const { kit, me } = session;
  if (me === other) return link("edit", {}, "button", "Edit profile");
  const follows = me !== null && (await kit.profiles.relation({ user: me, other })).follows;
  const [label, write, words] = follows
    ? (["Unfollow", kit.profiles.unfollow, { doing: "Unfollowing", done: `You no longer follow ${handle}` }] as const)
    : (["Follow", kit.profiles.follow, { doing: "Following", done: `You follow ${handle}` }] as const);
  return form(label, () => transact(session, words, (send) => write({ users: [other], ...send })));
}
