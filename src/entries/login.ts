// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/login";
import { checked, type OptionNames } from "../values/options";

export * from "../domains/login";

const passphraseKeyOptions: OptionNames = { names: "name passphrase", spread: { names: "name" } };

const passphraseSignerOptions: OptionNames = { names: "name passphrase signal", spread: { names: "name" } };

/** The P-256 key for a name and a passphrase, to put on the account that will hold the name. It refuses a weak one. */
export const passphraseKey: typeof source.passphraseKey = /* @__PURE__ */ checked(source.passphraseKey, {
  1: passphraseKeyOptions,
});

/** The signer for the account that a name resolves to, if that has the passphrase's key. */
export const passphraseSigner: typeof source.passphraseSigner = /* @__PURE__ */ checked(source.passphraseSigner, {
  1: passphraseSignerOptions,
});
