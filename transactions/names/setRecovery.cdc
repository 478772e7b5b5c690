import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindRecovery"

/// Names the account that can recover a name, or removes it.
transaction(name: String, recovery: String?) {
    prepare(signer: auth(BorrowValue, FindRecovery.Recover) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindRecovery.setRecovery(signer, name: name, recovery: FIND.resolveIfGiven(recovery), rent: rent)
    }
}
