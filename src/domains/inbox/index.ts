import { build } from "../../client/cadence/source";
import { list as paged } from "../../client/reading/pages";
import { query } from "../../client/reading/query";
import { splitWrite } from "../../client/writes/batchWrite";
import { FOREIGN_UNITS } from "../../client/writes/fit";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/inbox";
import { batchOf } from "../../values/changes";
import type { IdInput } from "../../values/id";
import { normalizeUser, type User } from "../../values/name";

export type InboxItem = cadence.InboxEntry;

/** What could not be delivered to a user, newest first. */
export const list = paged<{ user: User }, InboxItem>((client, options, position) =>
  query(client, cadence.getEntries, { user: normalizeUser(options.user), ...position }, options),
);

/**
 * Takes items out of the signer's inbox, and sets up storage for them. Works while paused. If an item's own code aborts,
 * it claims the rest and then throws, with that item in `partial.remaining`.
 */
export const claim = splitWrite((client, { ids }: { ids: readonly IdInput[] }) => ({
  noun: "items",
  items: batchOf("ids", ids, Infinity),
  unitsEach: FOREIGN_UNITS,
  stuck: "report",
  build: (some: readonly IdInput[]) => build(client, cadence.claim, { ids: some }),
}));

/** Gives up items in the signer's inbox for good, such as an NFT whose contract has broken. */
export const discard = splitWrite((client, { ids }: { ids: readonly IdInput[] }) => ({
  noun: "items",
  items: batchOf("ids", ids, Infinity),
  unitsEach: 50,
  build: (some: readonly IdInput[]) => build(client, cadence.discard, { ids: some }),
}));

/**
 * Sends all that the signer's actions pay or deliver to others through their inboxes, without looking at their accounts.
 * It gets past a recipient whose storage makes even a look abort.
 */
export const setCautious = write((client, options: { cautious: boolean }) =>
  build(client, cadence.setCautious, options),
);
