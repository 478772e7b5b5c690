// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/forge";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/forge";

const readOptions: OptionNames = { names: "signal" };

const describeOptions: OptionNames = {
  names:
    "bannerImage computeLimit cosigners description externalUrl name onStatus payer signal socials squareImage timeout title",
  spread: { names: "name" },
};

const findHeldOptions: OptionNames = { names: "generation name signal user", spread: { names: "name", users: "user" } };

const mintForgeOptions: OptionNames = { names: "address path", spread: { addresses: "address" } };

const mintItemsMediasOptions: OptionNames = { names: "mediaType url", spread: { mediaTypes: "mediaType" } };

const mintItemsOptions: OptionNames = {
  names: "description editions medias thumbnail title traits",
  within: () => ({ medias: mintItemsMediasOptions }),
};

const mintRoyaltiesOptions: OptionNames = { names: "cut receiver", spread: { cuts: "cut" } };

const mintOptions: OptionNames = {
  names: "computeLimit cosigners forge items jobId name onProgress onStatus payer royalties signal timeout",
  spread: { item: "items", names: "name" },
  within: () => ({ forge: mintForgeOptions, items: mintItemsOptions, royalties: mintRoyaltiesOptions }),
};

/** Null unless the name's present holder has described one. */
export const collection: typeof source.collection = /* @__PURE__ */ checked(source.collection, { 2: readOptions });

/** Describes the collection of a name, or changes that. */
export const describe: typeof source.describe = /* @__PURE__ */ checked(source.describe, { 1: describeOptions });

/**
 * The id of an NFT of a user's that was forged under a name, which is the proof for a gate that names its creator.
 * `generation` is by default the name's present one.
 */
export const findHeld: typeof source.findHeld = /* @__PURE__ */ checked(source.findHeld, { 1: findHeldOptions });

/** Mints every edition of every item, in as many transactions as it takes. Run it again to resume. */
export const mint: typeof source.mint = /* @__PURE__ */ checked(source.mint, { 1: mintOptions });
