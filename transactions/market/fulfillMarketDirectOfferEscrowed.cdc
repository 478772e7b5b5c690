import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FIND"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketOffer"
import "FindOrders"
import "FindPlaces"

/// Accepts an escrowed offer for the NFT with this uuid.
/// Several can be open, so it also takes whose, and the least to keep.
transaction(tenant: String, id: UInt64, buyer: String, minAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        FindMarket.Sell,
        FindMarket.Close
    ) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let orderId = FindOrders.getId(tenant: tenant, way: "offerEscrow", maker: FIND.resolveSteady(buyer), uuid: id)
        let order = FindOrders.borrowOrder(orderId)
        let type = FindCatalog.getNFTType(order.assetType)
        let nftId = order.getNftId() ?? 0
        let providerPath = FindAssets.getProviderPath(type)
        var provider = signer.storage
            .copy<Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>>(from: providerPath)
        if !FindAssets.leadsTo(provider, type: type, id: nftId) {
            let collectionPath = FindPlaces.getSourcePath(type, id: nftId, holder: signer.address)
            provider = signer.capabilities.storage
                .issue<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(collectionPath)
            let _ = signer.storage.load<AnyStruct>(from: providerPath)
            signer.storage.save(provider ?? panic("NFT_NOT_FOUND: no capability was issued"), to: providerPath)
        }
        let asset = FindAssets.ownNFT(type: type, id: nftId, provider: provider)
        FindMarketOffer.accept(signer, id: orderId, asset: asset, minAmount: minAmount, rent: rent)
    }
}
