import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindRent"

/// Pays ahead, in FLOW, for the storage that a user's actions cause in the contract account.
transaction(user: String, amount: UFix64) {
    prepare(signer: auth(BorrowValue) &Account) {
        let vault = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
            ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no FLOW")
        assert(
            vault.balance >= amount,
            message: "INSUFFICIENT_FUNDS: \(signer.address) holds \(vault.balance) FLOW, not \(amount)"
        )
        FindRent.addCredit(
            account: FIND.resolveOrPanic(user),
            from: <-(vault.withdraw(amount: amount) as! @FlowToken.Vault)
        )
    }
}
