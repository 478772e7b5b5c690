import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindMarket"
import "FindMarketAuction"
import "FindOrders"

/// Bids in a soft auction of the NFT with this uuid.
transaction(tenant: String, user: String, id: UInt64, amount: UFix64) {
    prepare(signer: auth(BorrowValue, FindMarket.Buy) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let orderId = FindOrders.getId(tenant: tenant, way: "auctionSoft", maker: FIND.resolveSteady(user), uuid: id)
        FindMarketAuction.bid(signer, id: orderId, amount: amount, from: nil, rent: rent)
    }
}
