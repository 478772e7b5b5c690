import { build, type Built } from "../../client/cadence/source";
import type { ReadOptions } from "../../client/client";
import { type Batch, wholeWrite } from "../../client/writes/batchWrite";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/thoughts";
import { batchOf } from "../../values/changes";
import { FindKitError, quote } from "../../values/error";
import type { IdInput } from "../../values/id";
import type { User } from "../../values/name";
import { resolve } from "../names";

/** One thought, or up to 100. */
export type Thoughts = { id: IdInput } | { ids: readonly IdInput[] };

/** Up to 16 characters. Null undoes the signer's reaction. */
type Reaction = { id: IdInput; reaction: string | null };

export type ReactOptions = (Reaction | { reactions: readonly Reaction[] }) & { onBehalfOf?: User };

const UNITS_A_THOUGHT = 500;

// The first three are for the author, or a delegate with the right to post.

/** Changes only what is given. */
export const edit = write(
  (client, { id, header, body, tags }: { id: IdInput; header?: string; body?: string; tags?: readonly string[] }) =>
    build(client, cadence.editThought, { id, header, body, tags }),
);

/** Keeps the content out of reads, or with `hidden: false` shows it again. The chain still has it. */
export const hide = wholeWrite((client, options: Thoughts & { hidden?: boolean }) =>
  eachOf(options, (ids) => build(client, cadence.hideThoughts, { ids, hide: ids.map(() => options.hidden ?? true) })),
);

/** Deletes thoughts. Replies to them stay, and so does the chain's history. */
export const remove = wholeWrite((client, options: Thoughts) =>
  eachOf(options, (ids) => build(client, cadence.deleteThoughts, { ids })),
);

/** An account has one reaction to a thought, which a new one replaces. */
export const react = wholeWrite(async (client, options: ReactOptions & ReadOptions) => {
  const batch = "reactions" in options ? batchOf("reactions", options.reactions, 100) : [options];
  if (batch.some(({ reaction }) => reaction === undefined))
    throw new FindKitError("INVALID_ARGUMENT", "reaction is missing. Pass null to undo one.");
  // Resolved here, so that a plain reaction does not pay for loading the name service.
  const onBehalfOf = options.onBehalfOf === undefined ? undefined : await resolve(client, options.onBehalfOf, options);
  if (onBehalfOf === null)
    throw new FindKitError("NAME_NOT_REGISTERED", `${quote(options.onBehalfOf)} does not resolve to an account.`);
  return {
    noun: "reactions",
    items: batch,
    unitsEach: UNITS_A_THOUGHT,
    build: (some: readonly Reaction[]) =>
      build(client, cadence.reactToThoughts, {
        ids: some.map(({ id }) => id),
        reactions: some.map(({ reaction }) => reaction),
        onBehalfOf,
      }),
  };
});

export const favourite = wholeWrite((client, options: Thoughts) =>
  eachOf(options, (ids) => build(client, cadence.setFavourites, { ids, favourite: true })),
);

export const unfavourite = wholeWrite((client, options: Thoughts) =>
  eachOf(options, (ids) => build(client, cadence.setFavourites, { ids, favourite: false })),
);

function eachOf(options: Thoughts, buildFor: (ids: readonly IdInput[]) => Built): Batch<IdInput> {
  const items = "ids" in options ? batchOf("ids", options.ids, 100) : [options.id];
  return { noun: "thoughts", items, unitsEach: UNITS_A_THOUGHT, build: buildFor };
}
