import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindMarket"
import "FindMarketAuction"
import "FindOrders"

/// Completes an escrowed auction of the NFT with this uuid.
transaction(tenant: String, owner: String, id: UInt64) {
    prepare(signer: auth(BorrowValue, FindMarket.Close) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let orderId = FindOrders.getAnyId(
            tenant: tenant,
            way: "auctionEscrow",
            maker: FIND.resolveOrPanic(owner),
            uuid: id
        )
        FindMarketAuction.settle(signer, id: orderId, rent: rent)
    }
}
