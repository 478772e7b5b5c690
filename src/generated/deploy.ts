// Written by `npm run codegen` from the .cdc files. Do not edit.

import type { Transaction } from "../client/source";

/** Adds contracts, given as hex, that do not import each other. */
export const addContracts: Transaction<{ names: ReadonlyArray<string>; codes: ReadonlyArray<string> }> = {
  name: "deploy/addContracts",
  parameters: [
    ["names", { array: "String" }],
    ["codes", { array: "String" }],
  ],
  cadence: `/// Adds contracts, given as hex, that do not import each other.
transaction(names: [String], codes: [String]) {
    prepare(signer: auth(AddContract) &Account) {
        for index, name in names {
            signer.contracts.add(name: name, code: codes[index].decodeHex())
        }
    }
}
`,
};
