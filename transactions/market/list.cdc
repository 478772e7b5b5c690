import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FIND"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketSale"
import "FindOrders"
import "FindPlaces"

/// Lists a name, or an NFT, for direct sale. It ends at `validUntil`, or after `validFor` seconds, or never.
transaction(
    tenant: String,
    name: String?,
    nftType: String,
    nftId: UInt64,
    token: String,
    price: UFix64,
    validUntil: UFix64?,
    validFor: UInt32?,
    reservedFor: String?,
    endPrice: UFix64?,
    duration: UInt32,
    replaces: UInt64?
) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        FindMarket.Sell,
        FindMarket.Close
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

        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        if let earlier = replaces {
            FindMarket.cancel(signer, id: earlier, rent: rent)
        }
        let _ = FindMarketSale.list(
            signer,
            tenant: tenant,
            asset: name == nil ? describeNFT(FindCatalog.getNFTType(nftType)) : FindAssets.Name(name ?? ""),
            token: token,
            price: price,
            validUntil: validUntil ?? FindOrders.after(seconds: validFor),
            reservedFor: FIND.resolveIfGiven(reservedFor),
            endPrice: endPrice,
            duration: UFix64(duration),
            rent: rent
        )
    }
}
