// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Amount } from "../values/amount";

/** A user's unused storage credit, in FLOW. */
export const getCredit: Script<{ user: string }, Amount> = {
  name: "rent/getCredit",
  parameters: [["user", "String"]],
  cadence: `import "FIND"
import "FindRent"

/// A user's unused storage credit, in FLOW.
access(all) fun main(user: String): UFix64 {
    return FindRent.getCredit(FIND.resolveOrPanic(user))
}
`,
  decode: (value) => decode.amount(value),
};

/** Pays ahead, in FLOW, for the storage that a user's actions cause in the contract account. */
export const addCredit: Transaction<{ user: string; amount: Amount }> = {
  name: "rent/addCredit",
  parameters: [
    ["user", "String"],
    ["amount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindRent"

/// Pays ahead, in FLOW, for the storage that a user's actions cause in the contract account.
transaction(user: String, amount: UFix64) {
    prepare(signer: auth(BorrowValue) &Account) {
        let vault = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
            ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no FLOW")
        assert(
            vault.balance >= amount,
            message: "INSUFFICIENT_FUNDS: \\(signer.address) holds \\(vault.balance) FLOW, not \\(amount)"
        )
        FindRent.addCredit(
            account: FIND.resolveOrPanic(user),
            from: <-(vault.withdraw(amount: amount) as! @FlowToken.Vault)
        )
    }
}
`,
};

/** Takes back the signer's unused storage credit. */
export const withdrawCredit: Transaction<Record<string, never>> = {
  name: "rent/withdrawCredit",
  parameters: [],
  cadence: `import "FlowToken"
import "FindRent"

/// Takes back the signer's unused storage credit.
transaction {
    prepare(signer: auth(BorrowValue, FindRent.Withdraw) &Account) {
        let vault = signer.storage.borrow<&FlowToken.Vault>(from: /storage/flowTokenVault)
            ?? panic("NO_RECEIVER: \\(signer.address) has no FLOW vault")
        vault.deposit(from: <-FindRent.withdrawCredit(signer))
    }
}
`,
};
