import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindMarket"
import "FindMarketOffer"
import "FindOrders"
import "FindPlaces"
import "FindViews"
import "FTRegistry"

/// Pays for the signer's accepted soft offer on the NFT with this uuid.
transaction(tenant: String, id: UInt64, amount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindMarket.Buy
    ) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let orderId = FindOrders.getAnyId(tenant: tenant, way: "offerSoft", maker: signer.address, uuid: id)
        let currency = FTRegistry.borrowToken(FindOrders.borrowOrder(orderId).token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no \(currency.alias)")
        if let nft <- FindMarketOffer.pay(signer, id: orderId, from: from, maxAmount: amount, rent: rent) {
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
