import "FungibleToken"
import "FlowToken"
import "FindMarket"
import "FindMarketAuction"
import "FindMarketOffer"
import "FindOrders"
import "FTRegistry"

/// Bids in an auction, or raises the signer's own bid or offer. `amount` is the whole of it.
transaction(orderId: UInt64, amount: UFix64) {
    prepare(signer: auth(BorrowValue, FindMarket.Buy) &Account) {
        let order = FindOrders.borrowOrder(orderId)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(
            from: FTRegistry.borrowToken(order.token).vaultPath
        )
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        if order.buyer == order.maker {
            FindMarketOffer.raise(signer, id: orderId, amount: amount, from: from, rent: rent)
        } else {
            FindMarketAuction.bid(signer, id: orderId, amount: amount, from: from, rent: rent)
        }
    }
}
