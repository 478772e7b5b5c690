// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

export interface CollectionSummary {
  count: number | null;
  /** The identifiers of the NFT types that it takes, if their contract wrote or chose it. Anyone can claim another's. */
  nftTypes: string[];
  name: string | null;
  image: string | null;
}

function decodeCollectionSummary(value: CadenceValue): CollectionSummary {
  return decode.struct<CollectionSummary>(value, {
    count: decode.optional(decode.number),
    nftTypes: decode.array(decode.string),
    name: decode.optional(decode.string),
    image: decode.optional(decode.string),
  });
}

export interface FindCatalogEntry {
  id: bigint;
  alias: string;
  /** The identifier of the NFT's type. A string, so that a contract that breaks cannot break the catalog. */
  type: string;
  storagePath: string;
  publicPath: string;
  verified: boolean;
}

function decodeFindCatalogEntry(value: CadenceValue): FindCatalogEntry {
  return decode.struct<FindCatalogEntry>(value, {
    id: decode.id,
    alias: decode.string,
    type: decode.string,
    storagePath: decode.path,
    publicPath: decode.path,
    verified: decode.bool,
  });
}

export interface CatalogPage {
  items: FindCatalogEntry[];
  cursor: bigint | null;
}

function decodeCatalogPage(value: CadenceValue): CatalogPage {
  return decode.struct<CatalogPage>(value, {
    items: decode.array(decodeFindCatalogEntry),
    cursor: decode.optional(decode.id),
  });
}

export interface Display {
  name: string;
  description: string;
  thumbnail: string;
}

function decodeDisplay(value: CadenceValue): Display {
  return decode.struct<Display>(value, { name: decode.string, description: decode.string, thumbnail: decode.string });
}

export interface Edition {
  name: string | null;
  number: bigint;
  max: bigint | null;
}

function decodeEdition(value: CadenceValue): Edition {
  return decode.struct<Edition>(value, {
    name: decode.optional(decode.string),
    number: decode.id,
    max: decode.optional(decode.id),
  });
}

export interface Media {
  url: string;
  mediaType: string;
}

function decodeMedia(value: CadenceValue): Media {
  return decode.struct<Media>(value, { url: decode.string, mediaType: decode.string });
}

export interface CollectionDisplay {
  name: string;
  description: string;
  externalUrl: string;
  squareImage: string;
  bannerImage: string;
}

function decodeCollectionDisplay(value: CadenceValue): CollectionDisplay {
  return decode.struct<CollectionDisplay>(value, {
    name: decode.string,
    description: decode.string,
    externalUrl: decode.string,
    squareImage: decode.string,
    bannerImage: decode.string,
  });
}

export interface Rarity {
  score: Amount | null;
  max: Amount | null;
  description: string | null;
}

function decodeRarity(value: CadenceValue): Rarity {
  return decode.struct<Rarity>(value, {
    score: decode.optional(decode.amount),
    max: decode.optional(decode.amount),
    description: decode.optional(decode.string),
  });
}

export interface Trait {
  name: string;
  value: decode.Plain;
  displayType: string | null;
  rarity: Rarity | null;
}

function decodeTrait(value: CadenceValue): Trait {
  return decode.struct<Trait>(value, {
    name: decode.string,
    value: decode.plain,
    displayType: decode.optional(decode.string),
    rarity: decode.optional(decodeRarity),
  });
}

export interface Royalty {
  receiver: Address;
  /** A fraction of the price. */
  cut: Amount;
  description: string;
}

function decodeRoyalty(value: CadenceValue): Royalty {
  return decode.struct<Royalty>(value, { receiver: decode.address, cut: decode.amount, description: decode.string });
}

/** Each view is null if the NFT lacks it. */
export interface NftViews {
  display: Display | null;
  editions: Edition[] | null;
  serial: bigint | null;
  medias: Media[] | null;
  license: string | null;
  externalUrl: string | null;
  collectionDisplay: CollectionDisplay | null;
  traits: Trait[] | null;
  rarity: Rarity | null;
  royalties: Royalty[] | null;
  /** The views asked for by type identifier. */
  extraViews: Record<string, decode.Plain>;
}

function decodeNftViews(value: CadenceValue): NftViews {
  return decode.struct<NftViews>(value, {
    display: decode.optional(decodeDisplay),
    editions: decode.optional(decode.array(decodeEdition)),
    serial: decode.optional(decode.id),
    medias: decode.optional(decode.array(decodeMedia)),
    license: decode.optional(decode.string),
    externalUrl: decode.optional(decode.string),
    collectionDisplay: decode.optional(decodeCollectionDisplay),
    traits: decode.optional(decode.array(decodeTrait)),
    rarity: decode.optional(decodeRarity),
    royalties: decode.optional(decode.array(decodeRoyalty)),
    extraViews: decode.dictionary(decode.plain),
  });
}

export interface NftReport {
  type: string;
  uuid: bigint;
  /** The identifiers of all the views that it says it has. */
  viewTypes: string[];
  views: NftViews;
}

function decodeNftReport(value: CadenceValue): NftReport {
  return decode.struct<NftReport>(value, {
    type: decode.type,
    uuid: decode.id,
    viewTypes: decode.array(decode.string),
    views: decodeNftViews,
  });
}

export interface Nft {
  type: string;
  id: bigint;
  uuid: bigint;
  /** Null, like the thumbnail, if its `Display` is missing or fails. */
  name: string | null;
  thumbnail: string | null;
}

function decodeNft(value: CadenceValue): Nft {
  return decode.struct<Nft>(value, {
    type: decode.type,
    id: decode.id,
    uuid: decode.id,
    name: decode.optional(decode.string),
    thumbnail: decode.optional(decode.string),
  });
}

export interface Stored {
  path: string;
  type: string;
  /** Set for a vault. */
  balance: Amount | null;
}

function decodeStored(value: CadenceValue): Stored {
  return decode.struct<Stored>(value, {
    path: decode.path,
    type: decode.string,
    balance: decode.optional(decode.amount),
  });
}

export interface StorefrontListing {
  listingId: bigint;
  price: Amount;
  /** The identifier of the vault's type. */
  token: string;
  validUntil: Date;
}

function decodeStorefrontListing(value: CadenceValue): StorefrontListing {
  return decode.struct<StorefrontListing>(value, {
    listingId: decode.id,
    price: decode.amount,
    token: decode.type,
    validUntil: decode.time,
  });
}

/**
 * Runs the collections' own code, so one can abort it. Paths come without "/storage/".
 * `parts` names what to read, of "count", "types" and "display".
 */
export const describeCollections: Script<
  { address: string; paths: ReadonlyArray<string>; parts: ReadonlyArray<string> },
  CollectionSummary[]
> = {
  name: "assets/describeCollections",
  parameters: [
    ["address", "Address"],
    ["paths", { array: "String" }],
    ["parts", { array: "String" }],
  ],
  cadence: `import "NonFungibleToken"
import "MetadataViews"
import "ViewResolver"

access(all) struct CollectionSummary {
    access(all) let count: Int?
    /// The identifiers of the NFT types that it takes, if their contract wrote or chose it. Anyone can claim another's.
    access(all) let nftTypes: [String]
    access(all) let name: String?
    access(all) let image: String?

    view init(count: Int?, nftTypes: [String], name: String?, image: String?) {
        self.count = count
        self.nftTypes = nftTypes
        self.name = name
        self.image = image
    }
}

access(all) view fun borrowHost(_ type: Type): &{ViewResolver}? {
    if let address = type.address {
        return getAccount(address).contracts.borrow<&{ViewResolver}>(name: type.contractName ?? "")
    }
    return nil
}

/// As \`FindViews.isCollectionOf\`, which the public .find deployment lacks.
access(all) fun isCollectionOf(_ held: Type, type: Type): Bool {
    if held.address == type.address && held.contractName == type.contractName {
        return true
    }
    let view = borrowHost(type)
        ?.resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
    if let data = (view ?? nil) as? MetadataViews.NFTCollectionData {
        let empty <- data.createEmptyCollection()
        let chosen = empty.getType()
        destroy empty
        return held == chosen
    }
    return false
}

/// Runs the collections' own code, so one can abort it. Paths come without "/storage/".
/// \`parts\` names what to read, of "count", "types" and "display".
access(all) fun main(address: Address, paths: [String], parts: [String]): [CollectionSummary] {
    let account = getAuthAccount<auth(BorrowValue) &Account>(address)
    return paths.map(fun (identifier: String): CollectionSummary {
        let collection = account.storage
            .borrow<&{NonFungibleToken.Collection}>(from: StoragePath(identifier: identifier) ?? /storage/none)
            ?? panic("COLLECTION_UNKNOWN: \\(address) has no collection at /storage/\\(identifier)")
        let type = collection.getType()
        let claimed: [Type] = parts.contains("types") ? collection.getSupportedNFTTypes().keys : []
        let nftTypes: [Type] = []
        for nftType in claimed {
            if isCollectionOf(type, type: nftType) {
                nftTypes.append(nftType)
            }
        }
        var display: MetadataViews.NFTCollectionDisplay? = nil
        if parts.contains("display") {
            let view = borrowHost(nftTypes.length > 0 ? nftTypes[0] : type)?.resolveContractView(
                resourceType: nftTypes.length > 0 ? nftTypes[0] : nil,
                viewType: Type<MetadataViews.NFTCollectionDisplay>()
            )
            display = (view ?? nil) as? MetadataViews.NFTCollectionDisplay
        }
        let length = parts.contains("count") ? collection.getLength() : -1
        return CollectionSummary(
            // No collection is that large, and the client could not hold the number.
            count: length < 0 || length > Int(UInt32.max) ? nil : length,
            nftTypes: nftTypes.map(fun (nftType: Type): String { return nftType.identifier }),
            name: display?.name,
            image: display?.squareImage?.file?.uri()
        )
    })
}
`,
  decode: (value) => decode.array(decodeCollectionSummary)(value),
};

/** A page of the catalog, the last changed first. */
export const getCatalog: Script<{ cursor: IdInput | null | undefined; limit: number }, CatalogPage> = {
  name: "assets/getCatalog",
  parameters: [
    ["cursor", { optional: "UInt64" }],
    ["limit", "Int"],
  ],
  cadence: `import "FindCatalog"

access(all) struct CatalogPage {
    access(all) let items: [FindCatalog.Entry]
    access(all) let cursor: UInt64?

    init(items: [FindCatalog.Entry], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of the catalog, the last changed first.
access(all) fun main(cursor: UInt64?, limit: Int): CatalogPage {
    let page = FindCatalog.getPage(cursor: cursor, limit: limit)
    let items = page.values.map(fun (type: AnyStruct): FindCatalog.Entry {
        return FindCatalog.getEntry(type as! String) ?? panic("COLLECTION_UNKNOWN: a listed entry is gone")
    })
    return CatalogPage(items: items, cursor: page.cursor)
}
`,
  decode: (value) => decodeCatalogPage(value),
};

/** The catalog's entry for each stored collection: by the NFT types that it takes, or if it names none, by its place. */
export const getCatalogEntries: Script<
  {
    collectionTypes: ReadonlyArray<string>;
    paths: ReadonlyArray<string>;
    nftTypes: ReadonlyArray<ReadonlyArray<string>>;
  },
  (FindCatalogEntry | null)[]
> = {
  name: "assets/getCatalogEntries",
  parameters: [
    ["collectionTypes", { array: "String" }],
    ["paths", { array: "String" }],
    ["nftTypes", { array: { array: "String" } }],
  ],
  cadence: `import "FindCatalog"

/// The catalog's entry for each stored collection: by the NFT types that it takes, or if it names none, by its place.
access(all) fun main(collectionTypes: [String], paths: [String], nftTypes: [[String]]): [FindCatalog.Entry?] {
    let entries: [FindCatalog.Entry?] = []
    for index, type in collectionTypes {
        var entry = nftTypes[index].length == 0 ? FindCatalog.getEntryAt(collectionType: type, path: paths[index]) : nil
        for nftType in nftTypes[index] {
            entry = entry ?? FindCatalog.getEntry(nftType)
        }
        entries.append(entry)
    }
    return entries
}
`,
  decode: (value) => decode.array(decode.optional(decodeFindCatalogEntry))(value),
};

/** The catalog's entry for an alias or an NFT type. */
export const getCatalogEntry: Script<{ collection: string }, FindCatalogEntry | null> = {
  name: "assets/getCatalogEntry",
  parameters: [["collection", "String"]],
  cadence: `import "FindCatalog"

/// The catalog's entry for an alias or an NFT type.
access(all) fun main(collection: String): FindCatalog.Entry? {
    return FindCatalog.getEntry(collection)
}
`,
  decode: (value) => decode.optional(decodeFindCatalogEntry)(value),
};

/** The ids in one collection. The standard has no way to ask for a part of them. */
export const getNFTCatalogIDs: Script<{ address: string; path: string }, bigint[]> = {
  name: "assets/getNFTCatalogIDs",
  parameters: [
    ["address", "Address"],
    ["path", "String"],
  ],
  cadence: `import "NonFungibleToken"

/// The ids in one collection. The standard has no way to ask for a part of them.
access(all) fun main(address: Address, path: String): [UInt64] {
    let account = getAuthAccount<auth(BorrowValue) &Account>(address)
    if let collection = account.storage
        .borrow<&{NonFungibleToken.Collection}>(from: StoragePath(identifier: path) ?? /storage/none)
    {
        let ids = collection.getIDs()
        // A collection that does not write \`getIDs\` inherits one that lists nothing.
        return ids.length > 0 ? ids : *collection.ownedNFTs.keys
    }
    return []
}
`,
  decode: (value) => decode.array(decode.id)(value),
};

/** One NFT with the views named: fields of `NftViews`, "viewTypes" or type identifiers. Nil if it is not there. */
export const getNFTDetailsNFTCatalog: Script<
  { address: string; path: string; id: IdInput; views: ReadonlyArray<string> },
  NftReport | null
> = {
  name: "assets/getNFTDetailsNFTCatalog",
  parameters: [
    ["address", "Address"],
    ["path", "String"],
    ["id", "UInt64"],
    ["views", { array: "String" }],
  ],
  cadence: `import "NonFungibleToken"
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

/// As \`FindViews.borrowIfHeld\`, which the public .find deployment lacks. Some collections abort at a missing id.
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

/// One NFT with the views named: fields of \`NftViews\`, "viewTypes" or type identifiers. Nil if it is not there.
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
`,
  decode: (value) => decode.optional(decodeNftReport)(value),
};

/** Some NFTs of one collection. Nil for one that has left. */
export const getNFTs: Script<
  { address: string; path: string; ids: ReadonlyArray<IdInput>; withDisplay: boolean },
  (Nft | null)[]
> = {
  name: "assets/getNFTs",
  parameters: [
    ["address", "Address"],
    ["path", "String"],
    ["ids", { array: "UInt64" }],
    ["withDisplay", "Bool"],
  ],
  cadence: `import "NonFungibleToken"
import "MetadataViews"

access(all) struct Nft {
    access(all) let type: Type
    access(all) let id: UInt64
    access(all) let uuid: UInt64
    /// Null, like the thumbnail, if its \`Display\` is missing or fails.
    access(all) let name: String?
    access(all) let thumbnail: String?

    view init(type: Type, id: UInt64, uuid: UInt64, name: String?, thumbnail: String?) {
        self.type = type
        self.id = id
        self.uuid = uuid
        self.name = name
        self.thumbnail = thumbnail
    }
}

/// Some NFTs of one collection. Nil for one that has left.
access(all) fun main(address: Address, path: String, ids: [UInt64], withDisplay: Bool): [Nft?] {
    let account = getAuthAccount<auth(BorrowValue) &Account>(address)
    let collection = account.storage
        .borrow<&{NonFungibleToken.Collection}>(from: StoragePath(identifier: path) ?? /storage/none)
    return ids.map(fun (id: UInt64): Nft? {
        if let nft = collection?.borrowNFT(id) ?? nil {
            // A collection can lend out a reference to someone else's NFT.
            if nft.owner?.address != address {
                return nil
            }
            let display = withDisplay ? MetadataViews.getDisplay(nft) : nil
            return Nft(
                type: nft.getType(),
                id: id,
                uuid: nft.uuid,
                name: display?.name,
                thumbnail: display?.thumbnail?.uri()
            )
        }
        return nil
    })
}
`,
  decode: (value) => decode.array(decode.optional(decodeNft))(value),
};

/**
 * Where an account has collections for an NFT whose contract chose another contract's type of collection.
 * It runs the NFT's code, which can abort it.
 */
export const getSharedPaths: Script<{ address: string; nftType: string }, string[]> = {
  name: "assets/getSharedPaths",
  parameters: [
    ["address", "Address"],
    ["nftType", "String"],
  ],
  cadence: `import "NonFungibleToken"
import "MetadataViews"
import "ViewResolver"

/// Where an account has collections for an NFT whose contract chose another contract's type of collection.
/// It runs the NFT's code, which can abort it.
access(all) fun main(address: Address, nftType: String): [StoragePath] {
    let type = CompositeType(nftType) ?? Type<Void>()
    let host = getAccount(type.address ?? address).contracts.borrow<&{ViewResolver}>(name: type.contractName ?? "")
    let view = host?.resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
    let paths: [StoragePath] = []
    if let data = (view ?? nil) as? MetadataViews.NFTCollectionData {
        let empty <- data.createEmptyCollection()
        let chosen = empty.getType()
        destroy empty
        let storage = getAuthAccount<auth(BorrowValue) &Account>(address).storage
        storage.forEachStored(fun (path: StoragePath, held: Type): Bool {
            if held == chosen
                && storage.borrow<&{NonFungibleToken.Collection}>(from: path)?.isSupportedNFTType(type: type) == true
            {
                paths.append(path)
            }
            return true
        })
    }
    return paths
}
`,
  decode: (value) => decode.array(decode.path)(value),
};

/** The vaults or the NFT collections in an account. It runs nobody else's code, so none can make it fail. */
export const getStored: Script<{ address: string; vaults: boolean }, Stored[]> = {
  name: "assets/getStored",
  parameters: [
    ["address", "Address"],
    ["vaults", "Bool"],
  ],
  cadence: `import "FungibleToken"
import "NonFungibleToken"

access(all) struct Stored {
    access(all) let path: StoragePath
    access(all) let type: String
    /// Set for a vault.
    access(all) let balance: UFix64?

    view init(path: StoragePath, type: String, balance: UFix64?) {
        self.path = path
        self.type = type
        self.balance = balance
    }
}

/// The vaults or the NFT collections in an account. It runs nobody else's code, so none can make it fail.
access(all) fun main(address: Address, vaults: Bool): [Stored] {
    let account = getAuthAccount<auth(BorrowValue) &Account>(address)
    let wanted = vaults ? Type<@{FungibleToken.Vault}>() : Type<@{NonFungibleToken.Collection}>()
    let found: [Stored] = []
    // This passes over values whose contract no longer compiles.
    account.storage.forEachStored(fun (path: StoragePath, type: Type): Bool {
        if type.isSubtype(of: wanted) && !type.isRecovered {
            let balance = vaults ? account.storage.borrow<&{FungibleToken.Vault}>(from: path)?.balance : nil
            found.append(Stored(path: path, type: type.identifier, balance: balance))
        }
        return true
    })
    return found
}
`,
  decode: (value) => decode.array(decodeStored)(value),
};

/** The open listings of an NFT in its holder's NFTStorefrontV2, up to 100. */
export const getStorefrontListings: Script<{ address: string; nftType: string; id: IdInput }, StorefrontListing[]> = {
  name: "assets/getStorefrontListings",
  parameters: [
    ["address", "Address"],
    ["nftType", "String"],
    ["id", "UInt64"],
  ],
  cadence: `import "NFTStorefrontV2"

access(all) struct StorefrontListing {
    access(all) let listingId: UInt64
    access(all) let price: UFix64
    /// The identifier of the vault's type.
    access(all) let token: Type
    access(all) let validUntil: UFix64

    view init(listingId: UInt64, price: UFix64, token: Type, validUntil: UFix64) {
        self.listingId = listingId
        self.price = price
        self.token = token
        self.validUntil = validUntil
    }
}

/// The open listings of an NFT in its holder's NFTStorefrontV2, up to 100.
access(all) fun main(address: Address, nftType: String, id: UInt64): [StorefrontListing] {
    let listings: [StorefrontListing] = []
    // Anyone can implement its public interface, so only the contract's own type counts.
    if let storefront = getAccount(address).capabilities.borrow<&NFTStorefrontV2.Storefront>(
        NFTStorefrontV2.StorefrontPublicPath
    ) {
        for listingId in storefront.getExistingListingIDs(nftType: CompositeType(nftType) ?? Type<Void>(), nftID: id) {
            if let details = storefront.borrowListing(listingResourceID: listingId)?.getDetails() {
                if !details.purchased && details.expiry > UInt64(getCurrentBlock().timestamp) && listings.length < 100 {
                    let validUntil = UFix64(details.expiry < 100_000_000_000 ? details.expiry : 100_000_000_000)
                    listings.append(StorefrontListing(
                        listingId: listingId,
                        price: details.salePrice,
                        token: details.salePaymentVaultType,
                        validUntil: validUntil
                    ))
                }
            }
        }
    }
    return listings
}
`,
  decode: (value) => decode.array(decodeStorefrontListing)(value),
};
