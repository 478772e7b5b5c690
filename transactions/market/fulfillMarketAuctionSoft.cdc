import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindMarket"
import "FindMarketAuction"
import "FindOrders"
import "FindPlaces"
import "FindViews"
import "FTRegistry"

/// Pays for the soft auction of the NFT with this uuid, which must be among the signer's latest 100 bids.
transaction(tenant: String, id: UInt64, amount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindMarket.Buy
    ) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let bids = FindOrders.borrowList("bidder:\(signer.address)")?.getPage(cursor: nil, limit: 100)?.values ?? []
        let matching = bids.filter(view fun (bid: AnyStruct): Bool {
            let order = FindOrders.borrowOrder(bid as! UInt64)
            return order.tenant == tenant && order.way == "auctionSoft" && order.subject == id.toString()
        })
        assert(
            matching.length > 0,
            message: "ORDER_NOT_FOUND: the signer leads no soft auction of the NFT with uuid \(id)"
        )
        let orderId = matching[0] as! UInt64
        let currency = FTRegistry.borrowToken(FindOrders.borrowOrder(orderId).token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no \(currency.alias)")
        if let nft <- FindMarketAuction.pay(signer, id: orderId, from: from, maxAmount: amount, rent: rent) {
            let data = FindPlaces.getCollectionData(
                nft.getType(),
                holder: signer.address,
                peek: fun (path: StoragePath): &{NonFungibleToken.Collection}? {
                    return signer.storage.borrow<&{NonFungibleToken.Collection}>(from: path)
                }
            )
            if signer.storage.type(at: data.storagePath) == nil {
                signer.storage.save(<-nft.createEmptyCollection(), to: data.storagePath)
                if !signer.capabilities.exists(data.publicPath) {
                    signer.capabilities.publish(
                        signer.capabilities.storage.issueWithType(
                            data.storagePath,
                            type: FindViews.getPublicType(data)
                        ),
                        at: data.publicPath
                    )
                }
            }
            FindViews.deposit(
                <-nft,
                into: signer.storage.borrow<&{NonFungibleToken.Collection}>(from: data.storagePath)
            )
        }
    }
}
