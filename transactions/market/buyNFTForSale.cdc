import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FIND"
import "FindMarket"
import "FindMarketSale"
import "FindOrders"
import "FindPlaces"
import "FindViews"
import "FTRegistry"

/// Buys the NFT with this uuid from a user, for at most `amount` of the sale's token.
transaction(tenant: String, user: String, id: UInt64, amount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindMarket.Buy
    ) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let orderId = FindOrders.getId(tenant: tenant, way: "sale", maker: FIND.resolveSteady(user), uuid: id)
        let currency = FTRegistry.borrowToken(FindOrders.borrowOrder(orderId).token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no \(currency.alias)")
        if let nft <- FindMarketSale.buy(signer, id: orderId, from: from, maxAmount: amount, rent: rent) {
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
