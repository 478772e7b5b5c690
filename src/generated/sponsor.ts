// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Amount } from "../values/amount";

/** The fee of a transaction that uses all of its compute limit. Flow counts one unit as an effort of 0.00000001. */
export const getMaxFee: Script<{ computeLimit: number }, Amount> = {
  name: "sponsor/getMaxFee",
  parameters: [["computeLimit", "UInt32"]],
  cadence: `import "FlowFees"

/// The fee of a transaction that uses all of its compute limit. Flow counts one unit as an effort of 0.00000001.
access(all) fun main(computeLimit: UInt32): UFix64 {
    return FlowFees.computeFees(inclusionEffort: 1.0, executionEffort: UFix64(computeLimit) / 100_000_000.0)
}
`,
  decode: (value) => decode.amount(value),
};

/** Creates an account with one key, and gives it FLOW and storage credit. */
export const createAccount: Transaction<{
  publicKey: string;
  isSecp256k1: boolean;
  isSha2: boolean;
  flow: Amount;
  credit: Amount;
}> = {
  name: "sponsor/createAccount",
  parameters: [
    ["publicKey", "String"],
    ["isSecp256k1", "Bool"],
    ["isSha2", "Bool"],
    ["flow", "UFix64"],
    ["credit", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindRent"

/// Creates an account with one key, and gives it FLOW and storage credit.
transaction(publicKey: String, isSecp256k1: Bool, isSha2: Bool, flow: UFix64, credit: UFix64) {
    prepare(signer: auth(BorrowValue) &Account) {
        let account = Account(payer: signer)
        let curve = isSecp256k1 ? SignatureAlgorithm.ECDSA_secp256k1 : SignatureAlgorithm.ECDSA_P256
        account.keys.add(
            publicKey: PublicKey(publicKey: publicKey.decodeHex(), signatureAlgorithm: curve),
            hashAlgorithm: isSha2 ? HashAlgorithm.SHA2_256 : HashAlgorithm.SHA3_256,
            weight: 1000.0
        )
        let source = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
            ?? panic("INSUFFICIENT_FUNDS: the sponsor holds no FLOW")
        FindRent.addCredit(account: account.address, from: <-(source.withdraw(amount: credit) as! @FlowToken.Vault))
        if flow > 0.0 {
            account.storage
                .borrow<&FlowToken.Vault>(from: /storage/flowTokenVault)?.deposit(from: <-source.withdraw(amount: flow))
        }
    }
}
`,
};
