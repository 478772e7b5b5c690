import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindMarket"
import "FindMarketAuction"
import "FindMarketOffer"
import "FindMarketSale"
import "FindOrders"
import "FindPlaces"
import "FindViews"
import "FTRegistry"

/// Pays for an order: a direct sale, a soft auction that the signer has won, or their soft offer that was accepted.
transaction(orderId: UInt64, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindMarket.Buy
    ) &Account) {
        fun pay(_ way: String, from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}): @{NonFungibleToken.NFT}? {
            let rent = signer.storage
                .borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
            switch way {
                case "auctionSoft":
                    return <-FindMarketAuction.pay(signer, id: orderId, from: from, maxAmount: maxAmount, rent: rent)
                case "offerSoft":
                    return <-FindMarketOffer.pay(signer, id: orderId, from: from, maxAmount: maxAmount, rent: rent)
            }
            return <-FindMarketSale.buy(signer, id: orderId, from: from, maxAmount: maxAmount, rent: rent)
        }

        let order = FindOrders.borrowOrder(orderId)
        let currency = FTRegistry.borrowToken(order.token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no \(currency.alias)")
        if let nft <- pay(order.way, from: from) {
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
