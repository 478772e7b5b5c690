// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/accounts";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/accounts";

const addOptions: OptionNames = {
  names: "address computeLimit cosigners name network onStatus payer signal signature timeout",
  spread: { addresses: "address", names: "name", signatures: "signature nonce" },
};

const readOptions: OptionNames = { names: "signal" };

const removeOptions: OptionNames = {
  names: "address computeLimit cosigners name network onStatus payer signal timeout",
  spread: { addresses: "address", names: "name" },
};

const updateOptions: OptionNames = {
  names: "address computeLimit cosigners name network oldAddress onStatus payer signal signature timeout",
  spread: { addresses: "address", names: "name", signatures: "signature nonce" },
};

/** Lists an account. With a signature, it also proves one that is listed already. */
export const add: typeof source.add = /* @__PURE__ */ checked(source.add, { 1: addOptions });

/**
 * The other Flow accounts that Emerald ID ties to a user's Discord account, named "blocto", "dapper" or "lilico". None
 * where Emerald ID is missing or broken.
 */
export const emeraldAccounts: typeof source.emeraldAccounts = /* @__PURE__ */ checked(source.emeraldAccounts, {
  2: readOptions,
});

/** What an Ethereum account signs to be linked to a user. It changes with each proof. */
export const ethereumMessage: typeof source.ethereumMessage = /* @__PURE__ */ checked(source.ethereumMessage, {
  2: readOptions,
});

/** A user's related accounts, of which there are at most 32, and then those from Emerald ID. */
export const list: typeof source.list = /* @__PURE__ */ checked(source.list, { 2: readOptions });

export const remove: typeof source.remove = /* @__PURE__ */ checked(source.remove, { 1: removeOptions });

/** Replaces an address. The new one has no trust until it is proven or lists the signer back. */
export const update: typeof source.update = /* @__PURE__ */ checked(source.update, { 1: updateOptions });
