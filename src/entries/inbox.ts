// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/inbox";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/inbox";

const claimOptions: OptionNames = {
  names: "computeLimit cosigners ids onStatus payer signal timeout",
  spread: { id: "ids" },
};

const discardOptions: OptionNames = {
  names: "computeLimit cosigners ids onStatus payer signal timeout",
  spread: { id: "ids" },
};

const listOptions: OptionNames = { names: "cursor limit signal user", spread: { users: "user" } };

const setCautiousOptions: OptionNames = { names: "cautious computeLimit cosigners onStatus payer signal timeout" };

/**
 * Takes items out of the signer's inbox, and sets up storage for them. Works while paused. If an item's own code aborts,
 * it claims the rest and then throws, with that item in `partial.remaining`.
 */
export const claim: typeof source.claim = /* @__PURE__ */ checked(source.claim, { 1: claimOptions });

/** Gives up items in the signer's inbox for good, such as an NFT whose contract has broken. */
export const discard: typeof source.discard = /* @__PURE__ */ checked(source.discard, { 1: discardOptions });

/** What could not be delivered to a user, newest first. */
export const list: typeof source.list = /* @__PURE__ */ checked(source.list, { 1: listOptions });

/**
 * Sends all that the signer's actions pay or deliver to others through their inboxes, without looking at their accounts.
 * It gets past a recipient whose storage makes even a look abort.
 */
export const setCautious: typeof source.setCautious = /* @__PURE__ */ checked(source.setCautious, {
  1: setCautiousOptions,
});
