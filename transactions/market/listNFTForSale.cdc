import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketSale"
import "FindPlaces"

/// Lists an NFT for direct sale.
transaction(
    tenant: String,
    nftAliasOrIdentifier: String,
    id: UInt64,
    ftAliasOrIdentifier: String,
    directSellPrice: UFix64,
    validUntil: UFix64?
) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        FindMarket.Sell
    ) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let type = FindCatalog.getNFTType(nftAliasOrIdentifier)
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
        let _ = FindMarketSale.list(
            signer,
            tenant: tenant,
            asset: FindAssets.ownNFT(type: type, id: id, provider: provider),
            token: ftAliasOrIdentifier,
            price: directSellPrice,
            validUntil: validUntil,
            reservedFor: nil,
            endPrice: nil,
            duration: 0.0,
            rent: rent
        )
    }
}
