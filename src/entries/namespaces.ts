// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/namespaces";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/namespaces";

const readOptions: OptionNames = { names: "signal" };

const releaseOptions: OptionNames = {
  names: "computeLimit cosigners names onStatus payer signal timeout",
  spread: { name: "names" },
};

const reserveOptions: OptionNames = {
  names: "claimant computeLimit cosigners names onStatus payer signal timeout",
  spread: { name: "names" },
};

const setFeeReceiverOptions: OptionNames = {
  names: "computeLimit cosigners feeReceiver namespace onStatus payer signal timeout",
  spread: { namespaces: "namespace" },
};

const setPoliciesPoliciesOptions: OptionNames = { names: "address path", spread: { addresses: "address" } };

const setPoliciesOptions: OptionNames = {
  names: "computeLimit cosigners namespace onStatus payer policies signal timeout",
  spread: { namespaces: "namespace" },
  within: () => ({ policies: setPoliciesPoliciesOptions }),
};

const setPremiumOptions: OptionNames = {
  names: "computeLimit cosigners namespace onStatus payer premium signal timeout",
  spread: { namespaces: "namespace" },
};

const setPricesOptions: OptionNames = {
  names: "computeLimit cosigners namespace onStatus payer prices signal timeout",
  spread: { namespaces: "namespace", price: "prices" },
};

const setRegistrarsOptions: OptionNames = {
  names: "computeLimit cosigners namespace onStatus payer registrars signal timeout",
  spread: { namespaces: "namespace" },
};

const signPermitValidForOptions: OptionNames = { names: "days hours minutes seconds" };

const signPermitOptions: OptionNames = {
  names: "name owner signal validFor",
  spread: { names: "name" },
  within: () => ({ validFor: signPermitValidForOptions }),
};

/** Every namespace, of which there are at most 100. */
export const all: typeof source.all = /* @__PURE__ */ checked(source.all, { 1: readOptions });

export const get: typeof source.get = /* @__PURE__ */ checked(source.get, { 2: readOptions });

export const release: typeof source.release = /* @__PURE__ */ checked(source.release, { 1: releaseOptions });

export const reservation: typeof source.reservation = /* @__PURE__ */ checked(source.reservation, { 2: readOptions });

/** Under the "reserved" policy, keeps up to 100 names from everyone, or for one claimant. */
export const reserve: typeof source.reserve = /* @__PURE__ */ checked(source.reserve, { 1: reserveOptions });

/** Null sends the fees to the platform's treasury. */
export const setFeeReceiver: typeof source.setFeeReceiver = /* @__PURE__ */ checked(source.setFeeReceiver, {
  1: setFeeReceiverOptions,
});

/** Up to 8, each of which must admit a registration. With none, the namespace is open. */
export const setPolicies: typeof source.setPolicies = /* @__PURE__ */ checked(source.setPolicies, {
  1: setPoliciesOptions,
});

/** The dollars at which the premium on a lapsed name starts. */
export const setPremium: typeof source.setPremium = /* @__PURE__ */ checked(source.setPremium, {
  1: setPremiumOptions,
});

/** Dollars a year, by the shortest length that each price applies to. For .find, see `admin.setPrices`. */
export const setPrices: typeof source.setPrices = /* @__PURE__ */ checked(source.setPrices, { 1: setPricesOptions });

/** Up to 16 users who can register and sign permits under the "inviteOnly" policy. */
export const setRegistrars: typeof source.setRegistrars = /* @__PURE__ */ checked(source.setRegistrars, {
  1: setRegistrarsOptions,
});

/** As a registrar, makes the `permit` for one registration. It costs no transaction, and needs a key signer. */
export const signPermit: typeof source.signPermit = /* @__PURE__ */ checked(source.signPermit, {
  1: signPermitOptions,
});
