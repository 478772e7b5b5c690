// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/packs";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/packs";

const allowOptions: OptionNames = {
  names: "computeLimit cosigners dropId onStatus payer phase signal timeout users",
  spread: { phases: "phase", user: "users" },
};

const announceLapseOptions: OptionNames = { names: "computeLimit cosigners dropId onStatus payer signal timeout" };

const buyOptions: OptionNames = {
  names: "computeLimit cosigners count dropId maxAmount nftId onStatus payer phase signal timeout",
  spread: { counts: "count ban", phases: "phase creator platformRate" },
};

const commitOptions: OptionNames = {
  names: "computeLimit cosigners onStatus packId payer signal timeout",
  spread: { packIds: "packId" },
};

const completeOptions: OptionNames = { names: "computeLimit cosigners onStatus openingId payer signal timeout" };

const contentsOptions: OptionNames = { names: "cursor dropId limit signal" };

const createOptions: OptionNames = {
  names: "computeLimit cosigners description image name onStatus packSize payer signal timeout token",
  spread: { names: "name", tokens: "token accounts assetTypes credit tenant users ways" },
};

const dropsOptions: OptionNames = { names: "cursor limit signal" };

const fillOptions: OptionNames = {
  names: "collection computeLimit cosigners dropId ids jobId onProgress onStatus payer signal timeout",
  unrelated: "collecting",
  spread: { collections: "collection", id: "ids" },
};

const readOptions: OptionNames = { names: "signal" };

const launchPhasesOptions: OptionNames = {
  names: "allowList endsAt forgedBy holdsName holdsNft limitPerAccount name price require startsAt",
  spread: {
    names: "name addons claimant computeLimit cosigners credentials onStatus payer signal timeout",
    prices: "price",
  },
};

const launchOptions: OptionNames = {
  names: "computeLimit cosigners dropId onStatus payer phases signal timeout",
  spread: { phase: "phases" },
  within: () => ({ phases: launchPhasesOptions }),
};

const openOptions: OptionNames = {
  names: "computeLimit cosigners onStatus packId payer signal timeout",
  spread: { packIds: "packId" },
};

const openingsOptions: OptionNames = { names: "cursor limit signal user", spread: { users: "user" } };

const quoteOptions: OptionNames = { names: "count dropId signal user", spread: { counts: "count ban", users: "user" } };

const takeBackOptions: OptionNames = { names: "computeLimit cosigners dropId onStatus payer signal timeout" };

export const allow: typeof source.allow = /* @__PURE__ */ checked(source.allow, { 1: allowOptions });

/**
 * Gives the sealed packs of the signer's ended drop 365 days to be opened. After that `takeBack` empties the pool,
 * which is the one way to free the share of a pack that was destroyed without being burned.
 */
export const announceLapse: typeof source.announceLapse = /* @__PURE__ */ checked(source.announceLapse, {
  1: announceLapseOptions,
});

/** Buys 1 to 50 sealed packs, in the cheapest phase that is open to the signer. */
export const buy: typeof source.buy = /* @__PURE__ */ checked(source.buy, { 1: buyOptions });

/** The first half of `open`: burns the pack, and fixes its draw. */
export const commit: typeof source.commit = /* @__PURE__ */ checked(source.commit, { 1: commitOptions });

/**
 * The second half: draws the opening and any before it, and delivers it to its opener, piece by piece if need be.
 * Anyone may. It fails only if it delivers nothing.
 */
export const complete: typeof source.complete = /* @__PURE__ */ checked(source.complete, { 1: completeOptions });

/** The NFTs in a drop's pool that have not been drawn. One can come twice if there is a draw between two pages. */
export const contents: typeof source.contents = /* @__PURE__ */ checked(source.contents, { 1: contentsOptions });

export const create: typeof source.create = /* @__PURE__ */ checked(source.create, { 1: createOptions });

export const disallow: typeof source.disallow = /* @__PURE__ */ checked(source.disallow, { 1: allowOptions });

/** Every drop, newest first. */
export const drops: typeof source.drops = /* @__PURE__ */ checked(source.drops, { 1: dropsOptions });

/** Moves the signer's NFTs into a drop that is not launched, in as many transactions as it takes. Run it again to resume. */
export const fill: typeof source.fill = /* @__PURE__ */ checked(source.fill, { 1: fillOptions });

export const get: typeof source.get = /* @__PURE__ */ checked(source.get, { 2: readOptions });

/** Fixes the contents, which must make whole packs, and puts them on sale in 1 to 8 phases. */
export const launch: typeof source.launch = /* @__PURE__ */ checked(source.launch, { 1: launchOptions });

/**
 * Opens one of the signer's packs into their collections. It fails if no NFT gets there.
 * If it is cut short, `openings` and `complete` finish it.
 */
export const open: typeof source.open = /* @__PURE__ */ checked(source.open, { 1: openOptions });

/** The ids of a user's openings that nobody has completed. */
export const openings: typeof source.openings = /* @__PURE__ */ checked(source.openings, { 1: openingsOptions });

/** What packs would cost a user now. It is refused as buying would be. */
export const quote: typeof source.quote = /* @__PURE__ */ checked(source.quote, { 1: quoteOptions });

/**
 * Ends the sale and takes back all that was not sold. While any pack is unopened, that comes as sealed `packs`, since
 * picking `nfts` would change its holder's odds.
 */
export const takeBack: typeof source.takeBack = /* @__PURE__ */ checked(source.takeBack, { 1: takeBackOptions });
