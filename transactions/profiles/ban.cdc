import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindFollows"

/// Removes users from the signer's followers, and blocks their follows, replies, reactions and offers.
transaction(users: [String]) {
    prepare(signer: auth(BorrowValue, FindFollows.Manage) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        for user in users {
            FindFollows.ban(signer, account: FIND.resolveOrPanic(user), rent: rent)
        }
    }
}
