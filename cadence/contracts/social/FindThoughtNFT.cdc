import "NonFungibleToken"
import "MetadataViews"
import "FindNFT"
import "FindThoughts"
import "FindViews"

/// A collected thought. It keeps the content as it was, whatever its author does later.
access(all) contract FindThoughtNFT: NonFungibleToken {

    access(all) resource NFT: NonFungibleToken.NFT {
        access(all) let id: UInt64
        access(all) let thoughtId: UInt64
        access(all) let author: Address
        access(all) let header: String
        access(all) let body: String
        access(all) let tags: [String]
        access(all) let medias: [MetadataViews.Media]
        access(all) let number: UInt64
        access(all) let limit: UInt64?
        /// Set for a badge. An account can carry off a whole collection, so check this and not only where the NFT lies.
        access(all) let boundTo: Address?
        access(self) let extra: {String: AnyStruct}

        init(thought: &FindThoughts.Thought, number: UInt64, limit: UInt64?, boundTo: Address?) {
            self.id = self.uuid
            self.thoughtId = thought.id
            self.author = thought.creator
            self.header = thought.header
            self.body = thought.body
            self.tags = *thought.tags
            self.medias = thought.getMedias()
            self.number = number
            self.limit = limit
            self.boundTo = boundTo
            self.extra = {}
        }

        access(all) view fun getViews(): [Type] {
            let views = FindNFT.getContractViews().concat([
                Type<MetadataViews.Display>(),
                Type<MetadataViews.Editions>(),
                Type<MetadataViews.Serial>(),
                Type<MetadataViews.Medias>(),
                Type<MetadataViews.Traits>(),
                Type<MetadataViews.Royalties>()
            ])
            return self.boundTo == nil ? views : views.concat([Type<FindViews.SoulBound>()])
        }

        access(all) fun resolveView(_ view: Type): AnyStruct? {
            switch view {
                case Type<MetadataViews.Display>():
                    let isPicture = self.medias.length > 0 && self.medias[0].mediaType.index(of: "image") == 0
                    return MetadataViews.Display(
                        name: self.header == "" ? "Thought \(self.thoughtId)" : self.header,
                        description: self.body,
                        thumbnail: isPicture ? self.medias[0].file : FindNFT.getCard("Thought \(self.thoughtId)")
                    )
                case Type<MetadataViews.Editions>():
                    return MetadataViews.Editions([MetadataViews.Edition(
                        name: nil,
                        number: self.number,
                        max: self.limit
                    )])
                case Type<MetadataViews.Serial>():
                    return MetadataViews.Serial(self.id)
                case Type<MetadataViews.Medias>():
                    return MetadataViews.Medias(self.medias)
                case Type<MetadataViews.Traits>():
                    return MetadataViews.dictToTraits(
                        dict: {"author": self.author, "thoughtId": self.thoughtId, "tags": self.tags},
                        excludedNames: nil
                    )
                case Type<MetadataViews.Royalties>():
                    return MetadataViews.Royalties([])
                case Type<FindViews.SoulBound>():
                    return self.boundTo == nil ? nil : FindViews.SoulBound(message: "A badge stays with its collector.")
            }
            return FindThoughtNFT.resolveContractView(resourceType: nil, viewType: view)
        }

        access(all) fun createEmptyCollection(): @{NonFungibleToken.Collection} {
            return <-create Collection()
        }
    }

    access(all) resource Collection: FindNFT.Collection {
        access(all) var ownedNFTs: @{UInt64: {NonFungibleToken.NFT}}

        init() {
            self.ownedNFTs <- {}
        }

        access(all) view fun getIDs(): [UInt64] {
            return self.ownedNFTs.keys
        }

        access(all) view fun getNFTType(): Type {
            return Type<@NFT>()
        }

        access(all) fun createEmptyCollection(): @{NonFungibleToken.Collection} {
            return <-create Collection()
        }
    }

    access(account) fun mint(thought: &FindThoughts.Thought, number: UInt64, limit: UInt64?, boundTo: Address?): @NFT {
        return <-create NFT(thought: thought, number: number, limit: limit, boundTo: boundTo)
    }

    access(all) fun createEmptyCollection(nftType: Type): @{NonFungibleToken.Collection} {
        return <-create Collection()
    }

    access(all) view fun getContractViews(resourceType: Type?): [Type] {
        return FindNFT.getContractViews()
    }

    access(all) fun resolveContractView(resourceType: Type?, viewType: Type): AnyStruct? {
        return FindNFT.resolveContractView(
            viewType,
            path: "findThoughtNfts",
            reference: Type<&Collection>(),
            name: "Collected thoughts",
            description: "Posts as they were when they were collected.",
            createEmptyCollection: fun (): @{NonFungibleToken.Collection} { return <-create Collection() }
        )
    }
}
