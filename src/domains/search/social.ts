import type { Page } from "../../client/reading/pages";
import type { Address } from "../../values/address";
import type { Amount } from "../../values/amount";
import { type IdInput, parseId } from "../../values/id";
import type { User } from "../../values/name";
import { call, dateOrNull, idOrNull, paged, type Wire } from "./call";
import { type FoundAsset, toAsset } from "./market";
import type { Person } from "./people";

export interface FoundThought {
  id: bigint;
  author: Person;
  header: string;
  body: string;
  tags: string[];
  kind: string;
  category: string | null;
  medias: { url: string; mediaType: string }[];
  nft: { holder: Address; type: string; id: bigint; name: string | null; thumbnail: string | null } | null;
  quoteOf: bigint | null;
  replyTo: bigint | null;
  mirrorOf: bigint | null;
  /** How many gave each reaction. */
  reactions: Record<string, number>;
  replies: number;
  createdAt: Date;
  editedAt: Date | null;
}

export interface FeedItem extends FoundThought {
  /** What it mirrors or quotes, unless that is hidden or deleted. */
  original: FoundThought | null;
}

/** A thought must meet all that are given. With none, the feed is everyone's. */
export interface FeedOptions {
  /** By those whom this user follows. */
  followedBy?: User;
  author?: User;
  tag?: string;
  kind?: string;
  /** Whether replies are in it. Default true. */
  replies?: boolean;
}

export interface Thread extends Page<FeedItem> {
  /** Null if there is none, or it is hidden. */
  thought: FeedItem | null;
  /** What it replies to, outermost first. */
  ancestors: FeedItem[];
}

export type NotificationKind = "followed" | "replied" | "outbid" | "sold" | "nameExpiring";

/** A field that its kind has no use for is null. */
export interface Notification {
  kind: NotificationKind;
  at: Date;
  /** The follower, replier, higher bidder or buyer. */
  actor: Person | null;
  /** The reply. */
  thoughtId: bigint | null;
  orderId: bigint | null;
  /** What was bid on or sold, or the name that is expiring. */
  asset: FoundAsset | null;
  /** Of a sale. */
  price: Amount | null;
  token: string | null;
  tokenAlias: string | null;
  /** Of the name that is expiring. */
  validUntil: Date | null;
}

/** Thoughts that are not hidden, newest first. */
export const feed = paged<FeedOptions, Page<FeedItem>>(async (client, options) => {
  const { items, cursor } = await call<Page<FeedItem>>(client, "feed", options);
  return { items: items.map(toFeedItem), cursor };
});

/** A thought, what leads to it, and a page of its direct replies, oldest first. */
export const thread = paged<{ id: IdInput }, Thread>(async (client, options) => {
  const request = { ...options, id: parseId(options.id) };
  const { thought, ancestors, items, cursor } = await call<Thread>(client, "thread", request);
  return {
    thought: thought && toFeedItem(thought),
    ancestors: ancestors.map(toFeedItem),
    items: items.map(toFeedItem),
    cursor,
  };
});

/** Newest first. */
export const notifications = paged<{ user: User; kinds?: NotificationKind[] }, Page<Notification>>(
  async (client, options) => {
    const { items, cursor } = await call<Page<Notification>>(client, "notifications", options);
    return {
      items: items.map((item) => ({
        ...item,
        at: new Date(item.at),
        thoughtId: idOrNull(item.thoughtId),
        orderId: idOrNull(item.orderId),
        asset: item.asset && toAsset(item.asset),
        validUntil: dateOrNull(item.validUntil),
      })),
      cursor,
    };
  },
);

function toFeedItem(item: Wire<FeedItem>): FeedItem {
  return { ...toThought(item), original: item.original && toThought(item.original) };
}

function toThought(item: Wire<FoundThought>): FoundThought {
  return {
    ...item,
    id: BigInt(item.id),
    nft: item.nft && { ...item.nft, id: BigInt(item.nft.id) },
    quoteOf: idOrNull(item.quoteOf),
    replyTo: idOrNull(item.replyTo),
    mirrorOf: idOrNull(item.mirrorOf),
    createdAt: new Date(item.createdAt),
    editedAt: dateOrNull(item.editedAt),
  };
}
