import "FungibleToken"
import "FlowToken"
import "FindInbox"

/// Sends all that the signer's actions pay or deliver to others through their inboxes, or stops that.
transaction(cautious: Bool) {
    prepare(signer: auth(BorrowValue, FindInbox.Claim) &Account) {
        FindInbox.setCautious(
            signer,
            cautious: cautious,
            rent: signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        )
    }
}
