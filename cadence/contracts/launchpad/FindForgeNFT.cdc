import "NonFungibleToken"
import "MetadataViews"
import "FindForge"
import "FindLabels"
import "FindNFT"
import "FindPayout"
import "FindRegistry"
import "FindViews"

/// The NFT that the forge mints by default. It holds only its series and number, so minting many is cheap.
access(all) contract FindForgeNFT: NonFungibleToken {

    access(all) resource NFT: NonFungibleToken.NFT, FindNFT.Royal {
        access(all) let id: UInt64
        access(all) let seriesId: UInt64
        access(all) let number: UInt64

        init(seriesId: UInt64, number: UInt64) {
            self.id = self.uuid
            self.seriesId = seriesId
            self.number = number
        }

        access(all) fun getShares(): [FindPayout.Share] {
            let series = FindForge.borrowSeries(self.seriesId)
            let shares: [FindPayout.Share] = []
            if series.platformRoyalty > 0.0 {
                shares.append(FindPayout.Share(kind: "royalty", receiver: nil, rate: series.platformRoyalty))
            }
            let royalties = series.item.royalties
            for receiver in royalties {
                shares.append(FindPayout.Share(kind: "royalty", receiver: receiver, rate: royalties[receiver] ?? 0.0))
            }
            return shares
        }

        access(all) view fun getViews(): [Type] {
            return FindNFT.getContractViews().concat([
                Type<MetadataViews.Display>(),
                Type<MetadataViews.Editions>(),
                Type<MetadataViews.Serial>(),
                Type<MetadataViews.Medias>(),
                Type<MetadataViews.Traits>(),
                Type<MetadataViews.Royalties>(),
                Type<MetadataViews.ExternalURL>()
            ])
        }

        access(all) fun resolveView(_ view: Type): AnyStruct? {
            let series = FindForge.borrowSeries(self.seriesId)
            let item = series.item
            switch view {
                case Type<MetadataViews.Display>():
                    return MetadataViews.Display(
                        name: item.title,
                        description: item.description,
                        thumbnail: FindNFT.toFile(item.thumbnail)
                    )
                case Type<MetadataViews.Editions>():
                    return MetadataViews.Editions([MetadataViews.Edition(
                        name: item.title,
                        number: self.number,
                        max: item.editions
                    )])
                case Type<MetadataViews.Serial>():
                    return MetadataViews.Serial(self.id)
                case Type<MetadataViews.Medias>():
                    let medias = *item.medias
                    return MetadataViews.Medias(medias.keys.map(fun (url: String): MetadataViews.Media {
                        return MetadataViews.Media(file: FindNFT.toFile(url), mediaType: medias[url] ?? "")
                    }))
                case Type<MetadataViews.Traits>():
                    return MetadataViews.dictToTraits(dict: FindForgeNFT.getTraits(series), excludedNames: nil)
                case Type<MetadataViews.Royalties>():
                    return MetadataViews.Royalties(series.getRoyalties())
                case Type<MetadataViews.ExternalURL>():
                    return FindForge.getDisplay(generation: series.generation)?.externalURL
                case Type<MetadataViews.NFTCollectionDisplay>():
                    return FindForge.getDisplay(generation: series.generation)
            }
            return FindForgeNFT.resolveContractView(resourceType: nil, viewType: view)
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

    access(all) resource Forge: FindForge.Forge {
        access(all) fun mint(_ request: auth(FindForge.Mint) &FindForge.Request): @{NonFungibleToken.NFT} {
            return <-create NFT(seriesId: request.seriesId, number: request.number)
        }
    }

    /// The account's public collections, at its own path and the spare one.
    access(all) view fun borrowCollections(_ account: Address): [&Collection] {
        var collections: [&Collection] = []
        for name in ["findForgeNfts", FindViews.getSpareName(Type<@NFT>().identifier)] {
            let published = FindViews.borrowPublished(account, path: PublicPath(identifier: name) ?? /public/none)
            if let collection = published as? &Collection {
                collections = collections.concat([collection])
            }
        }
        return collections
    }

    /// Whether an account shows this NFT, and it was forged under this generation of a name.
    access(all) view fun holds(_ account: Address, id: UInt64, generation: UInt64): Bool {
        for collection in self.borrowCollections(account) {
            if let nft = collection.borrowNFT(id) as? &NFT {
                return FindForge.borrowSeries(nft.seriesId).generation == generation
            }
        }
        return false
    }

    /// Every creator's NFTs share one type, so a buyer tells whose one is by traits that no minter can set.
    access(contract) fun getTraits(_ series: &FindForge.Series): {String: AnyStruct} {
        let traits: {String: AnyStruct} = {}
        for trait in series.item.traits.keys {
            traits[trait] = series.item.traits[trait] ?? ""
        }
        traits["forgedBy"] = FindLabels.getFullName(series.name)
        traits.remove(key: "forgeCreator")
        traits.remove(key: "forgedGeneration")
        if let creator = series.getCreator() {
            traits["forgeCreator"] = creator
        }
        // The first release's NFTs look as they did for as long as the name alone tells who made them.
        if series.getCreator() != nil || FindRegistry.borrowLease(series.name)?.generation != series.generation {
            traits["forgedGeneration"] = series.generation
        }
        return traits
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
            path: "findForgeNfts",
            reference: Type<&Collection>(),
            name: "Forged NFTs",
            description: "Minted under .find names.",
            createEmptyCollection: fun (): @{NonFungibleToken.Collection} { return <-create Collection() }
        )
    }

    init() {
        self.account.storage.save(<-create Forge(), to: /storage/findForge)
        self.account.capabilities.publish(
            self.account.capabilities.storage.issue<&Forge>(/storage/findForge),
            at: /public/findForge
        )
    }
}
