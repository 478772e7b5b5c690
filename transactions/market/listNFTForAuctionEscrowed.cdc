import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketAuction"
import "FindPlaces"

/// Lists an NFT for an escrowed auction. Durations are in seconds.
transaction(
    tenant: String,
    nftAliasOrIdentifier: String,
    id: UInt64,
    ftAliasOrIdentifier: String,
    price: UFix64,
    auctionReservePrice: UFix64,
    auctionDuration: UFix64,
    auctionExtensionOnLateBid: UFix64,
    minimumBidIncrement: UFix64,
    auctionValidUntil: UFix64?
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
        let terms = FindMarketAuction.Terms(
            startPrice: price,
            reservePrice: auctionReservePrice,
            minIncrement: minimumBidIncrement,
            duration: auctionDuration,
            extension: auctionExtensionOnLateBid,
            startsAt: nil
        )
        let _ = FindMarketAuction.list(
            signer,
            tenant: tenant,
            asset: FindAssets.ownNFT(type: type, id: id, provider: provider),
            token: ftAliasOrIdentifier,
            escrowed: true,
            terms: terms,
            validUntil: auctionValidUntil,
            rent: rent
        )
    }
}
