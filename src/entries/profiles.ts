// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/profiles";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/profiles";

const banOptions: OptionNames = {
  names: "computeLimit cosigners onStatus payer signal timeout users",
  spread: { user: "users" },
};

const bannedOptions: OptionNames = { names: "cursor limit signal user", spread: { users: "user" } };

const readOptions: OptionNames = { names: "signal" };

const editLinksEntryOptions: OptionNames = {
  names: "type url",
  spread: { types: "type dropId from interval onError onStream signal stream" },
};

const editLinksOptions: OptionNames = { names: "", within: () => ({ "*": editLinksEntryOptions }) };

const editOptions: OptionNames = {
  names:
    "allowStoringFollowers avatar computeLimit cosigners createdAt description gender isPrivate links location mainRole name onBehalfOf onStatus openTo payer signal tags timeout",
  unrelated: "created",
  spread: { names: "name addons claimant credentials", tag: "tags amount author cursor followedBy kind limit replies" },
  within: () => ({ links: editLinksOptions }),
};

const followOptions: OptionNames = {
  names: "computeLimit cosigners maxAmount onBehalfOf onStatus payer renew signal tags timeout token users",
  spread: {
    renewed: "renew id",
    tag: "tags amount author cursor followedBy kind limit replies",
    tokens: "token accounts assetTypes credit tenant ways",
    user: "users",
  },
};

const followersOptions: OptionNames = { names: "cursor limit signal user", spread: { users: "user" } };

const getOptions: OptionNames = { names: "app signal", unrelated: "api" };

const relationOptions: OptionNames = { names: "other signal user", spread: { users: "user" } };

const removeOptions: OptionNames = { names: "computeLimit cosigners onStatus payer signal timeout" };

const removeWalletOptions: OptionNames = {
  names: "computeLimit cosigners onStatus payer signal timeout token",
  spread: { tokens: "token" },
};

const revokeDelegateOptions: OptionNames = {
  names: "computeLimit cosigners delegate onStatus payer signal timeout",
  spread: { delegates: "delegate" },
};

const setDelegateOptions: OptionNames = {
  names: "computeLimit cosigners delegate onStatus payer rights signal timeout",
  spread: { delegates: "delegate" },
};

const setFollowTermsPeriodOptions: OptionNames = { names: "days hours minutes seconds" };

const setFollowTermsOptions: OptionNames = {
  names: "closed computeLimit cosigners onStatus payer period price signal timeout token",
  spread: {
    close: "closed exec",
    prices: "price addresses characters namespace",
    tokens: "token accounts assetTypes credit tenant users ways",
  },
  within: () => ({ period: setFollowTermsPeriodOptions }),
};

const setOverridesOptions: OptionNames = {
  names:
    "app avatar computeLimit cosigners description gender location mainRole name onBehalfOf onStatus openTo payer signal timeout",
  unrelated: "api",
  spread: { names: "name addons claimant credentials" },
};

const setWalletOptions: OptionNames = {
  names: "computeLimit cosigners name onStatus path payer receiver signal tags timeout token",
  spread: {
    names: "name addons claimant credentials",
    tag: "tags amount author cursor followedBy kind limit replies",
    tokens: "token",
  },
};

const unfollowOptions: OptionNames = {
  names: "computeLimit cosigners onBehalfOf onStatus payer signal timeout users",
  spread: { user: "users" },
};

/** Removes them as followers, and blocks their follows, replies, reactions and offers. */
export const ban: typeof source.ban = /* @__PURE__ */ checked(source.ban, { 1: banOptions });

/** Those whom a user has banned, newest first. */
export const banned: typeof source.banned = /* @__PURE__ */ checked(source.banned, { 1: bannedOptions });

export const counts: typeof source.counts = /* @__PURE__ */ checked(source.counts, { 2: readOptions });

export const delegates: typeof source.delegates = /* @__PURE__ */ checked(source.delegates, { 2: readOptions });

/** Changes only the fields given, and creates the signer's profile if they have none. */
export const edit: typeof source.edit = /* @__PURE__ */ checked(source.edit, { 1: editOptions });

/** Following someone again only changes the tags, and costs no fee. */
export const follow: typeof source.follow = /* @__PURE__ */ checked(source.follow, { 1: followOptions });

export const followTerms: typeof source.followTerms = /* @__PURE__ */ checked(source.followTerms, { 2: readOptions });

/** Newest first. */
export const followers: typeof source.followers = /* @__PURE__ */ checked(source.followers, { 1: followersOptions });

/** Newest first. */
export const following: typeof source.following = /* @__PURE__ */ checked(source.following, { 1: followersOptions });

/** Null if the user has no profile. With `app`, that app's overrides apply. */
export const get: typeof source.get = /* @__PURE__ */ checked(source.get, { 2: getOptions });

/** Whether two users follow or ban each other. */
export const relation: typeof source.relation = /* @__PURE__ */ checked(source.relation, { 1: relationOptions });

/** Removes the signer's profile. Their names, follows and wallets stay, and so does the chain's history. */
export const remove: typeof source.remove = /* @__PURE__ */ checked(source.remove, { 1: removeOptions });

/** They may follow again. */
export const removeFollowers: typeof source.removeFollowers = /* @__PURE__ */ checked(source.removeFollowers, {
  1: banOptions,
});

export const removeWallet: typeof source.removeWallet = /* @__PURE__ */ checked(source.removeWallet, {
  1: removeWalletOptions,
});

export const revokeAllDelegates: typeof source.revokeAllDelegates = /* @__PURE__ */ checked(source.revokeAllDelegates, {
  1: removeOptions,
});

export const revokeDelegate: typeof source.revokeDelegate = /* @__PURE__ */ checked(source.revokeDelegate, {
  1: revokeDelegateOptions,
});

/** Replaces a delegate's rights. An account has up to 16 delegates. */
export const setDelegate: typeof source.setDelegate = /* @__PURE__ */ checked(source.setDelegate, {
  1: setDelegateOptions,
});

/** Replaces the signer's terms for new followers. `{}` is open and free. */
export const setFollowTerms: typeof source.setFollowTerms = /* @__PURE__ */ checked(source.setFollowTerms, {
  1: setFollowTermsOptions,
});

/** Sets the texts that `get(user, { app })` gives in place of the default ones. Null ends an override. */
export const setOverrides: typeof source.setOverrides = /* @__PURE__ */ checked(source.setOverrides, {
  1: setOverridesOptions,
});

/** Routes all payments to the signer in one token. It must lead to a plain vault of that token. */
export const setWallet: typeof source.setWallet = /* @__PURE__ */ checked(source.setWallet, { 1: setWalletOptions });

/** All that is known of a user. Null for a name that does not resolve. */
export const status: typeof source.status = /* @__PURE__ */ checked(source.status, { 2: readOptions });

export const unban: typeof source.unban = /* @__PURE__ */ checked(source.unban, { 1: banOptions });

export const unfollow: typeof source.unfollow = /* @__PURE__ */ checked(source.unfollow, { 1: unfollowOptions });
