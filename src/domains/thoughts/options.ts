import type { Built } from "../../client/cadence/source";
import { eventOf, type Receipt } from "../../client/sending/receipt";
import type { Batch } from "../../client/writes/batchWrite";
import { batchOf } from "../../values/changes";
import { FindKitError } from "../../values/error";
import type { IdInput } from "../../values/id";
import type { User } from "../../values/name";
import type { Audience } from "./audience";

export interface Responding {
  /** Act as this user's delegate. */
  onBehalfOf?: User;
  /** Whatever a third party's rule asks for. */
  proof?: Record<string, string>;
}

export interface PublishOptions extends Responding {
  /** Up to 256 characters. */
  header?: string;
  /** Up to 10,000 characters. */
  body?: string;
  /** Up to 16, of 64 characters. */
  tags?: readonly string[];
  /** Default "post". Any other label of a-z, 0-9, "-" and "_" serves too. */
  kind?: "post" | "blog" | "audio" | "video" | "photo" | (string & {});
  /** Up to 64 characters. */
  category?: string;
  /** Up to 4, at ipfs:// or http(s):// URLs. The public .find deployment takes one. */
  medias?: readonly { url: string; mediaType: string }[];
  /** By default its holder is the author. */
  nft?: { type: string; id: IdInput; holder?: User };
  /** The ids of other thoughts. */
  quoteOf?: IdInput;
  replyTo?: IdInput;
  /** If given, it must be the author of `quoteOf`. The public .find deployment needs it. */
  quoteAuthor?: User;
  audience?: Audience;
}

export interface GetOptions {
  id: IdInput;
  /** If given, it must be the author. The public .find deployment needs it. */
  author?: User;
}

export interface TextChanges {
  id: IdInput;
  header?: string;
  body?: string;
  tags?: readonly string[];
}

/** One thought, or up to 100. */
export type Thoughts = { id: IdInput } | { ids: readonly IdInput[] };

/** Up to 16 characters. Null undoes the signer's reaction. */
export type Reaction = GetOptions & { reaction: string | null };

/** Beside `reactions`, `author` serves for those that name none. */
export type ReactOptions = (Reaction | { reactions: readonly Reaction[]; author?: User }) & { onBehalfOf?: User };

export const UNITS_A_THOUGHT = 500;

export function eachOf(options: Thoughts, buildFor: (ids: readonly IdInput[]) => Built): Batch<IdInput> {
  const items = "ids" in options ? batchOf("ids", options.ids, 100) : [options.id];
  return { noun: "thoughts", items, unitsEach: UNITS_A_THOUGHT, build: buildFor };
}

export function reactionsIn(options: ReactOptions): readonly Reaction[] {
  const batch = "reactions" in options ? batchOf("reactions", options.reactions, 100) : [options];
  if (batch.some(({ reaction }) => reaction === undefined))
    throw new FindKitError("INVALID_ARGUMENT", "reaction is missing. Pass null to undo one.");
  return batch.map((each) => ({ ...each, author: each.author ?? options.author }));
}

export function made(receipt: Receipt): { thoughtId: bigint } {
  return { thoughtId: eventOf(receipt, "FindThoughts.Published").id };
}
