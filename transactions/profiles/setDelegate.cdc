import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindDelegates"

/// Replaces a delegate's rights, out of "edit", "follow" and "post". With none, it revokes the delegate.
transaction(delegate: String, rights: [String]) {
    prepare(signer: auth(BorrowValue, FindDelegates.Appoint) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindDelegates.setRights(signer, delegate: FIND.resolveOrPanic(delegate), rights: rights, rent: rent)
    }
}
