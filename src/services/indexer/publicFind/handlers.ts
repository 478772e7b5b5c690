import type { Address } from "../../../values/address";
import { isRecord } from "../../../values/json";
import type { Context, Handlers } from "../handlers/handler";
import { identityHandlers } from "../handlers/identity";
import { thoughtHandlers } from "../handlers/thoughts";
import { clip, MOST_BYTES } from "./clip";
import { sight, thoughtKey, told, untold } from "./marks";
import { hold, type Lease, mediaOf, quotedId, react, thoughtText } from "./rows";

function gain(owner: Address, lease: Lease, context: Context): void {
  hold(context.changes, "put", owner, lease);
  // The contract may have chosen another primary name.
  askAbout("names", owner, context);
}

function askAbout(part: "names" | "profile" | "follows", account: Address, context: Context): void {
  sight(context.changes, account);
  untold(part, account, context);
}

/** One that the index does not know is read in any case. */
function touchThought(mark: typeof told, { id, creator }: { id: bigint; creator: Address }, context: Context): void {
  sight(context.changes, creator);
  told("thoughtIds", creator, context);
  mark("thought", thoughtKey(creator, id), context);
}

/** The event does not say who holds the NFT, so it is taken to be the author until the thought is read. */
function nftIn({ source }: Context, holder: Address): object | null {
  const [nft] = Array.isArray(source?.data.nfts) ? source.data.nfts : [];
  if (!isRecord(nft)) return null;
  const [name, thumbnail] = [nft.name, nft.thumbnail].map((text) => clip(String(text), MOST_BYTES.line));
  return { holder, type: nft.type, id: nft.id, name, thumbnail };
}

/** For names, profiles, follows and thoughts. */
export const peopleHandlers: Handlers = {
  "FIND.Register": (data, context) => gain(data.owner, data, context),
  "FIND.Moved": (data, context) => {
    gain(data.newOwner, data, context);
    askAbout("names", data.previousOwner, context);
  },

  "Profile.Created": ({ account }, context) => {
    // Its holder can emit this at any time, so it never replaces a profile.
    context.changes.add("profiles", {
      ...{ address: account, id: context.seq, created_at: context.at, is_private: true },
      ...{ name: "", description: "", avatar: "", location: "", tags: [], links: [] },
    });
    askAbout("profile", account, context);
  },
  "Profile.Updated": ({ account }, context) => askAbout("profile", account, context),
  "FindRelatedAccounts.Added": ({ account }, context) => askAbout("profile", account, context),
  "FindRelatedAccounts.Removed": ({ account }, context) => askAbout("profile", account, context),

  "Profile.Follow": (follow, context) => {
    const { follower, following } = follow;
    identityHandlers["Profile.Follow"]?.({ ...follow, tags: [], listed: follower !== following }, context);
    sight(context.changes, follower);
    told("follows", follower, context);
    // The follower may be banned there.
    askAbout("follows", following, context);
  },
  "Profile.Unfollow": (unfollow, context) => {
    identityHandlers["Profile.Unfollow"]?.(unfollow, context);
    sight(context.changes, unfollow.follower);
    told("follows", unfollow.follower, context);
  },

  "FindThoughts.Published": (thought, context) => {
    const { changes, source } = context;
    const quoteOf = quotedId(thought.quoteOf);
    thoughtHandlers["FindThoughts.Published"]?.({ ...thought, ...thoughtText(thought), quoteOf }, context);
    const medias = thought.medias.map((url) => mediaOf(url, ""));
    changes.patch("thoughts", { id: thought.id, medias, nft: nftIn(context, thought.creator) });
    touchThought(source?.lacks.length ? untold : told, thought, context);
    const quoted = source?.data.quoteOwner;
    if (typeof quoted === "string") sight(changes, quoted as Address);
  },
  // Hiding emits this too, so only the thought itself tells when it was edited.
  "FindThoughts.Edited": (thought, context) => {
    context.changes.patch("thoughts", { id: thought.id, ...thoughtText(thought) });
    touchThought(untold, thought, context);
  },
  "FindThoughts.HiddenSet": thoughtHandlers["FindThoughts.HiddenSet"],
  "FindThoughts.Deleted": (thought, context) => {
    context.changes.delete("thoughts", { id: thought.id });
    touchThought(told, thought, context);
  },
  "FindThoughts.Reacted": (data, context) => {
    const { id, by, reaction } = data;
    if (reaction === null) context.changes.delete("reactions", { thought_id: id, account: by });
    else react(context.changes, id, by, reaction);
    sight(context.changes, by);
    touchThought(told, data, context);
  },
};
