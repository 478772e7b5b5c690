import "FungibleToken"
import "FlowToken"
import "FindRecovery"

/// Moves a name whose recovery has waited its 3 days.
transaction(name: String) {
    prepare(signer: auth(BorrowValue, FindRecovery.Recover) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindRecovery.complete(signer, name: name, rent: rent)
    }
}
