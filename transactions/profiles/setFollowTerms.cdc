import "FungibleToken"
import "FlowToken"
import "FindFollows"

/// Sets whether the signer takes new followers, and what they pay: once, or for each period of so many seconds.
transaction(closed: Bool, price: UFix64, token: String?, period: UInt32?) {
    prepare(signer: auth(BorrowValue, FindFollows.Manage) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindFollows.setTerms(signer, closed: closed, price: price, token: token, period: period, rent: rent)
    }
}
