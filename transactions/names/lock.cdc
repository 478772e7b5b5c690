import "FungibleToken"
import "FlowToken"
import "FindGuardian"

/// Has the guardian lock a name, or calls off its unlock.
transaction(name: String) {
    prepare(signer: auth(BorrowValue, FindGuardian.Guard) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindGuardian.lock(signer, name: name, rent: rent)
    }
}
