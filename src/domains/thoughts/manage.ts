import { build } from "../../client/cadence/source";
import type { ReadOptions } from "../../client/client";
import { wholeWrite } from "../../client/writes/batchWrite";
import { servedWrite, write } from "../../client/writes/write";
import * as cadence from "../../generated/thoughts";
import { FindKitError, quote } from "../../values/error";
import { resolve } from "../names";
import { checkAuthors } from "./authors";
import {
  eachOf,
  type Reaction,
  reactionsIn,
  type ReactOptions,
  type TextChanges,
  type Thoughts,
  UNITS_A_THOUGHT,
} from "./options";

// The first three are for the author, or a delegate with the right to post.

/** Changes only what is given. */
export const edit = servedWrite(
  write((client, { id, header, body, tags }: TextChanges) =>
    build(client, cadence.editThought, { id, header, body, tags }),
  ),
  () => import("./publicFind/writes").then(({ edit }) => edit),
);

/** Keeps the content out of reads, or with `hidden: false` shows it again. The chain still has it. */
export const hide = servedWrite(
  wholeWrite((client, options: Thoughts & { hidden?: boolean }) =>
    eachOf(options, (ids) => build(client, cadence.hideThoughts, { ids, hide: ids.map(() => options.hidden ?? true) })),
  ),
  () => import("./publicFind/writes").then(({ hide }) => hide),
);

/** Deletes thoughts. Replies to them stay, and so does the chain's history. */
export const remove = servedWrite(
  wholeWrite((client, options: Thoughts) => eachOf(options, (ids) => build(client, cadence.deleteThoughts, { ids }))),
  () => import("./publicFind/writes").then(({ remove }) => remove),
);

/** An account has one reaction to a thought, which a new one replaces. */
export const react = servedWrite(
  wholeWrite(async (client, options: ReactOptions & ReadOptions) => {
    const batch = reactionsIn(options);
    await checkAuthors(client, batch, options);
    // Resolved here, so that a plain reaction does not pay for loading the name service.
    const onBehalfOf =
      options.onBehalfOf === undefined ? undefined : await resolve(client, options.onBehalfOf, options);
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
  }),
  () => import("./publicFind/writes").then(({ react }) => react),
);

export const favourite = wholeWrite((client, options: Thoughts) =>
  eachOf(options, (ids) => build(client, cadence.setFavourites, { ids, favourite: true })),
);

export const unfavourite = wholeWrite((client, options: Thoughts) =>
  eachOf(options, (ids) => build(client, cadence.setFavourites, { ids, favourite: false })),
);
