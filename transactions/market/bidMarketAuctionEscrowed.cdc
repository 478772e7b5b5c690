import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindMarket"
import "FindMarketAuction"
import "FindOrders"
import "FTRegistry"

/// Bids in an escrowed auction of the NFT with this uuid.
transaction(tenant: String, user: String, id: UInt64, amount: UFix64) {
    prepare(signer: auth(BorrowValue, FindMarket.Buy) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let orderId = FindOrders.getId(tenant: tenant, way: "auctionEscrow", maker: FIND.resolveSteady(user), uuid: id)
        let currency = FTRegistry.borrowToken(FindOrders.borrowOrder(orderId).token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no \(currency.alias)")
        FindMarketAuction.bid(signer, id: orderId, amount: amount, from: from, rent: rent)
    }
}
