// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/tenants";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/tenants";

const acceptOptions: OptionNames = {
  names: "computeLimit cosigners onStatus payer signal tenant timeout",
  spread: { tenants: "tenant" },
};

const banOptions: OptionNames = {
  names: "computeLimit cosigners onStatus payer signal tenant timeout users",
  spread: { tenants: "tenant", user: "users" },
};

const readOptions: OptionNames = { names: "signal" };

const isBannedOptions: OptionNames = { names: "signal tenant user", spread: { tenants: "tenant", users: "user" } };

const removeDenyRuleOptions: OptionNames = {
  names: "computeLimit cosigners onStatus payer rule signal tenant timeout",
  unrelated: "role",
  spread: { tenants: "tenant" },
};

const removeOptionOptions: OptionNames = {
  names: "computeLimit cosigners onStatus option payer signal tenant timeout",
  spread: { options: "option", tenants: "tenant" },
};

const setDenyRuleOptions: OptionNames = {
  names: "assetTypes computeLimit cosigners onStatus payer rule signal tenant timeout tokens ways",
  unrelated: "role",
  spread: {
    assetType: "assetTypes name",
    tenants: "tenant",
    token:
      "tokens amount asset author buyer closed collection creator cursor dropId floor id limit maxAmount maxPrice min minPrice name onSale order orderId path period price receiver seller sort states tags text user users",
    way: "ways orderId",
  },
};

const setOptionCutsOptions: OptionNames = { names: "rate receiver" };

const setOptionOptions: OptionNames = {
  names: "assetTypes computeLimit cosigners cuts onStatus option payer signal status tenant timeout tokens ways",
  unrelated: "states",
  spread: {
    assetType: "assetTypes name",
    cut: "cuts blocked receiver",
    options: "option",
    tenants: "tenant",
    token:
      "tokens amount asset author buyer closed collection creator cursor dropId floor id limit maxAmount maxPrice min minPrice name onSale order orderId path period price receiver seller sort states tags text user users",
    way: "ways orderId",
  },
  within: () => ({ cuts: setOptionCutsOptions }),
};

const setOptionStatusOptions: OptionNames = {
  names: "computeLimit cosigners onStatus option payer signal status tenant timeout",
  unrelated: "states",
  spread: { options: "option", tenants: "tenant" },
};

const unbanOptions: OptionNames = {
  names: "computeLimit cosigners onStatus payer signal tenant timeout users",
  spread: { tenants: "tenant", user: "users" },
};

/** Takes up a tenant that governance has handed to the signer. The writes below are then theirs. */
export const accept: typeof source.accept = /* @__PURE__ */ checked(source.accept, { 1: acceptOptions });

export const ban: typeof source.ban = /* @__PURE__ */ checked(source.ban, { 1: banOptions });

export const get: typeof source.get = /* @__PURE__ */ checked(source.get, { 2: readOptions });

export const isBanned: typeof source.isBanned = /* @__PURE__ */ checked(source.isBanned, { 1: isBannedOptions });

/** The tenants' names, the ways to trade, the platform's cut and its block list. */
export const platform: typeof source.platform = /* @__PURE__ */ checked(source.platform, { 1: readOptions });

export const removeDenyRule: typeof source.removeDenyRule = /* @__PURE__ */ checked(source.removeDenyRule, {
  1: removeDenyRuleOptions,
});

export const removeOption: typeof source.removeOption = /* @__PURE__ */ checked(source.removeOption, {
  1: removeOptionOptions,
});

/** Forbids what it matches, whatever the options say, and for open orders too. */
export const setDenyRule: typeof source.setDenyRule = /* @__PURE__ */ checked(source.setDenyRule, {
  1: setDenyRuleOptions,
});

/** Adds or replaces something that the tenant allows. A new order goes under the first active option that matches. */
export const setOption: typeof source.setOption = /* @__PURE__ */ checked(source.setOption, { 1: setOptionOptions });

export const setOptionStatus: typeof source.setOptionStatus = /* @__PURE__ */ checked(source.setOptionStatus, {
  1: setOptionStatusOptions,
});

export const unban: typeof source.unban = /* @__PURE__ */ checked(source.unban, { 1: unbanOptions });
