import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketAuction"
import "FindOrders"
import "FindPlaces"

/// Lists a name, or an NFT, for an English auction. Durations are in seconds.
transaction(
    tenant: String,
    name: String?,
    nftType: String,
    nftId: UInt64,
    token: String,
    escrowed: Bool,
    startPrice: UFix64,
    reservePrice: UFix64,
    minIncrement: UFix64,
    duration: UInt32,
    extension: UInt32,
    startsAt: UFix64?,
    validUntil: UFix64?,
    validFor: UInt32?
) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        FindMarket.Sell
    ) &Account) {
        fun describeNFT(_ type: Type): FindAssets.NFT {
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
            return FindAssets.ownNFT(type: type, id: nftId, provider: provider)
        }

        let _ = FindMarketAuction.list(
            signer,
            tenant: tenant,
            asset: name == nil ? describeNFT(FindCatalog.getNFTType(nftType)) : FindAssets.Name(name ?? ""),
            token: token,
            escrowed: escrowed,
            terms: FindMarketAuction.Terms(
                startPrice: startPrice,
                reservePrice: reservePrice,
                minIncrement: minIncrement,
                duration: UFix64(duration),
                extension: UFix64(extension),
                startsAt: startsAt
            ),
            validUntil: validUntil ?? FindOrders.after(seconds: validFor),
            rent: signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        )
    }
}
