// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/names";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/names";

const readOptions: OptionNames = { names: "signal" };

const burnOptions: OptionNames = {
  names: "computeLimit cosigners name onStatus payer signal timeout",
  spread: { names: "name" },
};

const buyAddonOptions: OptionNames = {
  names: "addon computeLimit cosigners maxAmount name onStatus payer signal timeout token",
  spread: { addons: "addon", names: "name", tokens: "token accounts assetTypes credit tenant users ways" },
};

const clearDeadLeasesOptions: OptionNames = {
  names: "computeLimit cosigners names onStatus payer signal timeout",
  spread: { name: "names" },
};

const clearRecordsOptions: OptionNames = {
  names: "computeLimit cosigners name onStatus payer signal timeout",
  spread: { names: "name" },
};

const commitOptions: OptionNames = {
  names: "computeLimit cosigners name onStatus owner payer secret signal timeout",
  spread: { names: "name" },
};

const leasesOptions: OptionNames = { names: "cursor limit signal user", spread: { users: "user" } };

const moveOptions: OptionNames = {
  names: "computeLimit cosigners name onStatus payer signal timeout to",
  spread: { names: "name" },
};

const payOptions: OptionNames = {
  names: "amount computeLimit cosigners message onStatus payer signal tag timeout to token",
  spread: {
    tags: "tag allowStoringFollowers audience avatar body category count createdAt credentials cursor description exact filter follower gender groupBy header human id identity isPrivate keepAliveMinutes kind limit links location mainRole medias name nft onBehalfOf openTo order page path proof quoteAuthor quoteOf receiver replyTo score sort summarize users wallets",
    tokens: "token accounts assetTypes credit tenant users ways",
  },
};

const quoteOptions: OptionNames = {
  names: "name signal token years",
  spread: {
    names: "name",
    tokens: "token accounts assetTypes computeLimit cosigners credit onStatus payer tenant timeout users ways",
  },
};

const registerOptions: OptionNames = {
  names:
    "computeLimit cosigners maxAmount name onProgress onStatus owner payer permit proof secret signal timeout token years",
  spread: { names: "name", tokens: "token accounts assetTypes credit tenant users ways" },
};

const renewOptions: OptionNames = {
  names: "computeLimit cosigners maxAmount name onStatus payer signal timeout token years",
  spread: { names: "name", tokens: "token accounts assetTypes credit tenant users ways" },
};

const requestRecoveryOptions: OptionNames = {
  names: "computeLimit cosigners name onStatus payer signal timeout to",
  spread: { names: "name" },
};

const requestUnlockOptions: OptionNames = {
  names: "computeLimit cosigners name onStatus payer signal timeout",
  spread: { names: "name" },
};

const setAddressesOptions: OptionNames = {
  names: "addresses computeLimit cosigners name onStatus payer signal timeout",
  spread: { address: "addresses", names: "name" },
};

const setPrimaryOptions: OptionNames = {
  names: "computeLimit cosigners name onStatus payer signal timeout",
  spread: { names: "name" },
};

const setRecordsOptions: OptionNames = {
  names: "computeLimit cosigners name onStatus payer records signal timeout",
  spread: { names: "name" },
};

const setRecoveryOptions: OptionNames = {
  names: "computeLimit cosigners name onStatus payer recovery signal timeout",
  spread: { names: "name" },
};

const setSubnamesOptions: OptionNames = {
  names: "computeLimit cosigners name onStatus payer signal subnames timeout",
  spread: { names: "name", subname: "subnames" },
};

const subnamesOptions: OptionNames = { names: "cursor limit name signal", spread: { names: "name" } };

/** A name's addresses on other chains, by the chain's lower-case name. Null unless it is taken. */
export const addresses: typeof source.addresses = /* @__PURE__ */ checked(source.addresses, { 2: readOptions });

/** Gives up a name for good. It is free at once, with no premium, and nothing is refunded. */
export const burn: typeof source.burn = /* @__PURE__ */ checked(source.burn, { 1: burnOptions });

export const buyAddon: typeof source.buyAddon = /* @__PURE__ */ checked(source.buyAddon, { 1: buyAddonOptions });

/** For the owner or the recovery address. */
export const cancelRecovery: typeof source.cancelRecovery = /* @__PURE__ */ checked(source.cancelRecovery, {
  1: burnOptions,
});

/** Calls off an unlock, which leaves the name locked. */
export const cancelUnlock: typeof source.cancelUnlock = /* @__PURE__ */ checked(source.cancelUnlock, {
  1: burnOptions,
});

/** Takes up to 100 free names off their last holders' lists, and passes over any other. */
export const clearDeadLeases: typeof source.clearDeadLeases = /* @__PURE__ */ checked(source.clearDeadLeases, {
  1: clearDeadLeasesOptions,
});

/** Removes every text record and address, at a cost that does not depend on how many there are. */
export const clearRecords: typeof source.clearRecords = /* @__PURE__ */ checked(source.clearRecords, {
  1: clearRecordsOptions,
});

/** The first step in a commit-reveal namespace, for callers who take the steps themselves. */
export const commit: typeof source.commit = /* @__PURE__ */ checked(source.commit, { 1: commitOptions });

/** Moves the name once the 3 days have passed. Anyone may. */
export const completeRecovery: typeof source.completeRecovery = /* @__PURE__ */ checked(source.completeRecovery, {
  1: burnOptions,
});

/** A name's `MetadataViews.Display`, whose image is made on chain. */
export const display: typeof source.display = /* @__PURE__ */ checked(source.display, { 2: readOptions });

/** A user's taken and locked names. */
export const leases: typeof source.leases = /* @__PURE__ */ checked(source.leases, { 1: leasesOptions });

/** Locks a name against moving, selling, burning and a change of its recovery address. */
export const lock: typeof source.lock = /* @__PURE__ */ checked(source.lock, { 1: burnOptions });

/** Gives a name away. The recipient needs no set-up, but on the public .find a profile. */
export const move: typeof source.move = /* @__PURE__ */ checked(source.move, { 1: moveOptions });

/** Sends tokens. If the recipient cannot take them now they wait in their inbox, and `inboxId` says where. */
export const pay: typeof source.pay = /* @__PURE__ */ checked(source.pay, { 1: payOptions });

export const prices: typeof source.prices = /* @__PURE__ */ checked(source.prices, { 1: readOptions });

/** What registering or renewing a name costs now. */
export const quote: typeof source.quote = /* @__PURE__ */ checked(source.quote, { 1: quoteOptions });

/** A name's text records. Null unless it is taken. */
export const records: typeof source.records = /* @__PURE__ */ checked(source.records, { 2: readOptions });

/**
 * Registers a free name, and creates the signer's profile if they have none. In a commit-reveal namespace it first
 * commits and waits a minute. `register.build` gives only the last transaction.
 */
export const register: typeof source.register = /* @__PURE__ */ checked(source.register, { 1: registerOptions });

/** Extends a taken or locked name for its holder. Anyone may pay, but on the public .find only the holder. */
export const renew: typeof source.renew = /* @__PURE__ */ checked(source.renew, { 1: renewOptions });

/** As the recovery address, starts the 3 days after which the name can move, by default to the signer. */
export const requestRecovery: typeof source.requestRecovery = /* @__PURE__ */ checked(source.requestRecovery, {
  1: requestRecoveryOptions,
});

/** Starts the 7 days after which the lock opens by itself. */
export const requestUnlock: typeof source.requestUnlock = /* @__PURE__ */ checked(source.requestUnlock, {
  1: requestUnlockOptions,
});

/** Null for a name that is free or locked. Calls made in the same tick share one script. */
export const resolve: typeof source.resolve = /* @__PURE__ */ checked(source.resolve, { 2: readOptions });

/** The address of each user, in the same order. An address is its own answer, and costs no request. */
export const resolveMany: typeof source.resolveMany = /* @__PURE__ */ checked(source.resolveMany, { 2: readOptions });

/** The name that a user chose, or else one that they hold. Calls made in the same tick share one script. */
export const reverseLookup: typeof source.reverseLookup = /* @__PURE__ */ checked(source.reverseLookup, {
  2: readOptions,
});

/** The primary name of each user, in the same order. */
export const reverseLookupMany: typeof source.reverseLookupMany = /* @__PURE__ */ checked(source.reverseLookupMany, {
  2: readOptions,
});

/** A name's guardian and recovery state. Null for a free name. */
export const safety: typeof source.safety = /* @__PURE__ */ checked(source.safety, { 2: readOptions });

/** By chain, such as "ethereum". A name holds 64 addresses of 128 characters. Nothing proves who controls them. */
export const setAddresses: typeof source.setAddresses = /* @__PURE__ */ checked(source.setAddresses, {
  1: setAddressesOptions,
});

/** Chooses the name that `reverseLookup` gives for the signer. */
export const setPrimary: typeof source.setPrimary = /* @__PURE__ */ checked(source.setPrimary, {
  1: setPrimaryOptions,
});

/** A name holds 64 records, with keys of 64 characters and values of 1,024. */
export const setRecords: typeof source.setRecords = /* @__PURE__ */ checked(source.setRecords, {
  1: setRecordsOptions,
});

/** Names the account that can recover a name. Null removes it. */
export const setRecovery: typeof source.setRecovery = /* @__PURE__ */ checked(source.setRecovery, {
  1: setRecoveryOptions,
});

/** Points up to 100 labels to users: `{ pay: "bobby" }` makes "pay.alice.find" resolve to Bobby's address of today. */
export const setSubnames: typeof source.setSubnames = /* @__PURE__ */ checked(source.setSubnames, {
  1: setSubnamesOptions,
});

/** Whether a name is free, taken or locked. Calls made in the same tick share one script. */
export const status: typeof source.status = /* @__PURE__ */ checked(source.status, { 2: readOptions });

export const statusMany: typeof source.statusMany = /* @__PURE__ */ checked(source.statusMany, { 2: readOptions });

/** A taken name's subnames, the last changed first. */
export const subnames: typeof source.subnames = /* @__PURE__ */ checked(source.subnames, { 1: subnamesOptions });
