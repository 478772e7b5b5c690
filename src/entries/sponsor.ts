// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/sponsoredAccounts";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/sponsoredAccounts";

const createAccountOptions: OptionNames = { names: "hashAlgorithm publicKey signal signatureAlgorithm" };

/** Asks the kit's sponsor to create and fund an account for a key. Asking again gives the same account. */
export const createAccount: typeof source.createAccount = /* @__PURE__ */ checked(source.createAccount, {
  1: createAccountOptions,
});
