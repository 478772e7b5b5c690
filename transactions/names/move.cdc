import "FungibleToken"
import "FlowToken"
import "FIND"

/// Gives a name to another user.
transaction(name: String, to: String) {
    prepare(signer: auth(BorrowValue, FIND.Move) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FIND.move(signer, name: name, to: FIND.resolveOrPanic(to), rent: rent)
    }
}
