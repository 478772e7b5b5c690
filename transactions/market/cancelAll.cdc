import "FungibleToken"
import "FlowToken"
import "FindMarket"

/// Ends all of the signer's orders at flat cost.
transaction {
    prepare(signer: auth(BorrowValue, FindMarket.Close) &Account) {
        FindMarket.cancelAll(
            signer,
            rent: signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        )
    }
}
