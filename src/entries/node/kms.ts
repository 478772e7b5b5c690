// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../../tools/keys/kms";
import { checked, type OptionNames } from "../../values/options";

export * from "../../tools/keys/kms";

const googleKmsSignerOptions: OptionNames = {
  names: "address credentials endpoint keyIndex resourceId timeout",
  spread: { addresses: "address" },
};

/** Signs with a key that stays in Google Cloud KMS. It needs the package `@google-cloud/kms`, and Node. */
export const googleKmsSigner: typeof source.googleKmsSigner = /* @__PURE__ */ checked(source.googleKmsSigner, {
  0: googleKmsSignerOptions,
});
