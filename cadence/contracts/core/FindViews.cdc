import "NonFungibleToken"
import "MetadataViews"
import "ViewResolver"

/// Views that an NFT can resolve for findkit's sake.
access(all) contract FindViews {

    /// An NFT that resolves this cannot be listed or offered for.
    access(all) struct SoulBound {
        access(all) let message: String

        view init(message: String) {
            self.message = message
        }
    }

    /// An NFT in an account's public collection, which may since have left it.
    access(all) struct ViewReadPointer {
        access(all) let id: UInt64
        access(all) let itemType: Type
        access(self) let holder: Address

        view init(holder: Address, itemType: Type, id: UInt64) {
            self.holder = holder
            self.itemType = itemType
            self.id = id
        }

        access(all) view fun owner(): Address {
            return self.holder
        }

        access(all) fun valid(): Bool {
            return FindViews.findPublicNFT(self.holder, type: self.itemType, id: self.id) != nil
        }

        access(all) fun getViewResolver(): &{ViewResolver.Resolver} {
            return FindViews.findPublicNFT(self.holder, type: self.itemType, id: self.id)
                ?? panic("NFT_NOT_FOUND: \(self.holder) no longer shows \(self.itemType.identifier) \(self.id)")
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
        let data = host.contracts.borrow<&{ViewResolver}>(name: nftType.contractName ?? "")?.resolveContractView(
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
            self.isCollectionOf(collection, type: nft.getType()),
            message: "PATH_OCCUPIED: another collection lies where \(nft.getType().identifier) goes"
        )
        collection.deposit(token: <-nft)
    }

    /// Whether two types come from one contract, and so from one author.
    access(all) view fun areKin(_ first: Type, _ second: Type): Bool {
        return first.address == second.address && first.contractName == second.contractName
    }

    /// The type of collection that an NFT's own contract makes for it. It runs that contract's code.
    access(all) fun getCollectionType(_ nftType: Type): Type {
        let empty <- self.getCollectionData(nftType).createEmptyCollection()
        let type = empty.getType()
        destroy empty
        return type
    }

    /// Whether the NFT's contract wrote this collection, or chose its type and it is one for this NFT.
    access(all) fun isCollectionOf(_ collection: &{NonFungibleToken.Collection}, type: Type): Bool {
        let held = collection.getType()
        return self.areKin(held, type)
            || (held == self.getCollectionType(type) && collection.isSupportedNFTType(type: type))
    }

    /// Names both paths of a collection whose own are taken. `nftType` is an identifier.
    access(all) view fun getSpareName(_ nftType: String): String {
        let name = nftType.replaceAll(of: ".", with: "_")
        return "findNfts_\(name)"
    }

    /// Whatever collection is published there, under any type. Older links name only a part of the standard.
    access(all) view fun borrowPublished(_ account: Address, path: PublicPath): &{NonFungibleToken.Collection}? {
        let capabilities = getAccount(account).capabilities
        if let collection = capabilities.borrow<&{NonFungibleToken.Collection}>(path) {
            return collection
        }
        if let linked = capabilities.borrow<&AnyResource>(path) {
            if linked.getType().isSubtype(of: Type<@{NonFungibleToken.Collection}>()) {
                return linked as! &{NonFungibleToken.Collection}
            }
        }
        return nil
    }

    /// An account's public collection of an NFT type, at its own path or at the spare one.
    access(all) fun borrowPublicCollection(_ account: Address, type: Type): &{NonFungibleToken.Collection}? {
        if let collection = self.borrowPublished(account, path: self.getCollectionData(type).publicPath) {
            if self.isCollectionOf(collection, type: type) {
                return collection
            }
        }
        if let collection = self.borrowSpare(account, type: type) {
            return self.isCollectionOf(collection, type: type) ? collection : nil
        }
        return nil
    }

    /// Whatever collection is published at an NFT type's spare path.
    access(all) view fun borrowSpare(_ account: Address, type: Type): &{NonFungibleToken.Collection}? {
        let path = PublicPath(identifier: self.getSpareName(type.identifier)) ?? /public/findNfts
        return self.borrowPublished(account, path: path)
    }

    /// An NFT that an account publishes. It may have collections at both paths.
    access(all) fun findPublicNFT(_ account: Address, type: Type, id: UInt64): &{NonFungibleToken.NFT}? {
        if let collection = self.borrowPublished(account, path: self.getCollectionData(type).publicPath) {
            if let nft = self.findNFT(collection, type: type, id: id) {
                return nft
            }
        }
        if let collection = self.borrowSpare(account, type: type) {
            return self.findNFT(collection, type: type, id: id)
        }
        return nil
    }

    /// `borrowNFT` for an id that may be missing, at which some collections abort.
    access(all) view fun borrowIfHeld(
        _ collection: &{NonFungibleToken.Collection},
        id: UInt64
    ): &{NonFungibleToken.NFT}? {
        let owned = collection.ownedNFTs
        // A collection that keeps its NFTs elsewhere counts or lists more than it has here.
        let mayHold = owned.containsKey(id)
            || owned.length != collection.getLength()
            || (owned.length == 0 && collection.getIDs().contains(id))
        return mayHold ? collection.borrowNFT(id) : nil
    }

    /// Nil unless this is a collection of the type, and holds an NFT of that type under the id.
    access(all) fun findNFT(
        _ collection: &{NonFungibleToken.Collection},
        type: Type,
        id: UInt64
    ): &{NonFungibleToken.NFT}? {
        if let nft = self.isCollectionOf(collection, type: type) ? self.borrowIfHeld(collection, id: id) : nil {
            return nft.getType() == type ? nft : nil
        }
        return nil
    }
}
