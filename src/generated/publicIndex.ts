// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

export interface IndexedAlias {
  /** The type itself unless it is a registered token. */
  token: string;
  collections: string[];
}

function decodeIndexedAlias(value: CadenceValue): IndexedAlias {
  return decode.struct<IndexedAlias>(value, { token: decode.string, collections: decode.array(decode.string) });
}

export interface CensusLease {
  name: string;
  holder: Address;
  validUntil: Date;
  lockedUntil: Date;
}

function decodeCensusLease(value: CadenceValue): CensusLease {
  return decode.struct<CensusLease>(value, {
    name: decode.string,
    holder: decode.address,
    validUntil: decode.time,
    lockedUntil: decode.time,
  });
}

export interface CensusPage {
  leases: CensusLease[];
  /** The next page's offset. */
  next: number | null;
}

function decodeCensusPage(value: CadenceValue): CensusPage {
  return decode.struct<CensusPage>(value, {
    leases: decode.array(decodeCensusLease),
    next: decode.optional(decode.number),
  });
}

export interface IndexedFollows {
  following: Address[];
  followers: Address[];
}

function decodeIndexedFollows(value: CadenceValue): IndexedFollows {
  return decode.struct<IndexedFollows>(value, {
    following: decode.array(decode.address),
    followers: decode.array(decode.address),
  });
}

export interface IndexedListing {
  market: string;
  uuid: bigint;
  name: string | null;
  nftType: string | null;
  nftId: bigint | null;
  token: string;
  price: Amount;
  buyer: Address | null;
  validUntil: Date | null;
  reservePrice: Amount | null;
  endsAt: Date | null;
}

function decodeIndexedListing(value: CadenceValue): IndexedListing {
  return decode.struct<IndexedListing>(value, {
    market: decode.string,
    uuid: decode.id,
    name: decode.optional(decode.string),
    nftType: decode.optional(decode.string),
    nftId: decode.optional(decode.id),
    token: decode.string,
    price: decode.amount,
    buyer: decode.optional(decode.address),
    validUntil: decode.optional(decode.time),
    reservePrice: decode.optional(decode.amount),
    endsAt: decode.optional(decode.time),
  });
}

export interface IndexedLease {
  name: string;
  validUntil: Date;
  lockedUntil: Date;
}

function decodeIndexedLease(value: CadenceValue): IndexedLease {
  return decode.struct<IndexedLease>(value, { name: decode.string, validUntil: decode.time, lockedUntil: decode.time });
}

export interface IndexedNames {
  primary: string | null;
  /** Those that were not known. */
  leases: IndexedLease[];
  /** Those that were known, and are free, another's or nobody's. */
  lost: string[];
}

function decodeIndexedNames(value: CadenceValue): IndexedNames {
  return decode.struct<IndexedNames>(value, {
    primary: decode.optional(decode.string),
    leases: decode.array(decodeIndexedLease),
    lost: decode.array(decode.string),
  });
}

export interface IndexedLink {
  title: string;
  type: string;
  url: string;
}

function decodeIndexedLink(value: CadenceValue): IndexedLink {
  return decode.struct<IndexedLink>(value, { title: decode.string, type: decode.string, url: decode.string });
}

export interface IndexedRelative {
  network: string;
  name: string;
  address: string;
}

function decodeIndexedRelative(value: CadenceValue): IndexedRelative {
  return decode.struct<IndexedRelative>(value, { network: decode.string, name: decode.string, address: decode.string });
}

export interface IndexedProfile {
  isPrivate: boolean;
  name: string;
  description: string;
  avatar: string;
  tags: string[];
  links: IndexedLink[];
  related: IndexedRelative[];
}

function decodeIndexedProfile(value: CadenceValue): IndexedProfile {
  return decode.struct<IndexedProfile>(value, {
    isPrivate: decode.bool,
    name: decode.string,
    description: decode.string,
    avatar: decode.string,
    tags: decode.array(decode.string),
    links: decode.array(decodeIndexedLink),
    related: decode.array(decodeIndexedRelative),
  });
}

export interface IndexedMedia {
  url: string;
  mediaType: string;
}

function decodeIndexedMedia(value: CadenceValue): IndexedMedia {
  return decode.struct<IndexedMedia>(value, { url: decode.string, mediaType: decode.string });
}

export interface IndexedNft {
  holder: Address;
  type: string;
  id: bigint;
}

function decodeIndexedNft(value: CadenceValue): IndexedNft {
  return decode.struct<IndexedNft>(value, { holder: decode.address, type: decode.string, id: decode.id });
}

export interface IndexedThought {
  header: string;
  body: string;
  tags: string[];
  hidden: boolean;
  created: Date;
  lastUpdated: Date | null;
  quoteOf: bigint | null;
  quotedAuthor: Address | null;
  reactions: Record<string, string>;
  medias: IndexedMedia[];
  nft: IndexedNft | null;
}

function decodeIndexedThought(value: CadenceValue): IndexedThought {
  return decode.struct<IndexedThought>(value, {
    header: decode.string,
    body: decode.string,
    tags: decode.array(decode.string),
    hidden: decode.bool,
    created: decode.time,
    lastUpdated: decode.optional(decode.time),
    quoteOf: decode.optional(decode.id),
    quotedAuthor: decode.optional(decode.address),
    reactions: decode.dictionary(decode.string),
    medias: decode.array(decodeIndexedMedia),
    nft: decode.optional(decodeIndexedNft),
  });
}

/** Whether a type's contract is there and compiles. If not, this is false or aborts. */
export const canLoadType: Script<{ type: string }, boolean> = {
  name: "publicIndex/canLoadType",
  parameters: [["type", "String"]],
  cadence: `/// Whether a type's contract is there and compiles. If not, this is false or aborts.
access(all) fun main(type: String): Bool {
    return CompositeType(type) != nil
}
`,
  decode: (value) => decode.bool(value),
};

/** What the registry of tokens and the catalog of NFTs call each type. */
export const getAliases: Script<{ types: ReadonlyArray<string> }, IndexedAlias[]> = {
  name: "publicIndex/getAliases",
  parameters: [["types", { array: "String" }]],
  cadence: `import "FINDNFTCatalog"
import "FTRegistry"

access(all) struct IndexedAlias {
    /// The type itself unless it is a registered token.
    access(all) let token: String
    access(all) let collections: [String]

    init(_ type: String) {
        self.token = aliasOf(type)
        self.collections = FINDNFTCatalog.getCollectionsForType(nftTypeIdentifier: type)?.keys ?? []
    }
}

/// What the registry of tokens and the catalog of NFTs call each type.
access(all) fun main(types: [String]): [IndexedAlias] {
    return types.map(fun (type: String): IndexedAlias {
        return IndexedAlias(type)
    })
}

/// A token's alias as findkit spells it, or its type's identifier if it is no longer registered.
access(all) fun aliasOf(_ type: String): String {
    let alias = FTRegistry.getFTInfoByTypeIdentifier(type)?.alias ?? type
    return alias == "Flow" ? "FLOW" : alias
}
`,
  decode: (value) => decode.array(decodeIndexedAlias)(value),
};

/**
 * The names that are taken or locked, among all that were ever registered. None ever leaves that list, so a later page
 * can repeat a name but cannot miss one.
 */
export const getCensus: Script<{ offsets: ReadonlyArray<number>; limit: number }, CensusPage[]> = {
  name: "publicIndex/getCensus",
  parameters: [
    ["offsets", { array: "Int" }],
    ["limit", "Int"],
  ],
  cadence: `import "Clock"
import "FIND"

access(all) struct CensusLease {
    access(all) let name: String
    access(all) let holder: Address
    access(all) let validUntil: UFix64
    access(all) let lockedUntil: UFix64

    init(_ lease: &FIND.NetworkLease) {
        self.name = lease.name
        // The lease's own \`address\` does not follow a move.
        self.holder = lease.profile.address
        self.validUntil = lease.validUntil
        self.lockedUntil = lease.lockedUntil
    }
}

access(all) struct CensusPage {
    access(all) let leases: [CensusLease]
    /// The next page's offset.
    access(all) let next: Int?

    init(offset: Int, limit: Int) {
        let all = FIND.getLeases()
        let now = Clock.time()
        self.leases = []
        self.next = offset + limit < all.length ? offset + limit : nil
        var at = offset
        while at < (self.next ?? all.length) {
            if all[at].lockedUntil > now {
                self.leases.append(CensusLease(all[at]))
            }
            at = at + 1
        }
    }
}

/// The names that are taken or locked, among all that were ever registered. None ever leaves that list, so a later page
/// can repeat a name but cannot miss one.
access(all) fun main(offsets: [Int], limit: Int): [CensusPage] {
    return offsets.map(fun (offset: Int): CensusPage {
        return CensusPage(offset: offset, limit: limit)
    })
}
`,
  decode: (value) => decode.array(decodeCensusPage)(value),
};

/** Both lists, as each account keeps them. */
export const getFollows: Script<{ addresses: ReadonlyArray<string> }, IndexedFollows[]> = {
  name: "publicIndex/getFollows",
  parameters: [["addresses", { array: "Address" }]],
  cadence: `import "Profile"

access(all) struct IndexedFollows {
    access(all) let following: [Address]
    access(all) let followers: [Address]

    init(_ profile: &Profile.User?) {
        self.following = []
        self.followers = []
        for friend in profile?.getFollowing() ?? [] {
            self.following.append(friend.following)
        }
        for friend in profile?.getFollowers() ?? [] {
            self.followers.append(friend.follower)
        }
    }
}

/// Both lists, as each account keeps them.
access(all) fun main(addresses: [Address]): [IndexedFollows] {
    return addresses.map(fun (address: Address): IndexedFollows {
        return IndexedFollows(realProfileOf(address))
    })
}

/// Anyone can publish a type of their own at a profile's path, and its answers could be anything.
access(all) fun realProfileOf(_ address: Address): &Profile.User? {
    if let published = getAccount(address).capabilities.borrow<&{Profile.Public}>(Profile.publicPath) {
        return published as? &Profile.User
    }
    return nil
}
`,
  decode: (value) => decode.array(decodeIndexedFollows)(value),
};

/** Each account's sales and auctions, dead ones too. It runs no NFT's code. */
export const getListings: Script<{ addresses: ReadonlyArray<string> }, IndexedListing[][]> = {
  name: "publicIndex/getListings",
  parameters: [["addresses", { array: "Address" }]],
  cadence: `import "FindLeaseMarket"
import "FindMarket"
import "FIND"
import "Clock"

access(all) struct IndexedListing {
    access(all) let market: String
    access(all) let uuid: UInt64
    access(all) let name: String?
    access(all) let nftType: String?
    access(all) let nftId: UInt64?
    access(all) let token: String
    access(all) let price: UFix64
    access(all) let buyer: Address?
    access(all) let validUntil: UFix64?
    access(all) let reservePrice: UFix64?
    access(all) let endsAt: UFix64?

    /// Just one of \`nft\` and \`lease\` is given. The two kinds share no interface.
    init(_ market: String, nft: &{FindMarket.SaleItem}?, lease: &{FindLeaseMarket.SaleItem}?) {
        let ofNft = nft?.getAuction() ?? nil
        let ofLease = lease?.getAuction() ?? nil
        self.market = market
        self.uuid = nft?.getId() ?? 0
        self.name = lease?.getLeaseName()
        self.nftType = nft?.getItemType()?.identifier
        self.nftId = nft?.getItemID()
        self.token = nft?.getFtType()?.identifier ?? lease?.getFtType()?.identifier ?? ""
        self.price = nft?.getBalance() ?? lease?.getBalance() ?? 0.0
        self.buyer = nft != nil ? nft?.getBuyer() ?? nil : lease?.getBuyer() ?? nil
        self.validUntil = nft != nil ? nft?.getValidUntil() ?? nil : lease?.getValidUntil() ?? nil
        self.reservePrice = ofNft?.reservePrice ?? ofLease?.reservePrice
        self.endsAt = nft != nil ? ofNft?.auctionEndsAt ?? nil : ofLease?.auctionEndsAt ?? nil
    }
}

/// Each account's sales and auctions, dead ones too. It runs no NFT's code.
access(all) fun main(addresses: [Address]): [[IndexedListing]] {
    return addresses.map(fun (address: Address): [IndexedListing] {
        let found: [IndexedListing] = []
        for market in ["FindMarketSale", "FindMarketAuctionEscrow", "FindMarketAuctionSoft"] {
            let orders = nftOrdersOf(address, market)
            for uuid in orders?.getIds() ?? [] {
                found.append(IndexedListing(market, nft: nftOrderIn(orders, uuid), lease: nil))
            }
        }
        for market in ["FindLeaseMarketSale", "FindLeaseMarketAuctionSoft"] {
            let orders = nameOrdersOf(address, market)
            for name in orders?.getNameSales() ?? [] {
                found.append(IndexedListing(market, nft: nil, lease: nameOrderIn(orders, name)))
            }
        }
        return found
    })
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nameOrdersOf(_ holder: Address, _ market: String): &{FindLeaseMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindLeaseMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nameOrderIn(
    _ orders: &{FindLeaseMarket.SaleItemCollectionPublic}?,
    _ name: String
): &{FindLeaseMarket.SaleItem}? {
    return orders?.containsNameSale(name) == true ? orders?.borrowSaleItem(name) : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNameOrder(
    _ market: String,
    holder: Address,
    name: String,
    offerer: Address?,
    mark: String
): &{FindLeaseMarket.SaleItem}? {
    if let order = nameOrderIn(nameOrdersOf(holder, market), name) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

/// The holder of a name that can be traded.
access(all) fun sellerOfName(_ name: String): Address {
    let status = FIND.status(name)
    assert(status.status != FIND.LeaseStatus.LOCKED, message: "NAME_LOCKED: \\(name) has expired. Renew it first")
    return (status.status == FIND.LeaseStatus.TAKEN ? status.owner : nil)
        ?? panic("NAME_NOT_REGISTERED: nobody holds \\(name)")
}

access(all) fun whyNameOrderIsDead(_ order: &{FindLeaseMarket.SaleItem}): String? {
    // The contracts take a lapsed lease for valid again once anyone has registered its name.
    let held = FIND.status(order.getLeaseName())
    if held.owner != order.owner?.address || held.status == FIND.LeaseStatus.FREE {
        return "assetGone"
    }
    if !order.checkPointer() {
        return held.status == FIND.LeaseStatus.LOCKED ? "assetLocked" : "assetGone"
    }
    return hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer())
        ? "expired"
        : haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nftOrdersOf(_ holder: Address, _ market: String): &{FindMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nftOrderIn(_ orders: &{FindMarket.SaleItemCollectionPublic}?, _ uuid: UInt64): &{FindMarket.SaleItem}? {
    return orders?.containsId(uuid) == true ? orders?.borrowSaleItem(uuid) ?? nil : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNftOrder(
    _ market: String,
    holder: Address,
    uuid: UInt64,
    offerer: Address?,
    mark: String
): &{FindMarket.SaleItem}? {
    if let order = nftOrderIn(nftOrdersOf(holder, market), uuid) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

access(all) fun whyNftOrderIsDead(_ order: &{FindMarket.SaleItem}): String? {
    if !order.checkPointer() {
        return "assetGone"
    }
    if order.checkSoulBound() {
        return "assetLocked"
    }
    if !order.validateRoyalties() {
        return "royaltiesChanged"
    }
    if hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer()) {
        return "expired"
    }
    return haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}
`,
  decode: (value) => decode.array(decode.array(decodeIndexedListing))(value),
};

/** `known` has, for each address, the names that the caller takes it to hold. */
export const getNames: Script<
  { addresses: ReadonlyArray<string>; known: ReadonlyArray<ReadonlyArray<string>> },
  IndexedNames[]
> = {
  name: "publicIndex/getNames",
  parameters: [
    ["addresses", { array: "Address" }],
    ["known", { array: { array: "String" } }],
  ],
  cadence: `import "FIND"
import "Profile"

access(all) struct IndexedLease {
    access(all) let name: String
    access(all) let validUntil: UFix64
    access(all) let lockedUntil: UFix64

    init(_ lease: FIND.LeaseInformation) {
        self.name = lease.name
        self.validUntil = lease.validUntil
        self.lockedUntil = lease.lockedUntil
    }
}

access(all) struct IndexedNames {
    access(all) let primary: String?
    /// Those that were not known.
    access(all) let leases: [IndexedLease]
    /// Those that were known, and are free, another's or nobody's.
    access(all) let lost: [String]

    init(_ address: Address, known: [String]) {
        self.primary = nameOf(address)
        self.leases = []
        self.lost = []
        let isKnown: {String: Bool} = {}
        for name in known {
            isKnown[name] = true
            if !isHeld(name, by: address) {
                self.lost.append(name)
            }
        }
        let published = getAccount(address).capabilities.borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath)
        if let collection = published as? &FIND.LeaseCollection {
            for name in collection.getLeases() {
                if let lease = isKnown[name] == nil && isHeld(name, by: address) ? collection.getLease(name) : nil {
                    self.leases.append(IndexedLease(lease))
                }
            }
        }
    }
}

access(all) fun isHeld(_ name: String, by address: Address): Bool {
    if !FIND.validateFindName(name) {
        return false
    }
    let status = FIND.status(name)
    return status.owner == address && status.status != FIND.LeaseStatus.FREE
}

/// \`known\` has, for each address, the names that the caller takes it to hold.
access(all) fun main(addresses: [Address], known: [[String]]): [IndexedNames] {
    let found: [IndexedNames] = []
    for at, address in addresses {
        found.append(IndexedNames(address, known: known[at]))
    }
    return found
}

/// The account's primary name, checked forward. The contract's own answer aborts for an account without a profile, and
/// can come from a cache that is out of date: it may be a name that was moved away, or none although one was renewed.
access(all) fun nameOf(_ address: Address): String? {
    let published = getAccount(address).capabilities
    let firstHeld = fun (_ names: [String]): String? {
        for name in names {
            if FIND.validateFindName(name) && FIND.lookupAddress(name) == address {
                return name
            }
        }
        return nil
    }
    if let profile = published.borrow<&{Profile.Public}>(Profile.publicPath) {
        return firstHeld([FIND.reverseLookup(address) ?? "", profile.getFindName()])
            ?? firstHeld(published.borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath)?.getLeases() ?? [])
    }
    return nil
}
`,
  decode: (value) => decode.array(decodeIndexedNames)(value),
};

/** Nil for an account with no profile. It reads no wallet and no follower, which could abort or be many. */
export const getProfiles: Script<{ addresses: ReadonlyArray<string> }, (IndexedProfile | null)[]> = {
  name: "publicIndex/getProfiles",
  parameters: [["addresses", { array: "Address" }]],
  cadence: `import "FindRelatedAccounts"
import "Profile"

access(all) struct IndexedRelative {
    access(all) let network: String
    access(all) let name: String
    access(all) let address: String

    init(_ entry: FindRelatedAccounts.AccountInformation) {
        self.network = entry.network
        self.name = entry.name
        self.address = entry.stringAddress
    }
}

access(all) struct IndexedLink {
    access(all) let title: String
    access(all) let type: String
    access(all) let url: String

    init(_ link: Profile.Link) {
        self.title = link.title
        self.type = link.type
        self.url = link.url
    }
}

access(all) struct IndexedProfile {
    access(all) let isPrivate: Bool
    access(all) let name: String
    access(all) let description: String
    access(all) let avatar: String
    access(all) let tags: [String]
    access(all) let links: [IndexedLink]
    access(all) let related: [IndexedRelative]

    init(_ profile: &Profile.User, at address: Address) {
        self.isPrivate = profile.isPrivateModeEnabled()
        self.name = profile.getName()
        self.description = profile.getDescription()
        self.avatar = profile.getAvatar()
        self.tags = profile.getTags()
        self.links = []
        self.related = []
        for link in profile.getLinks() {
            self.links.append(IndexedLink(link))
        }
        if let accounts = FindRelatedAccounts.getCapability(address)?.borrow() ?? nil {
            for entry in accounts.getAllRelatedAccountInfo().values {
                self.related.append(IndexedRelative(entry))
            }
        }
    }
}

/// Nil for an account with no profile. It reads no wallet and no follower, which could abort or be many.
access(all) fun main(addresses: [Address]): [IndexedProfile?] {
    return addresses.map(fun (address: Address): IndexedProfile? {
        if let profile = realProfileOf(address) {
            return IndexedProfile(profile, at: address)
        }
        return nil
    })
}

/// Anyone can publish a type of their own at a profile's path, and its answers could be anything.
access(all) fun realProfileOf(_ address: Address): &Profile.User? {
    if let published = getAccount(address).capabilities.borrow<&{Profile.Public}>(Profile.publicPath) {
        return published as? &Profile.User
    }
    return nil
}
`,
  decode: (value) => decode.array(decode.optional(decodeIndexedProfile))(value),
};

/** The ids of each account's thoughts, hidden ones too. */
export const getThoughtIds: Script<{ addresses: ReadonlyArray<string> }, bigint[][]> = {
  name: "publicIndex/getThoughtIds",
  parameters: [["addresses", { array: "Address" }]],
  cadence: `import "FindThoughts"

/// The ids of each account's thoughts, hidden ones too.
access(all) fun main(addresses: [Address]): [[UInt64]] {
    return addresses.map(fun (address: Address): [UInt64] {
        return realThoughtsOf(address)?.getIDs() ?? []
    })
}

/// Nil also for a type of the account's own at that path.
access(all) fun realThoughtsOf(_ address: Address): &FindThoughts.Collection? {
    return FindThoughts.getFindThoughtsCapability(address).borrow() as? &FindThoughts.Collection
}
`,
  decode: (value) => decode.array(decode.array(decode.id))(value),
};

/** A thought for each author and id. Nil if the author does not have it, or has only been handed another's collection. */
export const getThoughts: Script<
  { authors: ReadonlyArray<string>; ids: ReadonlyArray<IdInput> },
  (IndexedThought | null)[]
> = {
  name: "publicIndex/getThoughts",
  parameters: [
    ["authors", { array: "Address" }],
    ["ids", { array: "UInt64" }],
  ],
  cadence: `import "FindThoughts"

access(all) struct IndexedMedia {
    access(all) let url: String
    access(all) let mediaType: String

    init(url: String, mediaType: String) {
        self.url = url
        self.mediaType = mediaType
    }
}

access(all) struct IndexedNft {
    access(all) let holder: Address
    access(all) let type: String
    access(all) let id: UInt64

    init(holder: Address, type: Type, id: UInt64) {
        self.holder = holder
        self.type = type.identifier
        self.id = id
    }
}

access(all) struct IndexedThought {
    access(all) let header: String
    access(all) let body: String
    access(all) let tags: [String]
    access(all) let hidden: Bool
    access(all) let created: UFix64
    access(all) let lastUpdated: UFix64?
    access(all) let quoteOf: UInt64?
    access(all) let quotedAuthor: Address?
    access(all) let reactions: {Address: String}
    access(all) let medias: [IndexedMedia]
    access(all) var nft: IndexedNft?

    init(_ thought: &{FindThoughts.ThoughtPublic}) {
        let quote = thought.getQuotedThought()
        self.header = thought.header
        self.body = thought.body
        self.tags = *thought.tags
        self.hidden = thought.getHide()
        self.created = thought.created
        self.lastUpdated = thought.lastUpdated
        self.quoteOf = quote?.id
        self.quotedAuthor = quote?.owner()
        self.reactions = *thought.reacted
        self.medias = []
        self.nft = nil
        for media in thought.medias {
            self.medias.append(IndexedMedia(url: media.file.uri(), mediaType: media.mediaType))
        }
        for pointer in thought.nft {
            self.nft = IndexedNft(holder: pointer.owner(), type: pointer.itemType, id: pointer.id)
        }
    }
}

/// A thought for each author and id. Nil if the author does not have it, or has only been handed another's collection.
access(all) fun main(authors: [Address], ids: [UInt64]): [IndexedThought?] {
    let found: [IndexedThought?] = []
    for at, author in authors {
        let collection = realThoughtsOf(author)
        found.append(nil)
        if let thought = collection?.contains(ids[at]) == true ? collection?.borrowThoughtPublic(ids[at]) : nil {
            found[at] = thought.creator == author ? IndexedThought(thought) : nil
        }
    }
    return found
}

/// Nil also for a type of the account's own at that path.
access(all) fun realThoughtsOf(_ address: Address): &FindThoughts.Collection? {
    return FindThoughts.getFindThoughtsCapability(address).borrow() as? &FindThoughts.Collection
}
`,
  decode: (value) => decode.array(decode.optional(decodeIndexedThought))(value),
};

/** The time that the public .find's contracts see. */
export const getTime: Script<Record<string, never>, Date> = {
  name: "publicIndex/getTime",
  parameters: [],
  cadence: `import "Clock"

/// The time that the public .find's contracts see.
access(all) fun main(): UFix64 {
    return Clock.time()
}
`,
  decode: (value) => decode.time(value),
};
