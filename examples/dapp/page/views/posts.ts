import type { Thought } from "findkit/thoughts";
import type { Session } from "../session";
import { transact } from "../transact";
import { h } from "../ui/dom";
import { count, handleOf, moment } from "../ui/format";
import { form } from "../ui/forms";
import { externalLink, picture, prose } from "../ui/media";
import { link } from "../ui/routes";

export function postCard(session: Session, thought: Thought): HTMLElement {
  const { creator, creatorName, header, body, quotedThought } = thought;
  const handle = handleOf(creatorName, creator);
  const author = thought.creatorProfileName || handle;
  const verb = thought.mirrorOf !== null ? "reposted" : thought.replyTo !== null ? "replied" : "";
  const byline = h(
    "p",
    {},
    link("profile", { user: creator }, "plain", h("strong", {}, author)),
    h("span", "muted", ` ${handle} ${verb} · ${moment(thought.created)}`),
  );
  const medias = Object.entries(thought.medias).map(([url, type]) =>
    type.startsWith("image") ? picture(url, author, "art") : externalLink(url, url),
  );
  const content = thought.hidden
    ? [h("p", "muted", "Its author has hidden this post.")]
    : [
        header && h("h3", {}, header),
        body && prose(body),
        ...medias,
        ...thought.nft.map(({ thumbnail, name }) => picture(thumbnail, name ?? "NFT", "art")),
        quotedThought && postCard(session, quotedThought),
      ];
  const footer = h(
    "div",
    "chips",
    link("post", { id: String(thought.id) }, "badge", count(thought.replyCount, "reply", "replies")),
    ...Object.entries(thought.reactions).map(([reaction, total]) => h("span", "badge", `${reaction} ${total}`)),
    ...thought.tags.map((tag) => link("feed", { tag }, "", `#${tag}`)),
  );
  const text = h("div", "stack tight", byline, ...content, footer);
  return h("article", "card post", picture(thought.creatorAvatar, author, "avatar"), text);
}

/** Words that start with # become the post's tags. */
export function composer(session: Session, replyTo?: bigint): HTMLElement {
  const label = replyTo === undefined ? "What's on your mind?" : "Write a reply";
  const text = h("textarea", { ariaLabel: label, placeholder: label, required: true, rows: 2, maxLength: 10_000 });
  const publish = (): Promise<void> => {
    const body = text.value;
    const tags = [...new Set(body.toLowerCase().match(/(?<=(?:^|\s)#)[\p{L}\d_-]{1,64}/gu))].slice(0, 16);
    return transact(session, { doing: "Posting", done: "Posted" }, (send) =>
      session.kit.thoughts.publish({ body, tags, replyTo, ...send }),
    );
  };
  return h("div", "card composer", form(replyTo === undefined ? "Post" : "Reply", publish, text));
}
