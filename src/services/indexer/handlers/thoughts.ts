import type { Handlers } from "./handler";

export const thoughtHandlers: Handlers = {
  "FindThoughts.Published": (thought, { changes, seq, at }) => {
    const { id, creator, header, body, tags, kind, category, nft, replyTo } = thought;
    changes.put("thoughts", {
      ...{ id, author: creator, header, body, tags, kind, category, nft, seq },
      medias: thought.medias.map((url, index) => ({ url, mediaType: thought.mediaTypes[index] })),
      quote_of: thought.quoteOf,
      reply_to: replyTo,
      mirror_of: thought.mirrorOf,
      hidden: false,
      created_at: thought.created,
    });
    if (replyTo !== null) changes.replies.push({ id, reply_to: replyTo, author: creator, seq, at });
  },
  "FindThoughts.Edited": ({ id, header, body, tags, lastUpdated }, { changes }) =>
    changes.patch("thoughts", { id, header, body, tags, edited_at: lastUpdated }),
  "FindThoughts.HiddenSet": ({ id, hidden }, { changes }) => changes.patch("thoughts", { id, hidden }),
  "FindThoughts.Deleted": ({ id }, { changes }) => changes.delete("thoughts", { id }),
  "FindThoughts.Reacted": ({ id, by, reaction }, { changes }) => {
    if (reaction === null) changes.delete("reactions", { thought_id: id, account: by });
    else changes.put("reactions", { thought_id: id, account: by, reaction });
  },
};
