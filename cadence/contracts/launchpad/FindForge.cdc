import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "MetadataViews"
import "FindAdmin"
import "FindLimits"
import "FindNFT"
import "FindRegistry"
import "FindRent"
import "FindTreasury"
import "FindViews"

/// Minting under a name. Its holder describes a collection and series of editions, and a `Forge` makes the NFTs.
access(all) contract FindForge {

    /// On an account reference: describe and mint under that account's names.
    access(all) entitlement Create
    /// On a request: the holder of its name is minting now.
    access(all) entitlement Mint

    access(all) event CollectionDescribed(
        name: String,
        generation: UInt64,
        title: String,
        description: String,
        squareImage: String,
        externalUrl: String?,
        bannerImage: String?,
        socials: {String: String}?
    )
    access(all) event SeriesCreated(
        seriesId: UInt64,
        name: String,
        generation: UInt64,
        title: String,
        editions: UInt64,
        creator: Address?,
        key: String?,
        item: Item?,
        platformRoyalty: UFix64?
    )
    access(all) event Minted(seriesId: UInt64, number: UInt64, type: String, id: UInt64)

    access(all) struct Description {
        access(all) let display: MetadataViews.NFTCollectionDisplay
        access(all) let bytes: Int

        init(
            title: String,
            description: String,
            externalUrl: String,
            squareImage: String,
            bannerImage: String,
            socials: {String: String}
        ) {
            FindLimits.checkCount(socials.length, field: "socials", max: 8)
            var bytes = 1200
                + FindLimits.measureText(title, field: "title", max: 128)
                + FindLimits.measureText(description, field: "description", max: 1024)
            let links: {String: MetadataViews.ExternalURL} = {}
            for site in socials {
                let url = FindNFT.toFile(socials[site] ?? "").uri()
                links[site] = MetadataViews.ExternalURL(url)
                bytes = bytes + 200 + url.utf8.length + FindLimits.measureText(site, field: "a social's name", max: 32)
            }
            self.bytes = bytes + externalUrl.utf8.length + squareImage.utf8.length + bannerImage.utf8.length
            self.display = MetadataViews.NFTCollectionDisplay(
                name: title,
                description: description,
                externalURL: MetadataViews.ExternalURL(externalUrl == "" ? "" : FindNFT.toFile(externalUrl).uri()),
                squareImage: MetadataViews.Media(file: FindNFT.toFile(squareImage), mediaType: "image"),
                bannerImage: MetadataViews.Media(file: FindNFT.toFile(bannerImage), mediaType: "image"),
                socials: links
            )
        }
    }

    /// What all editions of one series share. It never changes.
    access(all) struct Item {
        access(all) let title: String
        access(all) let description: String
        access(all) let thumbnail: String
        /// Media types, by URL.
        access(all) let medias: {String: String}
        access(all) let traits: {String: String}
        access(all) let editions: UInt64
        /// Fractions of a sale's price, by receiver.
        access(all) let royalties: {Address: UFix64}

        view init(
            title: String,
            description: String,
            thumbnail: String,
            medias: {String: String},
            traits: {String: String},
            editions: UInt64,
            royalties: {Address: UFix64}
        ) {
            self.title = title
            self.description = description
            self.thumbnail = thumbnail
            self.medias = medias
            self.traits = traits
            self.editions = editions
            self.royalties = royalties
        }

        /// A copy without the attachments that a caller's value may carry.
        access(contract) view fun getBare(): Item {
            return Item(
                title: self.title,
                description: self.description,
                thumbnail: self.thumbnail,
                medias: self.medias,
                traits: self.traits,
                editions: self.editions,
                royalties: self.royalties
            )
        }
    }

    access(all) struct Series {
        access(all) let id: UInt64
        /// The name that it was minted under.
        access(all) let name: String
        access(all) let generation: UInt64
        access(all) let item: Item
        access(all) let platformRoyalty: UFix64
        access(all) var minted: UInt64
        access(self) let extra: {String: AnyStruct}

        view init(id: UInt64, name: String, generation: UInt64, item: Item, platformRoyalty: UFix64) {
            self.id = id
            self.name = name
            self.generation = generation
            self.item = item
            self.platformRoyalty = platformRoyalty
            self.minted = 0
            self.extra = {}
        }

        /// Who held the name. Nil for a series that the first release made.
        access(all) view fun getCreator(): Address? {
            return (self.extra["creator"] ?? nil) as? Address
        }

        access(contract) fun setCreator(_ creator: Address) {
            self.extra["creator"] = creator
        }

        /// The platform's, if there is one, and then the creator's.
        access(all) fun getRoyalties(): [MetadataViews.Royalty] {
            let royalties: [MetadataViews.Royalty] = []
            if self.platformRoyalty > 0.0 {
                royalties.append(MetadataViews.Royalty(
                    receiver: FindTreasury.getReceiver(),
                    cut: self.platformRoyalty,
                    description: "Platform"
                ))
            }
            for receiver in self.item.royalties {
                let cut = self.item.royalties[receiver] ?? 0.0
                royalties.append(MetadataViews.Royalty(
                    receiver: FindNFT.getRoyaltyReceiver(receiver),
                    cut: cut,
                    description: "Creator"
                ))
            }
            return royalties
        }

        access(contract) fun countEdition(): UInt64 {
            assert(
                self.minted < self.item.editions,
                message: "SOLD_OUT: all \(self.item.editions) editions have been minted"
            )
            self.minted = self.minted + 1
            return self.minted
        }
    }

    /// A resource, so that only this contract can make one.
    access(all) resource Request {
        access(all) let seriesId: UInt64
        /// The edition, from 1.
        access(all) let number: UInt64

        init(seriesId: UInt64, number: UInt64) {
            self.seriesId = seriesId
            self.number = number
        }

        /// Whether the creator chose a forge of this one's contract.
        access(all) view fun isFor(_ forge: Type): Bool {
            return FindViews.areKin(self[Addressed]?.forge ?? Type<Void>(), forge)
        }
    }

    /// A forge has only a reference to its request, through which it cannot replace this.
    access(all) attachment Addressed for Request {
        access(all) let forge: Type

        init(forge: Type) {
            self.forge = forge
        }
    }

    /// Implement this and publish it, to mint your own NFTs under names.
    access(all) resource interface Forge {
        /// `borrowSeries` has the data. The NFT's royalties must include the platform's, as `Series.getRoyalties` does.
        access(all) fun mint(_ request: auth(Mint) &Request): @{NonFungibleToken.NFT} {
            // Here, so that it guards every forge against one that hands its request on.
            pre {
                request.isFor(self.getType()): "FORGE_INVALID: the request was made for another forge"
            }
        }
    }

    /// By generation, so that a name's next holder cannot change what the last one minted.
    access(self) let descriptions: {UInt64: Description}
    access(self) let series: {UInt64: Series}
    /// By generation and the minter's own key.
    access(self) let seriesIds: {String: UInt64}
    access(self) var lastId: UInt64

    access(all) view fun getDisplay(generation: UInt64): MetadataViews.NFTCollectionDisplay? {
        return self.descriptions[generation]?.display
    }

    access(all) view fun borrowSeries(_ id: UInt64): &Series {
        return (&self.series[id] as &Series?) ?? panic("SERIES_NOT_FOUND: there is no series \(id)")
    }

    access(all) view fun findSeriesId(name: String, key: String): UInt64? {
        return self.seriesIds["\(FindRegistry.borrowTakenLease(name).generation) \(key)"]
    }

    /// Takes the parts, since a `Description` that came as a transaction's argument could claim any size.
    access(all) fun describe(
        _ signer: auth(Create) &Account,
        name: String,
        title: String,
        description: String,
        externalUrl: String,
        squareImage: String,
        bannerImage: String,
        socials: {String: String},
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let generation = self.borrowLease(name, holder: signer.address).generation
        let described = Description(
            title: title,
            description: description,
            externalUrl: externalUrl,
            squareImage: squareImage,
            bannerImage: bannerImage,
            socials: socials
        )
        let bytes = described.bytes - (self.descriptions.insert(key: generation, described)?.bytes ?? 0)
        FindRent.settle(signer.address, bytes: bytes, rent: rent)
        let display = described.display
        emit CollectionDescribed(
            name: name,
            generation: generation,
            title: display.name,
            description: display.description,
            squareImage: display.squareImage.file.uri(),
            externalUrl: display.externalURL.url,
            bannerImage: display.bannerImage.file.uri(),
            socials: socials
        )
    }

    /// `key` finds the series again, for editions that are minted in later transactions.
    access(all) fun createSeries(
        _ signer: auth(Create) &Account,
        name: String,
        key: String,
        item: Item,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): UInt64 {
        let lease = self.borrowLease(name, holder: signer.address)
        let generation = lease.generation
        assert(
            self.descriptions.containsKey(generation),
            message: "COLLECTION_UNKNOWN: describe the collection of \"\(name)\" first"
        )
        FindRent.charge(
            signer.address,
            bytes: self.measure(item) + FindLimits.measureText(key, field: "key", max: 128),
            rent: rent
        )
        let id = self.lastId + 1
        self.lastId = id
        assert(
            self.seriesIds.insert(key: "\(generation) \(key)", id) == nil,
            message: "SERIES_EXISTS: \"\(name)\" has a series under this key"
        )
        let platformRoyalty = lease.getAddons().contains("premiumForge") ? 0.0 : 0.025
        let bare = item.getBare()
        self.series[id] = Series(
            id: id,
            name: name,
            generation: generation,
            item: bare,
            platformRoyalty: platformRoyalty
        )
        self.borrowSeries(id).setCreator(signer.address)
        emit SeriesCreated(
            seriesId: id,
            name: name,
            generation: generation,
            title: item.title,
            editions: item.editions,
            creator: signer.address,
            key: key,
            item: bare,
            platformRoyalty: platformRoyalty
        )
        return id
    }

    /// Mints a series' next edition.
    access(all) fun mint(_ signer: auth(Create) &Account, seriesId: UInt64, forge: &{Forge}): @{NonFungibleToken.NFT} {
        let series = self.borrowSeries(seriesId)
        let generation = self.borrowLease(series.name, holder: signer.address).generation
        assert(
            generation == series.generation,
            message: "NOT_NAME_OWNER: the series is from an earlier lease of the name"
        )
        let number = series.countEdition()
        let request <- attach Addressed(forge: forge.getType()) to <-create Request(seriesId: seriesId, number: number)
        let nft <- forge.mint(&request as auth(Mint) &Request)
        destroy request
        let type = nft.getType()
        // Otherwise a forge could pass off someone else's NFT as minted under this name.
        assert(
            FindViews.areKin(type, forge.getType()),
            message: "FORGE_INVALID: a forge mints NFTs of its own contract"
        )
        if type.address != self.account.address && series.platformRoyalty > 0.0 {
            self.checkRoyalty(&nft as &{NonFungibleToken.NFT}, owed: series.platformRoyalty)
        }
        emit Minted(seriesId: seriesId, number: number, type: type.identifier, id: nft.id)
        return <-nft
    }

    access(self) fun checkRoyalty(_ nft: &{NonFungibleToken.NFT}, owed: UFix64) {
        for royalty in MetadataViews.getRoyalties(nft)?.getRoyalties() ?? [] {
            if FindTreasury.isReceiver(royalty.receiver) && royalty.cut >= owed {
                return
            }
        }
        panic("FORGE_INVALID: the NFT lacks the platform's royalty of \(owed)")
    }

    access(self) view fun borrowLease(_ name: String, holder: Address): &FindRegistry.Lease {
        FindAdmin.assertRunning()
        let lease = FindRegistry.borrowHeldLease(name, holder: holder)
        let addons = lease.getAddons()
        if !addons.contains("forge") && !addons.contains("premiumForge") {
            panic("ADDON_REQUIRED: \"\(name)\" needs the forge or premiumForge add-on")
        }
        return lease
    }

    /// Checks every cap, and returns the bytes that a series takes.
    /// Royalties are held low enough for the market to take the NFT.
    access(all) view fun measure(_ item: Item): Int {
        pre {
            item.editions >= 1: "SERIES_INVALID: a series has at least one edition"
        }
        FindLimits.checkCount(item.medias.length, field: "medias", max: 4)
        FindLimits.checkCount(item.traits.length, field: "traits", max: 32)
        FindLimits.checkCount(item.royalties.length, field: "royalties", max: 5)
        var total = 0.0
        for receiver in item.royalties {
            FindLimits.checkAccount(receiver)
            total = total.saturatingAdd(item.royalties[receiver] ?? 0.0)
        }
        assert(total <= 0.25, message: "CUTS_TOO_HIGH: a creator's royalties add up to at most 0.25")
        var bytes = 1150
            + FindLimits.measureText(item.title, field: "title", max: 128)
            + FindLimits.measureText(item.description, field: "description", max: 1024)
            + FindNFT.toFile(item.thumbnail).uri().utf8.length
        for url in item.medias {
            bytes = bytes
                + 96
                + FindNFT.toFile(url).uri().utf8.length
                + FindLimits.measureText(item.medias[url] ?? "", field: "a media type", max: 64)
        }
        for trait in item.traits {
            bytes = bytes + 128 + FindLimits.measureText(trait, field: "a trait's name", max: 64)
                + FindLimits.measureText(item.traits[trait] ?? "", field: "a trait's value", max: 256)
        }
        return bytes
    }

    init() {
        self.descriptions = {}
        self.series = {}
        self.seriesIds = {}
        self.lastId = 0
    }
}
