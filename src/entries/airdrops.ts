// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/airdrops";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/airdrops";

const assertUnlockedOptions: OptionNames = {
  names: "collection ids signal",
  unrelated: "collecting",
  spread: { collections: "collection", id: "ids" },
};

const burnOptions: OptionNames = {
  names: "collection computeLimit cosigners ids message onStatus payer signal timeout",
  unrelated: "collecting",
  spread: { collections: "collection", id: "ids" },
};

const lockedOptions: OptionNames = {
  names: "collection holder ids signal",
  unrelated: "collecting",
  spread: { collections: "collection", holders: "holder", id: "ids" },
};

const obstaclesItemsOptions: OptionNames = { names: "id to", spread: { ids: "id" } };

const obstaclesOptions: OptionNames = {
  names: "collection items mode onProgress sender signal",
  unrelated: "collecting move",
  spread: { collections: "collection", item: "items" },
  within: () => ({ items: obstaclesItemsOptions }),
};

const sendOptions: OptionNames = {
  names: "collection computeLimit cosigners items jobId message mode onProgress onStatus payer signal timeout",
  unrelated: "collecting move",
  spread: { collections: "collection", item: "items" },
  within: () => ({ items: obstaclesItemsOptions }),
};

/** Refuses with `NFT_LOCKED`, and their places in `ids`, if any of the signer's NFTs is locked. */
export const assertUnlocked: typeof source.assertUnlocked = /* @__PURE__ */ checked(source.assertUnlocked, {
  1: assertUnlockedOptions,
});

/** Destroys up to 100 of the signer's NFTs, with a public message. */
export const burn: typeof source.burn = /* @__PURE__ */ checked(source.burn, { 1: burnOptions });

/** The places in `ids`, from 0, of the NFTs that an account holds and that their contract will not let it withdraw. */
export const locked: typeof source.locked = /* @__PURE__ */ checked(source.locked, { 1: lockedOptions });

/** For each item, the reason with which `send` would pass it over now, or null. `onProgress` counts those checked. */
export const obstacles: typeof source.obstacles = /* @__PURE__ */ checked(source.obstacles, { 1: obstaclesOptions });

/** Sends the signer's NFTs, in as many transactions as it takes. Run it again to resume. */
export const send: typeof source.send = /* @__PURE__ */ checked(source.send, { 1: sendOptions });
