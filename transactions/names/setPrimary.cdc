import "FungibleToken"
import "FlowToken"
import "FIND"

/// Chooses the name that a reverse lookup of the signer gives.
transaction(name: String) {
    prepare(signer: auth(BorrowValue, FIND.Edit) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FIND.setPrimary(signer, name: name, rent: rent)
    }
}
