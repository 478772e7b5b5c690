import "NonFungibleToken"
import "MetadataViews"
import "ViewResolver"
import "FindViews"

/// The devnet's NFT. Anyone may mint it and change its royalties, so it never goes live.
access(all) contract DevNFT: NonFungibleToken {

    access(self) let minted: {UInt64: Bool}

    access(all) resource NFT: NonFungibleToken.NFT {
        access(all) let id: UInt64
        access(all) let name: String
        access(all) let soulBound: Bool
        access(self) var royalties: [MetadataViews.Royalty]

        init(id: UInt64?, name: String?, royalties: [MetadataViews.Royalty], soulBound: Bool) {
            self.id = id ?? self.uuid
            self.name = name ?? "Dev NFT"
            self.royalties = royalties
            self.soulBound = soulBound
        }

        access(all) fun setRoyalties(_ royalties: [MetadataViews.Royalty]) {
            self.royalties = royalties
        }

        access(all) view fun getViews(): [Type] {
            let views = [
                Type<MetadataViews.Display>(),
                Type<MetadataViews.Royalties>(),
                Type<MetadataViews.Serial>(),
                Type<MetadataViews.Traits>()
            ]
                .concat(DevNFT.getContractViews(resourceType: nil))
            return self.soulBound ? views.concat([Type<FindViews.SoulBound>()]) : views
        }

        access(all) fun resolveView(_ view: Type): AnyStruct? {
            switch view {
                case Type<MetadataViews.Display>():
                    return MetadataViews.Display(
                        name: self.name,
                        description: "An NFT for tests.",
                        thumbnail: DevNFT.getImage(seed: self.id)
                    )
                case Type<MetadataViews.Royalties>():
                    return MetadataViews.Royalties(self.royalties)
                case Type<MetadataViews.Serial>():
                    return MetadataViews.Serial(self.id)
                case Type<MetadataViews.Traits>():
                    return MetadataViews.dictToTraits(
                        dict: {"parity": self.id % 2 == 0 ? "even" : "odd"},
                        excludedNames: nil
                    )
                case Type<FindViews.SoulBound>():
                    return self.soulBound ? FindViews.SoulBound(message: "It stays with its holder.") : nil
            }
            return DevNFT.resolveContractView(resourceType: nil, viewType: view)
        }

        access(all) fun createEmptyCollection(): @{NonFungibleToken.Collection} {
            return <-create Collection()
        }
    }

    access(all) resource Collection: NonFungibleToken.Collection {
        access(all) var ownedNFTs: @{UInt64: {NonFungibleToken.NFT}}

        init() {
            self.ownedNFTs <- {}
        }

        access(NonFungibleToken.Withdraw) fun withdraw(withdrawID: UInt64): @{NonFungibleToken.NFT} {
            return <-(
                self.ownedNFTs.remove(key: withdrawID)
                    ?? panic("NFT_NOT_FOUND: the collection has no NFT \(withdrawID)")
            )
        }

        access(all) fun deposit(token: @{NonFungibleToken.NFT}) {
            let nft <- token as! @NFT
            self.ownedNFTs[nft.id] <-! nft
        }

        access(all) view fun getIDs(): [UInt64] {
            return self.ownedNFTs.keys
        }

        access(all) view fun borrowNFT(_ id: UInt64): &{NonFungibleToken.NFT}? {
            return &self.ownedNFTs[id]
        }

        /// The standard's default gives nil, and the public .find reads an NFT through this.
        access(all) view fun borrowViewResolver(id: UInt64): &{ViewResolver.Resolver}? {
            return self.borrowNFT(id)
        }

        access(all) view fun getSupportedNFTTypes(): {Type: Bool} {
            return {Type<@NFT>(): true}
        }

        access(all) view fun isSupportedNFTType(type: Type): Bool {
            return type == Type<@NFT>()
        }

        access(all) fun createEmptyCollection(): @{NonFungibleToken.Collection} {
            return <-create Collection()
        }
    }

    /// By default the id is the uuid.
    access(all) fun mint(id: UInt64?, name: String?, royalties: [MetadataViews.Royalty], soulBound: Bool): @NFT {
        let nft <- create NFT(id: id, name: name, royalties: royalties, soulBound: soulBound)
        assert(self.minted.insert(key: nft.id, true) == nil, message: "ID_TAKEN: NFT \(nft.id) has been minted already")
        return <-nft
    }

    access(all) fun createEmptyCollection(nftType: Type): @{NonFungibleToken.Collection} {
        return <-create Collection()
    }

    access(all) view fun getContractViews(resourceType: Type?): [Type] {
        return [Type<MetadataViews.NFTCollectionData>(), Type<MetadataViews.NFTCollectionDisplay>()]
    }

    access(all) fun resolveContractView(resourceType: Type?, viewType: Type): AnyStruct? {
        switch viewType {
            case Type<MetadataViews.NFTCollectionData>():
                return MetadataViews.NFTCollectionData(
                    storagePath: /storage/devNft,
                    publicPath: /public/devNft,
                    publicCollection: Type<&Collection>(),
                    publicLinkedType: Type<&Collection>(),
                    createEmptyCollectionFunction: fun (): @{NonFungibleToken.Collection} {
                        return <-DevNFT.createEmptyCollection(nftType: Type<@NFT>())
                    }
                )
            case Type<MetadataViews.NFTCollectionDisplay>():
                let image = MetadataViews.Media(file: self.getImage(seed: 0), mediaType: "image/svg+xml")
                return MetadataViews.NFTCollectionDisplay(
                    name: "Dev NFTs",
                    description: "The devnet's collection.",
                    externalURL: MetadataViews.ExternalURL("https://example.com"),
                    squareImage: image,
                    bannerImage: image,
                    socials: {}
                )
        }
        return nil
    }

    /// Three discs, coloured and placed by the seed.
    access(contract) fun getImage(seed: UInt64): MetadataViews.HTTPFile {
        let bytes = HashAlgorithm.SHA3_256.hash(seed.toBigEndianBytes())
        let hue = Int(bytes[0]) * 360 / 256
        let start = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 256 256'%3E"
        var shapes = "%3Cpath d='M0 0h256v256H0z' fill='hsl(\(hue),55%25,22%25)'/%3E"
        for disc in [1, 2, 3] {
            let place = "cx='\(bytes[disc])' cy='\(bytes[disc + 3])' r='\(150 - disc * 35)'"
            shapes = "\(shapes)%3Ccircle \(place) fill='hsl(\(hue + disc * 45),80%25,62%25)' opacity='.8'/%3E"
        }
        return MetadataViews.HTTPFile(url: "\(start)\(shapes)%3C/svg%3E".replaceAll(of: " ", with: "%20"))
    }

    init() {
        self.minted = {}
    }
}
