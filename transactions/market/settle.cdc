import "FungibleToken"
import "FlowToken"
import "FindMarket"
import "FindMarketAuction"

/// Completes an escrowed auction that has ended with a winner.
transaction(orderId: UInt64) {
    prepare(signer: auth(BorrowValue, FindMarket.Close) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindMarketAuction.settle(signer, id: orderId, rent: rent)
    }
}
