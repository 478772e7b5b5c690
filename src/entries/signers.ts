// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../client/signers";
import { checkedAtOnce, type OptionNames } from "../values/options";

export * from "../client/signers";

const localSignerOptions: OptionNames = {
  names: "address hashAlgorithm keyIndex privateKey signatureAlgorithm",
  spread: { addresses: "address" },
};

/** The private key stays in a closure, so logging the signer does not show it. */
export const localSigner: typeof source.localSigner = /* @__PURE__ */ checkedAtOnce(source.localSigner, {
  0: localSignerOptions,
});
