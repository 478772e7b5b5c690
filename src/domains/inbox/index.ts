import { list as paged } from "../client/pages";
import { query } from "../client/query";
import { build } from "../client/source";
import { write } from "../client/write";
import * as cadence from "../generated/inbox";
import type { IdInput } from "../values/id";
import { normalizeUser, type User } from "../values/name";

export type InboxItem = cadence.FindInboxItem;

/** What could not be delivered to a user, newest first. */
export const list = paged<{ user: User }, InboxItem>((client, options, position) =>
  query(client, cadence.getItems, { user: normalizeUser(options.user), ...position }, options),
);

/** Takes items out of the signer's inbox, and sets up storage for them. Works while paused. */
export const claim = write((client, { ids }: { ids: readonly IdInput[] }) => build(client, cadence.claim, { ids }));

/**
 * Sends all that the signer's actions pay or deliver to others through their inboxes, without looking at their accounts.
 * It gets past a recipient whose storage makes even a look abort.
 */
export const setCautious = write((client, options: { cautious: boolean }) =>
  build(client, cadence.setCautious, options),
);
