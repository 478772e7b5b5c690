// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/admin";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/admin";

const acceptRoleOptions: OptionNames = {
  names: "computeLimit cosigners onStatus payer role signal timeout",
  unrelated: "rule",
  spread: { roles: "role" },
};

const approveIssuerOptions: OptionNames = {
  names: "computeLimit cosigners issuer name onStatus payer signal timeout",
  spread: { issuers: "issuer", names: "name" },
};

const blockOptions: OptionNames = {
  names: "assetTypes computeLimit cosigners onStatus payer signal timeout tokens users ways",
  spread: {
    assetType: "assetTypes name",
    token:
      "tokens amount asset author buyer closed collection creator cursor dropId floor id limit maxAmount maxPrice min minPrice name onBehalfOf onSale order orderId path period price receiver renew seller sort states tags tenant text",
    user: "users amount asset category collection cursor dropId issuer kinds limit max min name other readableValue share slug tenant",
    way: "ways orderId",
  },
};

const createNamespaceOptions: OptionNames = {
  names:
    "characters computeLimit cosigners maxLength minLength namespace onStatus operator payer prices signal timeout transferable",
  spread: { namespaces: "namespace", operators: "operator", price: "prices" },
};

const createTenantOptions: OptionNames = {
  names: "computeLimit cosigners onStatus operator payer signal tenant timeout",
  spread: { operators: "operator", tenants: "tenant" },
};

const readOptions: OptionNames = { names: "signal" };

const enableDapperOptions: OptionNames = {
  names: "computeLimit cosigners credit merchant onStatus payer signal timeout",
};

const grantRoleOptions: OptionNames = {
  names: "computeLimit cosigners onStatus payer role signal timeout to",
  unrelated: "rule",
  spread: { roles: "role" },
};

const pauseOptions: OptionNames = {
  names: "computeLimit cosigners onStatus payer signal state timeout",
  spread: { states: "state creator cursor dropId limit onSale text token" },
};

const reclaimNameOptions: OptionNames = {
  names: "computeLimit cosigners name onStatus payer reason signal timeout to",
  spread: { names: "name" },
};

const removeCollectionOptions: OptionNames = {
  names: "collection computeLimit cosigners onStatus payer signal timeout",
  unrelated: "collecting",
  spread: { collections: "collection" },
};

const removeIssuerOptions: OptionNames = {
  names: "computeLimit cosigners issuer onStatus payer signal timeout",
  spread: { issuers: "issuer" },
};

const revokeRoleOptions: OptionNames = {
  names: "computeLimit cosigners from onStatus payer role signal timeout",
  unrelated: "rule",
  spread: { roles: "role" },
};

const setAddonPriceOptions: OptionNames = {
  names: "addon computeLimit cosigners onStatus payer price signal timeout",
  spread: { addons: "addon", prices: "price" },
};

const setCollectionOptions: OptionNames = {
  names: "alias computeLimit cosigners onStatus payer signal timeout type verified",
  spread: { types: "type", verify: "verified nonce" },
};

const setFlowRateOptions: OptionNames = { names: "computeLimit cosigners dollars onStatus payer signal timeout" };

const setNamespaceOperatorOptions: OptionNames = {
  names: "computeLimit cosigners namespace onStatus operator payer signal timeout",
  spread: { namespaces: "namespace", operators: "operator" },
};

const setPlatformCutOptions: OptionNames = { names: "computeLimit cosigners onStatus payer rate signal timeout" };

const setPricesOptions: OptionNames = {
  names: "computeLimit cosigners onStatus payer prices signal timeout",
  spread: { price: "prices" },
};

const setStateOptions: OptionNames = {
  names: "computeLimit cosigners onStatus payer signal state timeout",
  spread: { states: "state" },
};

const setTenantOperatorOptions: OptionNames = {
  names: "computeLimit cosigners onStatus operator payer signal tenant timeout",
  spread: { operators: "operator", tenants: "tenant" },
};

const setTokenRateMaxAgeOptions: OptionNames = { names: "days hours minutes seconds" };

const setTokenRateOptions: OptionNames = {
  names: "address maxAge path",
  spread: { addresses: "address" },
  within: () => ({ maxAge: setTokenRateMaxAgeOptions }),
};

const setTokenOptions: OptionNames = {
  names: "alias computeLimit cosigners onStatus payer rate signal timeout type",
  spread: { types: "type" },
  within: () => ({ rate: setTokenRateOptions }),
};

const withdrawFeesOptions: OptionNames = {
  names: "amount computeLimit cosigners onStatus payer signal timeout to token",
  spread: { tokens: "token" },
};

/** Takes up a role that the signer has been granted. */
export const acceptRole: typeof source.acceptRole = /* @__PURE__ */ checked(source.acceptRole, {
  1: acceptRoleOptions,
});

/** Lets a user attest credentials. */
export const approveIssuer: typeof source.approveIssuer = /* @__PURE__ */ checked(source.approveIssuer, {
  1: approveIssuerOptions,
});

/** Bars things from every tenant, which kills their open orders. For governance. */
export const block: typeof source.block = /* @__PURE__ */ checked(source.block, { 1: blockOptions });

/** Creates a network of names beside .find. Its rules cannot change afterwards. For governance. */
export const createNamespace: typeof source.createNamespace = /* @__PURE__ */ checked(source.createNamespace, {
  1: createNamespaceOptions,
});

/** Creates a marketplace, which its operator takes up with `tenants.accept`. For governance. */
export const createTenant: typeof source.createTenant = /* @__PURE__ */ checked(source.createTenant, {
  1: createTenantOptions,
});

/** The merchant, its storage credit and Dapper's tokens. Null before `enableDapper`. */
export const dapper: typeof source.dapper = /* @__PURE__ */ checked(source.dapper, { 1: readOptions });

/** Accepts Dapper's DUC at par and its FUT on FLOW's terms, or changes the merchant. For governance. */
export const enableDapper: typeof source.enableDapper = /* @__PURE__ */ checked(source.enableDapper, {
  1: enableDapperOptions,
});

/** The fees that wait for the treasurer, by token alias. */
export const fees: typeof source.fees = /* @__PURE__ */ checked(source.fees, { 1: readOptions });

/** Offers a role, which its holder then accepts. For governance. */
export const grantRole: typeof source.grantRole = /* @__PURE__ */ checked(source.grantRole, { 1: grantRoleOptions });

/** Pauses further, by default everything. For the emergency operator. */
export const pause: typeof source.pause = /* @__PURE__ */ checked(source.pause, { 1: pauseOptions });

/** Gives a name to another user, or with no `to` makes it free. The reason is public. For a moderator. */
export const reclaimName: typeof source.reclaimName = /* @__PURE__ */ checked(source.reclaimName, {
  1: reclaimNameOptions,
});

export const removeCollection: typeof source.removeCollection = /* @__PURE__ */ checked(source.removeCollection, {
  1: removeCollectionOptions,
});

/** Their credentials stop counting, unless they are approved again. */
export const removeIssuer: typeof source.removeIssuer = /* @__PURE__ */ checked(source.removeIssuer, {
  1: removeIssuerOptions,
});

/** Ends a grant, and with it every copy of its capability. For governance. */
export const revokeRole: typeof source.revokeRole = /* @__PURE__ */ checked(source.revokeRole, {
  1: revokeRoleOptions,
});

export const roles: typeof source.roles = /* @__PURE__ */ checked(source.roles, { 1: readOptions });

/** Adds an add-on, or changes its price in dollars. For the treasurer. */
export const setAddonPrice: typeof source.setAddonPrice = /* @__PURE__ */ checked(source.setAddonPrice, {
  1: setAddonPriceOptions,
});

/** Gives an NFT type an alias in the catalog. It is verified unless that is turned off. */
export const setCollection: typeof source.setCollection = /* @__PURE__ */ checked(source.setCollection, {
  1: setCollectionOptions,
});

/**
 * Fixes what a FLOW is worth in dollars. For the treasurer.
 * Where FLOW has another rate source or none, this replaces it, which takes governance too.
 */
export const setFlowRate: typeof source.setFlowRate = /* @__PURE__ */ checked(source.setFlowRate, {
  1: setFlowRateOptions,
});

/** For governance. */
export const setNamespaceOperator: typeof source.setNamespaceOperator = /* @__PURE__ */ checked(
  source.setNamespaceOperator,
  { 1: setNamespaceOperatorOptions },
);

/** The fraction of each new order that goes to the treasury, at most "0.1". For the treasurer. */
export const setPlatformCut: typeof source.setPlatformCut = /* @__PURE__ */ checked(source.setPlatformCut, {
  1: setPlatformCutOptions,
});

/** Replaces the yearly prices of .find: dollars by the shortest length that each applies to. For the treasurer. */
export const setPrices: typeof source.setPrices = /* @__PURE__ */ checked(source.setPrices, { 1: setPricesOptions });

/** Sets any state, and so is the way out of a pause. For governance. */
export const setState: typeof source.setState = /* @__PURE__ */ checked(source.setState, { 1: setStateOptions });

/** Revokes a tenant's operator at once, and hands it to another. For governance. */
export const setTenantOperator: typeof source.setTenantOperator = /* @__PURE__ */ checked(source.setTenantOperator, {
  1: setTenantOperatorOptions,
});

/** Accepts a token, or changes its terms. For governance. */
export const setToken: typeof source.setToken = /* @__PURE__ */ checked(source.setToken, { 1: setTokenOptions });

export const state: typeof source.state = /* @__PURE__ */ checked(source.state, { 1: readOptions });

export const unblock: typeof source.unblock = /* @__PURE__ */ checked(source.unblock, { 1: blockOptions });

/** Sends collected fees to a user, by default the signer. For the treasurer. */
export const withdrawFees: typeof source.withdrawFees = /* @__PURE__ */ checked(source.withdrawFees, {
  1: withdrawFeesOptions,
});
