import "NonFungibleToken"
import "MetadataViews"

/// Views that an NFT can resolve for findkit's sake.
access(all) contract FindViews {

    /// An NFT that resolves this cannot be listed or offered for.
    access(all) struct SoulBound {
        access(all) let message: String

        view init(message: String) {
            self.message = message
        }
    }

    access(all) view fun isSoulBound(_ nft: &{NonFungibleToken.NFT}): Bool {
        for view in nft.getViews() {
            // The same view from the public .find deployment counts too.
            if view.contractName == "FindViews" && view.identifier.contains(".SoulBound") {
                return true
            }
        }
        return false
    }

    /// The paths and types of an NFT's collection, as its own contract states them.
    access(all) fun getCollectionData(_ nftType: Type): MetadataViews.NFTCollectionData {
        let host = getAccount(nftType.address ?? self.account.address)
        let data = host.contracts.borrow<&{NonFungibleToken}>(name: nftType.contractName ?? "")?.resolveContractView(
            resourceType: nftType,
            viewType: Type<MetadataViews.NFTCollectionData>()
        )
        return (data ?? nil) as? MetadataViews.NFTCollectionData
            ?? panic("COLLECTION_UNKNOWN: \(nftType.identifier) does not resolve NFTCollectionData")
    }

    /// The type to publish a collection under: its own, with no entitlement.
    access(all) fun getPublicType(_ data: MetadataViews.NFTCollectionData): Type {
        let empty <- data.createEmptyCollection()
        let type = ReferenceType(entitlements: [], type: empty.getType()) ?? Type<&{NonFungibleToken.Collection}>()
        destroy empty
        return type
    }

    /// For a transaction that stores an NFT for its signer.
    access(all) fun deposit(_ nft: @{NonFungibleToken.NFT}, into: &{NonFungibleToken.Collection}?) {
        let collection = into ?? panic("PATH_OCCUPIED: there is no collection for \(nft.getType().identifier)")
        assert(
            self.areKin(collection.getType(), nft.getType()),
            message: "PATH_OCCUPIED: another collection lies where \(nft.getType().identifier) goes"
        )
        collection.deposit(token: <-nft)
    }

    /// Whether two types come from one contract, and so from one author.
    access(all) view fun areKin(_ first: Type, _ second: Type): Bool {
        return first.address == second.address && first.contractName == second.contractName
    }
}
