// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/search";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/search";

const credentialKindsOptions: OptionNames = {
  names: "category cursor issuer limit signal slug",
  spread: { issuers: "issuer attest" },
};

const credentialsOptions: OptionNames = {
  names: "category cursor issuer limit max min readableValue signal slug user",
  spread: {
    issuers: "issuer attest",
    users:
      "user assetTypes computeLimit cosigners dropId maxAmount minLength onBehalfOf onStatus payer renew tags tenant timeout token tokens ways",
  },
};

const dropsOptions: OptionNames = {
  names: "creator cursor dropId limit onSale signal states text token",
  unrelated: "status",
  spread: {
    state: "states acceptRole computeLimit cosigners name onStatus payer timeout",
    texts: "text account",
    tokens: "token accounts assetTypes computeLimit cosigners credit onStatus payer tenant timeout users ways",
  },
};

const feedOptions: OptionNames = {
  names: "author cursor followedBy kind limit replies signal tag",
  spread: {
    kinds: "kind dropId hosts user",
    reply: "replies mirror quote replyInterval",
    tags: "tag allowStoringFollowers audience avatar body category computeLimit cosigners count createdAt credentials description exact filter follower gender groupBy header human id identity isPrivate keepAliveMinutes links location mainRole medias name nft onBehalfOf onStatus openTo order page payer proof quoteAuthor quoteOf replyTo score sort summarize timeout token users wallets",
  },
};

const forgeCollectionsOptions: OptionNames = {
  names: "cursor limit name signal text",
  spread: {
    names: "name addons claimant computeLimit cosigners credentials onStatus payer timeout",
    texts: "text account",
  },
};

const listingsAssetOptions: OptionNames = {
  names: "id name type",
  spread: {
    ids: "id collection computeLimit cosigners dropId hidden onStatus payer signal timeout",
    names: "name addons claimant computeLimit cosigners credentials onStatus payer signal timeout",
    types: "type dropId from interval onError onStream signal stream",
  },
};

const listingsOptions: OptionNames = {
  names: "asset collection cursor limit maxPrice minPrice order seller signal sort tenant token ways",
  unrelated: "collecting",
  spread: {
    assets: "asset accounts",
    collections: "collection balances",
    orders: "order allowedActions",
    tenants: "tenant accounts blocked",
    tokens: "token accounts assetTypes computeLimit cosigners credit onStatus option payer rule timeout users",
    way: "ways orderId",
  },
  within: () => ({ asset: listingsAssetOptions }),
};

const marketStatsOptions: OptionNames = {
  names: "collection signal since tenant token",
  unrelated: "collecting",
  spread: {
    collections: "collection",
    tenants: "tenant accounts blocked",
    tokens: "token accounts assetTypes computeLimit cosigners credit onStatus option payer rule timeout users ways",
  },
};

const mintsAssetOptions: OptionNames = { names: "id type", spread: { ids: "id", types: "type" } };

const mintsOptions: OptionNames = {
  names: "asset cursor limit name seriesId signal",
  unrelated: "series",
  spread: {
    assets: "asset accounts",
    names: "name addons claimant computeLimit cosigners credentials onStatus payer timeout",
  },
  within: () => ({ asset: mintsAssetOptions }),
};

const namesOptions: OptionNames = { names: "cursor expiringInDays limit owner prefix signal" };

const notificationsOptions: OptionNames = {
  names: "cursor kinds limit signal user",
  spread: {
    kind: "kinds amount at audience author body category computeLimit cosigners followedBy generation header medias nft onBehalfOf onStatus payer proof quoteAuthor quoteOf receiver replies replyTo tag tags timeout",
    users: "user",
  },
};

const packActivityOptions: OptionNames = {
  names: "cursor dropId kinds limit signal user",
  spread: {
    kind: "kinds amount at audience author body category computeLimit cosigners followedBy generation header medias nft onBehalfOf onStatus payer proof quoteAuthor quoteOf receiver replies replyTo tag tags timeout",
    users:
      "user assetTypes computeLimit cosigners maxAmount minLength onBehalfOf onStatus payer phase renew tags tenant timeout token tokens ways",
  },
};

const readOptions: OptionNames = { names: "signal" };

const profileStatsCredentialsOptions: OptionNames = {
  names: "category issuer max min readableValue slug",
  spread: { issuers: "issuer attest" },
};

const profileStatsFilterOptions: OptionNames = {
  names: "and field not op or value",
  unrelated: "now",
  spread: { values: "value label" },
  within: () => ({ and: profileStatsFilterOptions, not: profileStatsFilterOptions, or: profileStatsFilterOptions }),
};

const profileStatsScoreOptions: OptionNames = { names: "issuer max min slug", spread: { issuers: "issuer attest" } };

const profileStatsOptions: OptionNames = {
  names: "credentials exact filter groupBy human identity mainRole openTo score signal summarize tags wallets",
  unrelated: "store summaries",
  spread: { tag: "tags amount author cursor followedBy kind limit replies", wallet: "wallets network" },
  within: () => ({
    credentials: profileStatsCredentialsOptions,
    filter: profileStatsFilterOptions,
    score: profileStatsScoreOptions,
  }),
};

const profilesOptions: OptionNames = {
  names:
    "count credentials cursor exact filter human identity keepAliveMinutes limit mainRole openTo order page score signal sort tags wallets",
  unrelated: "store",
  spread: {
    counts: "count ban",
    orders: "order allowedActions",
    tag: "tags amount author followedBy kind replies",
    wallet: "wallets network",
  },
  within: () => ({
    credentials: profileStatsCredentialsOptions,
    filter: profileStatsFilterOptions,
    score: profileStatsScoreOptions,
  }),
};

const salesOptions: OptionNames = {
  names: "asset buyer collection cursor limit seller signal tenant token ways",
  unrelated: "collecting",
  spread: {
    assets: "asset accounts",
    collections: "collection balances",
    tenants: "tenant accounts blocked",
    tokens: "token accounts assetTypes computeLimit cosigners credit onStatus option payer rule timeout users",
    way: "ways orderId",
  },
  within: () => ({ asset: listingsAssetOptions }),
};

const seriesOptions: OptionNames = {
  names: "creator cursor limit name seriesId signal text",
  unrelated: "series",
  spread: {
    names: "name addons claimant computeLimit cosigners credentials onStatus payer timeout",
    texts: "text account",
  },
};

const threadOptions: OptionNames = { names: "cursor id limit signal", spread: { ids: "id" } };

/** The slugs and categories that approved issuers give, by issuer and slug. */
export const credentialKinds: typeof source.credentialKinds = /* @__PURE__ */ checked(source.credentialKinds, {
  1: credentialKindsOptions,
});

/** What approved issuers say of accounts, by issuer and slug. */
export const credentials: typeof source.credentials = /* @__PURE__ */ checked(source.credentials, {
  1: credentialsOptions,
});

/** Drops of packs, newest first. */
export const drops: typeof source.drops = /* @__PURE__ */ checked(source.drops, { 1: dropsOptions });

/** Thoughts that are not hidden, newest first. */
export const feed: typeof source.feed = /* @__PURE__ */ checked(source.feed, { 1: feedOptions });

/** The collections described under names, by the newest lease first. */
export const forgeCollections: typeof source.forgeCollections = /* @__PURE__ */ checked(source.forgeCollections, {
  1: forgeCollectionsOptions,
});

/** Live sales and auctions, by default cheapest first. */
export const listings: typeof source.listings = /* @__PURE__ */ checked(source.listings, { 1: listingsOptions });

/** A collection's floor and volume, in each token that has either. */
export const marketStats: typeof source.marketStats = /* @__PURE__ */ checked(source.marketStats, {
  1: marketStatsOptions,
});

/** Minted editions, newest first. */
export const mints: typeof source.mints = /* @__PURE__ */ checked(source.mints, { 1: mintsOptions });

/** Names that have not expired, by default in alphabetical order. */
export const names: typeof source.names = /* @__PURE__ */ checked(source.names, { 1: namesOptions });

/** Newest first. */
export const notifications: typeof source.notifications = /* @__PURE__ */ checked(source.notifications, {
  1: notificationsOptions,
});

/** What has gone into drops, and been bought, opened and delivered, newest first. */
export const packActivity: typeof source.packActivity = /* @__PURE__ */ checked(source.packActivity, {
  1: packActivityOptions,
});

/** What a `filter` can name. */
export const profileFields: typeof source.profileFields = /* @__PURE__ */ checked(source.profileFields, {
  1: readOptions,
});

/** Counts and aggregations, with no items. */
export const profileStats: typeof source.profileStats = /* @__PURE__ */ checked(source.profileStats, {
  1: profileStatsOptions,
});

/** Public profiles, by default newest first. */
export const profiles: typeof source.profiles = /* @__PURE__ */ checked(source.profiles, { 1: profilesOptions });

/** Completed trades, newest first. */
export const sales: typeof source.sales = /* @__PURE__ */ checked(source.sales, { 1: salesOptions });

/** Series of editions, newest first. */
export const series: typeof source.series = /* @__PURE__ */ checked(source.series, { 1: seriesOptions });

/** A thought, what leads to it, and a page of its direct replies, oldest first. */
export const thread: typeof source.thread = /* @__PURE__ */ checked(source.thread, { 1: threadOptions });
