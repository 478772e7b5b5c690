import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketOffer"
import "FindOrders"
import "FindPlaces"

/// Accepts an offer, if the signer keeps at least `minAmount`. For an offer on a collection, `nftId` says which NFT.
transaction(orderId: UInt64, nftId: UInt64?, minAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        FindMarket.Sell,
        FindMarket.Close
    ) &Account) {
        fun describeNFT(_ type: Type, id: UInt64): FindAssets.NFT {
            let providerPath = FindAssets.getProviderPath(type)
            var provider = signer.storage
                .copy<Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>>(from: providerPath)
            if !FindAssets.leadsTo(provider, type: type, id: id) {
                let collectionPath = FindPlaces.getSourcePath(type, id: id, holder: signer.address)
                provider = signer.capabilities.storage
                    .issue<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(collectionPath)
                let _ = signer.storage.load<AnyStruct>(from: providerPath)
                signer.storage.save(provider ?? panic("NFT_NOT_FOUND: no capability was issued"), to: providerPath)
            }
            return FindAssets.ownNFT(type: type, id: id, provider: provider)
        }

        let order = FindOrders.borrowOrder(orderId)
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        if let name = order.getName() {
            FindMarketOffer.accept(signer, id: orderId, asset: FindAssets.Name(name), minAmount: minAmount, rent: rent)
        } else {
            let id = nftId ?? order.getNftId()
                ?? panic("WRONG_ASSET: order \(orderId) is for any NFT of a collection. Say which")
            let asset = describeNFT(FindCatalog.getNFTType(order.assetType), id: id)
            FindMarketOffer.accept(signer, id: orderId, asset: asset, minAmount: minAmount, rent: rent)
        }
    }
}
