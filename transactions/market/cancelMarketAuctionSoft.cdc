import "FungibleToken"
import "FlowToken"
import "FindMarket"
import "FindOrders"

/// Ends the signer's soft auctions of the NFTs with these uuids.
transaction(tenant: String, ids: [UInt64]) {
    prepare(signer: auth(BorrowValue, FindMarket.Close) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        for uuid in ids {
            FindMarket.cancel(
                signer,
                id: FindOrders.getAnyId(tenant: tenant, way: "auctionSoft", maker: signer.address, uuid: uuid),
                rent: rent
            )
        }
    }
}
