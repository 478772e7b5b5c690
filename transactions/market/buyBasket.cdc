import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindMarket"
import "FindMarketSale"
import "FindOrders"
import "FindPlaces"
import "FindViews"
import "FTRegistry"

/// Buys direct sales in one token, for at most `maxAmount` in all. It passes over those that are gone or dead.
transaction(orderIds: [UInt64], token: String, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindMarket.Buy
    ) &Account) {
        let currency = FTRegistry.borrowToken(token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no \(currency.alias)")
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        var budget = maxAmount
        for id in orderIds {
            if FindOrders.findOrder(id) == nil || FindOrders.borrowOrder(id).getDeadReason(checkAsset: true) != nil {
                continue
            }
            let price = FindMarketSale.getPrice(FindOrders.borrowOrder(id))
            if let nft <- FindMarketSale.buy(signer, id: id, from: from, maxAmount: budget, rent: rent) {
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
            budget = budget - price
        }
    }
}
