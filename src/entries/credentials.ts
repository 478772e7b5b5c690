// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/credentials";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/credentials";

const attestOptions: OptionNames = {
  names: "category computeLimit cosigners onStatus payer readableValue signal slug timeout user value",
  spread: { users: "user", values: "value" },
};

const readOptions: OptionNames = { names: "signal" };

const listOptions: OptionNames = { names: "cursor limit signal user", spread: { users: "user" } };

const revokeOptions: OptionNames = {
  names: "computeLimit cosigners onStatus payer signal slug timeout user",
  spread: { users: "user" },
};

/** As an approved issuer. It replaces what the signer said of the user under that slug. */
export const attest: typeof source.attest = /* @__PURE__ */ checked(source.attest, { 1: attestOptions });

/** The names of the approved issuers. */
export const issuers: typeof source.issuers = /* @__PURE__ */ checked(source.issuers, { 1: readOptions });

/** What issuers who are approved now have said of a user, newest first. */
export const list: typeof source.list = /* @__PURE__ */ checked(source.list, { 1: listOptions });

export const revoke: typeof source.revoke = /* @__PURE__ */ checked(source.revoke, { 1: revokeOptions });
