// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../../services/server";
import { checked, checkedAtOnce, checkingMethods, type OptionNames } from "../../values/options";

export * from "../../services/server";

const createSignInNonceLifetimeOptions: OptionNames = { names: "days hours minutes seconds" };

const createSignInOptions: OptionNames = {
  names: "appIdentifier nonceLifetime store",
  unrelated: "score",
  within: () => ({ nonceLifetime: createSignInNonceLifetimeOptions }),
};

const verifySignaturesOptions: OptionNames = {
  names: "addr keyId signature",
  unrelated: "add",
  spread: { signatures: "signature" },
};

const verifyOptions: OptionNames = {
  names: "address nonce signatures",
  spread: { addresses: "address", signature: "signatures" },
  within: () => ({ signatures: verifySignaturesOptions }),
};

const startServerSponsorOptions: OptionNames = {
  names: "accountBudget accountFunding computeLimit database onSpend onWarning period signer totalBudget",
  unrelated: "signed",
  within: () => ({ period: createSignInNonceLifetimeOptions }),
};

const startServerOptions: OptionNames = {
  names:
    "apiKeys database host indexer logger onError origins port rateLimit shutdownDelay shutdownTimeout sponsor trustProxy",
  unrelated: "part",
  spread: { apiKey: "apiKeys network", hosts: "host kinds" },
  within: () => ({ sponsor: startServerSponsorOptions }),
};

export const createSignIn: typeof source.createSignIn = /* @__PURE__ */ checkedAtOnce(
  /* @__PURE__ */ checkingMethods(source.createSignIn, { verify: { 0: verifyOptions } }),
  { 1: createSignInOptions },
);

/** What `findkit serve` runs. */
export const startServer: typeof source.startServer = /* @__PURE__ */ checked(source.startServer, {
  1: startServerOptions,
});
