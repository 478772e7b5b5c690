// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/rent";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/rent";

const addCreditOptions: OptionNames = {
  names: "amount computeLimit cosigners onStatus payer signal timeout user",
  spread: { users: "user" },
};

const readOptions: OptionNames = { names: "signal" };

const withdrawCreditOptions: OptionNames = { names: "computeLimit cosigners onStatus payer signal timeout" };

/** Pays ahead for a user, as a sponsor would. A write refills its own signer's credit without this. */
export const addCredit: typeof source.addCredit = /* @__PURE__ */ checked(source.addCredit, { 1: addCreditOptions });

/** The FLOW that a user has paid ahead for storage in the contract account. */
export const credit: typeof source.credit = /* @__PURE__ */ checked(source.credit, { 2: readOptions });

/** Takes back all of the signer's unused credit. */
export const withdrawCredit: typeof source.withdrawCredit = /* @__PURE__ */ checked(source.withdrawCredit, {
  1: withdrawCreditOptions,
});
