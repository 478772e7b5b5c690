// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/thoughts";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/thoughts";

const closeCollectingOptions: OptionNames = {
  names: "computeLimit cosigners id onStatus payer signal timeout",
  spread: { ids: "id" },
};

const collectOptions: OptionNames = {
  names: "computeLimit cosigners editedAt id maxAmount onStatus payer signal timeout token",
  spread: { ids: "id", tokens: "token accounts assetTypes credit tenant users ways" },
};

const editOptions: OptionNames = {
  names: "body computeLimit cosigners header id onStatus payer signal tags timeout",
  spread: { ids: "id", tag: "tags amount author cursor followedBy kind limit replies" },
};

const favouriteOptions: OptionNames = { names: "computeLimit cosigners id ids onStatus payer signal timeout" };

const favouritesOptions: OptionNames = { names: "cursor limit signal user", spread: { users: "user" } };

const getOptions: OptionNames = { names: "author id signal", spread: { ids: "id" } };

const getManyOptions: OptionNames = { names: "author signal" };

const hideOptions: OptionNames = { names: "computeLimit cosigners hidden id ids onStatus payer signal timeout" };

const listOptions: OptionNames = {
  names: "author cursor kind limit signal",
  spread: { kinds: "kind dropId hosts user" },
};

const mirrorOptions: OptionNames = {
  names: "computeLimit cosigners id onBehalfOf onStatus payer proof signal timeout",
  spread: { ids: "id" },
};

const mirrorsOptions: OptionNames = { names: "cursor id limit signal", spread: { ids: "id" } };

const publishAudienceMirrorOptions: OptionNames = {
  names: "address collection min path settings token",
  unrelated: "collecting",
  spread: {
    addresses: "address burn name",
    collections: "collection balances",
    tokens: "token accounts assetTypes computeLimit cosigners credit onStatus payer signal tenant timeout users ways",
  },
};

const publishAudienceReplyIntervalOptions: OptionNames = { names: "days hours minutes seconds" };

const publishAudienceOptions: OptionNames = {
  names: "mirror quote reply replyInterval",
  spread: {
    mirrors: "mirror closeCollecting",
    replies: "reply author closeCollecting cursor followedBy kind limit signal tag",
  },
  within: () => ({
    mirror: publishAudienceMirrorOptions,
    quote: publishAudienceMirrorOptions,
    reply: publishAudienceMirrorOptions,
    replyInterval: publishAudienceReplyIntervalOptions,
  }),
};

const publishMediasOptions: OptionNames = { names: "mediaType url", spread: { mediaTypes: "mediaType" } };

const publishNftOptions: OptionNames = {
  names: "holder id type",
  spread: { holders: "holder category", ids: "id", types: "type" },
};

const publishOptions: OptionNames = {
  names:
    "audience body category computeLimit cosigners header kind medias nft onBehalfOf onStatus payer proof quoteAuthor quoteOf replyTo signal tags timeout",
  spread: {
    kinds: "kind cursor dropId hosts limit user",
    nfts: "nft accounts balances doneNow dropId inboxIds packs stuck",
    tag: "tags amount author cursor followedBy limit replies",
  },
  within: () => ({ audience: publishAudienceOptions, medias: publishMediasOptions, nft: publishNftOptions }),
};

const reactReactionsOptions: OptionNames = {
  names: "author id reaction",
  unrelated: "relation",
  spread: { ids: "id", reactions: "reaction" },
};

const reactOptions: OptionNames = {
  names: "author computeLimit cosigners id onBehalfOf onStatus payer reaction reactions signal timeout",
  unrelated: "relation",
  spread: { ids: "id collection dropId hidden" },
  within: () => ({ reactions: reactReactionsOptions }),
};

const reactionsOptions: OptionNames = { names: "author cursor id limit signal", spread: { ids: "id" } };

const repliesOptions: OptionNames = { names: "cursor id limit signal", spread: { ids: "id" } };

const setAudienceOptions: OptionNames = {
  names: "audience computeLimit cosigners id onStatus payer signal timeout",
  spread: { ids: "id" },
  within: () => ({ audience: publishAudienceOptions }),
};

const setCollectTermsRecipientsOptions: OptionNames = { names: "share user", spread: { users: "user" } };

const setCollectTermsOptions: OptionNames = {
  names:
    "computeLimit cosigners endsAt followersOnly id limit onStatus payer price recipients referralRate signal soulBound timeout token",
  spread: {
    ids: "id",
    prices: "price addresses characters namespace",
    recipient: "recipients amount",
    tokens: "token accounts assetTypes credit tenant users ways",
  },
  within: () => ({ recipients: setCollectTermsRecipientsOptions }),
};

export const closeCollecting: typeof source.closeCollecting = /* @__PURE__ */ checked(source.closeCollecting, {
  1: closeCollectingOptions,
});

/** Mints the thought as it is now into a standard NFT for the signer. */
export const collect: typeof source.collect = /* @__PURE__ */ checked(source.collect, { 1: collectOptions });

/** Changes only what is given. */
export const edit: typeof source.edit = /* @__PURE__ */ checked(source.edit, { 1: editOptions });

export const favourite: typeof source.favourite = /* @__PURE__ */ checked(source.favourite, { 1: favouriteOptions });

/** The latest to be kept first. */
export const favourites: typeof source.favourites = /* @__PURE__ */ checked(source.favourites, {
  1: favouritesOptions,
});

/** Null if there is none, or it was deleted. */
export const get: typeof source.get = /* @__PURE__ */ checked(source.get, { 1: getOptions });

/** In the same order. */
export const getMany: typeof source.getMany = /* @__PURE__ */ checked(source.getMany, { 2: getManyOptions });

/** Keeps the content out of reads, or with `hidden: false` shows it again. The chain still has it. */
export const hide: typeof source.hide = /* @__PURE__ */ checked(source.hide, { 1: hideOptions });

/** An author's thoughts, replies and mirrors, newest first. With `kind`, their portfolio of that kind. */
export const list: typeof source.list = /* @__PURE__ */ checked(source.list, { 1: listOptions });

/** Repeats a thought with no content of its own. */
export const mirror: typeof source.mirror = /* @__PURE__ */ checked(source.mirror, { 1: mirrorOptions });

/** Newest first. */
export const mirrors: typeof source.mirrors = /* @__PURE__ */ checked(source.mirrors, { 1: mirrorsOptions });

/** Publishes a thought, which with `replyTo` is a reply. */
export const publish: typeof source.publish = /* @__PURE__ */ checked(source.publish, { 1: publishOptions });

/** An account has one reaction to a thought, which a new one replaces. */
export const react: typeof source.react = /* @__PURE__ */ checked(source.react, { 1: reactOptions });

/** Who reacted to a thought and how, newest first. */
export const reactions: typeof source.reactions = /* @__PURE__ */ checked(source.reactions, { 1: reactionsOptions });

/** Deletes thoughts. Replies to them stay, and so does the chain's history. */
export const remove: typeof source.remove = /* @__PURE__ */ checked(source.remove, { 1: favouriteOptions });

/** Newest first. */
export const replies: typeof source.replies = /* @__PURE__ */ checked(source.replies, { 1: repliesOptions });

/** Replaces who may respond to a thought. */
export const setAudience: typeof source.setAudience = /* @__PURE__ */ checked(source.setAudience, {
  1: setAudienceOptions,
});

/** Opens one of the signer's thoughts for collecting. The first collect fixes the terms. */
export const setCollectTerms: typeof source.setCollectTerms = /* @__PURE__ */ checked(source.setCollectTerms, {
  1: setCollectTermsOptions,
});

export const unfavourite: typeof source.unfavourite = /* @__PURE__ */ checked(source.unfavourite, {
  1: favouriteOptions,
});
