import "NonFungibleToken"
import "MetadataViews"

access(all) struct Display {
    access(all) let name: String
    access(all) let description: String
    access(all) let thumbnail: String

    view init(name: String, description: String, thumbnail: String) {
        self.name = name
        self.description = description
        self.thumbnail = thumbnail
    }
}

access(all) struct Edition {
    access(all) let name: String?
    access(all) let number: UInt64
    access(all) let max: UInt64?

    view init(name: String?, number: UInt64, max: UInt64?) {
        self.name = name
        self.number = number
        self.max = max
    }
}

access(all) struct Media {
    access(all) let url: String
    access(all) let mediaType: String

    view init(url: String, mediaType: String) {
        self.url = url
        self.mediaType = mediaType
    }
}

access(all) struct Rarity {
    access(all) let score: UFix64?
    access(all) let max: UFix64?
    access(all) let description: String?

    view init(score: UFix64?, max: UFix64?, description: String?) {
        self.score = score
        self.max = max
        self.description = description
    }
}

access(all) struct Trait {
    access(all) let name: String
    access(all) let value: AnyStruct
    access(all) let displayType: String?
    access(all) let rarity: Rarity?

    view init(name: String, value: AnyStruct, displayType: String?, rarity: Rarity?) {
        self.name = name
        self.value = value
        self.displayType = displayType
        self.rarity = rarity
    }
}

access(all) struct Royalty {
    access(all) let receiver: Address
    /// A fraction of the price.
    access(all) let cut: UFix64
    access(all) let description: String

    view init(receiver: Address, cut: UFix64, description: String) {
        self.receiver = receiver
        self.cut = cut
        self.description = description
    }
}

access(all) struct CollectionDisplay {
    access(all) let name: String
    access(all) let description: String
    access(all) let externalUrl: String
    access(all) let squareImage: String
    access(all) let bannerImage: String

    view init(name: String, description: String, externalUrl: String, squareImage: String, bannerImage: String) {
        self.name = name
        self.description = description
        self.externalUrl = externalUrl
        self.squareImage = squareImage
        self.bannerImage = bannerImage
    }
}

/// Each view is null if the NFT lacks it.
access(all) struct NftViews {
    access(all) var display: Display?
    access(all) var editions: [Edition]?
    access(all) var serial: UInt64?
    access(all) var medias: [Media]?
    access(all) var license: String?
    access(all) var externalUrl: String?
    access(all) var collectionDisplay: CollectionDisplay?
    access(all) var traits: [Trait]?
    access(all) var rarity: Rarity?
    access(all) var royalties: [Royalty]?
    /// The views asked for by type identifier.
    access(all) let extraViews: {String: AnyStruct}

    init() {
        self.display = nil
        self.editions = nil
        self.serial = nil
        self.medias = nil
        self.license = nil
        self.externalUrl = nil
        self.collectionDisplay = nil
        self.traits = nil
        self.rarity = nil
        self.royalties = nil
        self.extraViews = {}
    }

    access(all) fun read(_ view: String, nft: &{NonFungibleToken.NFT}) {
        switch view {
            case "display": self.display = toDisplay(MetadataViews.getDisplay(nft))
            case "editions": self.editions = MetadataViews.getEditions(nft)?.infoList?.map(toEdition)
            case "serial": self.serial = MetadataViews.getSerial(nft)?.number
            case "medias": self.medias = MetadataViews.getMedias(nft)?.items?.map(toMedia)
            case "license": self.license = MetadataViews.getLicense(nft)?.spdxIdentifier
            case "externalUrl": self.externalUrl = MetadataViews.getExternalURL(nft)?.url
            case "collectionDisplay":
                self.collectionDisplay = toCollectionDisplay(MetadataViews.getNFTCollectionDisplay(nft))
            case "traits": self.traits = MetadataViews.getTraits(nft)?.traits?.map(toTrait)
            case "rarity": self.rarity = toRarity(MetadataViews.getRarity(nft))
            case "royalties": self.royalties = MetadataViews.getRoyalties(nft)?.getRoyalties()?.map(toRoyalty)
            default:
                let type = CompositeType(view)
                self.extraViews[view] = type == nil ? nil : nft.resolveView(type ?? Type<Void>())
        }
    }
}

access(all) struct NftReport {
    access(all) let type: Type
    access(all) let uuid: UInt64
    /// The identifiers of all the views that it says it has.
    access(all) let viewTypes: [String]
    access(all) let views: NftViews

    view init(type: Type, uuid: UInt64, viewTypes: [String], views: NftViews) {
        self.type = type
        self.uuid = uuid
        self.viewTypes = viewTypes
        self.views = views
    }
}

access(all) fun toDisplay(_ view: MetadataViews.Display?): Display? {
    if let display = view {
        return Display(name: display.name, description: display.description, thumbnail: display.thumbnail.uri())
    }
    return nil
}

access(all) fun toCollectionDisplay(_ view: MetadataViews.NFTCollectionDisplay?): CollectionDisplay? {
    if let display = view {
        return CollectionDisplay(
            name: display.name,
            description: display.description,
            externalUrl: display.externalURL.url,
            squareImage: display.squareImage.file.uri(),
            bannerImage: display.bannerImage.file.uri()
        )
    }
    return nil
}

access(all) fun toRarity(_ view: MetadataViews.Rarity?): Rarity? {
    if let rarity = view {
        return Rarity(score: rarity.score, max: rarity.max, description: rarity.description)
    }
    return nil
}

access(all) fun toEdition(_ edition: MetadataViews.Edition): Edition {
    return Edition(name: edition.name, number: edition.number, max: edition.max)
}

access(all) fun toMedia(_ media: MetadataViews.Media): Media {
    return Media(url: media.file.uri(), mediaType: media.mediaType)
}

access(all) fun toTrait(_ trait: MetadataViews.Trait): Trait {
    return Trait(name: trait.name, value: trait.value, displayType: trait.displayType, rarity: toRarity(trait.rarity))
}

access(all) fun toRoyalty(_ royalty: MetadataViews.Royalty): Royalty {
    return Royalty(receiver: royalty.receiver.address, cut: royalty.cut, description: royalty.description)
}

/// As `FindViews.borrowIfHeld`, which the public .find deployment lacks. Some collections abort at a missing id.
access(all) view fun borrowIfHeld(_ stored: &{NonFungibleToken.Collection}?, id: UInt64): &{NonFungibleToken.NFT}? {
    if let collection = stored {
        let owned = collection.ownedNFTs
        let mayHold = owned.containsKey(id)
            || owned.length != collection.getLength()
            || (owned.length == 0 && collection.getIDs().contains(id))
        return mayHold ? collection.borrowNFT(id) : nil
    }
    return nil
}

/// One NFT with the views named: fields of `NftViews`, "viewTypes" or type identifiers. Nil if it is not there.
access(all) fun main(address: Address, path: String, id: UInt64, views: [String]): NftReport? {
    let account = getAuthAccount<auth(BorrowValue) &Account>(address)
    let collection = account.storage
        .borrow<&{NonFungibleToken.Collection}>(from: StoragePath(identifier: path) ?? /storage/none)
    if let nft = borrowIfHeld(collection, id: id) {
        // A collection can lend out a reference to someone else's NFT.
        if nft.owner?.address != address {
            return nil
        }
        let found = NftViews()
        var viewTypes: [String] = []
        for view in views {
            if view == "viewTypes" {
                viewTypes = nft.getViews().map(fun (type: Type): String { return type.identifier })
            } else {
                found.read(view, nft: nft)
            }
        }
        return NftReport(type: nft.getType(), uuid: nft.uuid, viewTypes: viewTypes, views: found)
    }
    return nil
}
