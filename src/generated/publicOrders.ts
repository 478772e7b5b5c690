// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

export interface Catalogued {
  alias: string;
  type: string;
  storagePath: string;
  publicPath: string;
}

function decodeCatalogued(value: CadenceValue): Catalogued {
  return decode.struct<Catalogued>(value, {
    alias: decode.string,
    type: decode.string,
    storagePath: decode.path,
    publicPath: decode.path,
  });
}

export interface AuctionTerms {
  reservePrice: Amount;
  /** The standing bid or the starting price, with the least step above it. */
  raisedPrice: Amount;
  extensionSeconds: number;
  endsAt: Date | null;
  /** The listing as it is stored. No function gives its duration or its start. */
  stored: decode.Plain;
}

function decodeAuctionTerms(value: CadenceValue): AuctionTerms {
  return decode.struct<AuctionTerms>(value, {
    reservePrice: decode.amount,
    raisedPrice: decode.amount,
    extensionSeconds: decode.number,
    endsAt: decode.optional(decode.time),
    stored: decode.plain,
  });
}

export interface Listing {
  serial: bigint;
  buyer: Address | null;
  assetType: string;
  nftId: bigint | null;
  tokenType: string;
  token: string;
  price: Amount;
  validUntil: Date | null;
  bound: boolean;
  deadReason: string | null;
  auction: AuctionTerms | null;
}

function decodeListing(value: CadenceValue): Listing {
  return decode.struct<Listing>(value, {
    serial: decode.id,
    buyer: decode.optional(decode.address),
    assetType: decode.string,
    nftId: decode.optional(decode.id),
    tokenType: decode.string,
    token: decode.string,
    price: decode.amount,
    validUntil: decode.optional(decode.time),
    bound: decode.bool,
    deadReason: decode.optional(decode.string),
    auction: decode.optional(decodeAuctionTerms),
  });
}

/** Where a listing lies: in `holder`'s account, under an NFT's uuid or a name. */
export interface Place {
  market: string;
  holder: Address;
  subject: string;
  /** The uuid of the listing or the bid, by which a list is paged. */
  rank: bigint;
}

function decodePlace(value: CadenceValue): Place {
  return decode.struct<Place>(value, {
    market: decode.string,
    holder: decode.address,
    subject: decode.string,
    rank: decode.id,
  });
}

export interface UserPlaces {
  address: Address;
  places: Place[];
}

function decodeUserPlaces(value: CadenceValue): UserPlaces {
  return decode.struct<UserPlaces>(value, { address: decode.address, places: decode.array(decodePlace) });
}

export interface RegisteredToken {
  alias: string;
  type: string;
}

function decodeRegisteredToken(value: CadenceValue): RegisteredToken {
  return decode.struct<RegisteredToken>(value, { alias: decode.string, type: decode.string });
}

export interface Share {
  kind: string;
  receiver: Address;
  amount: Amount;
}

function decodeShare(value: CadenceValue): Share {
  return decode.struct<Share>(value, { kind: decode.string, receiver: decode.address, amount: decode.amount });
}

export interface Shares {
  price: Amount;
  token: string;
  payments: Share[];
}

function decodeShares(value: CadenceValue): Shares {
  return decode.struct<Shares>(value, {
    price: decode.amount,
    token: decode.string,
    payments: decode.array(decodeShare),
  });
}

/** For each of these markets, the aliases of the tokens that it takes new listings of a name or an NFT type in. */
export const getAllowedTokens: Script<
  { markets: ReadonlyArray<string>; name: string | null | undefined; nftType: string },
  string[][]
> = {
  name: "publicOrders/getAllowedTokens",
  parameters: [
    ["markets", { array: "String" }],
    ["name", { optional: "String" }],
    ["nftType", "String"],
  ],
  cadence: `import "FIND"
import "FindMarket"
import "FTRegistry"
import "FINDNFTCatalog"
import "Clock"

/// For each of these markets, the aliases of the tokens that it takes new listings of a name or an NFT type in.
access(all) fun main(markets: [String], name: String?, nftType: String): [[String]] {
    let asset = name == nil ? nftTypeOf(nftType) : Type<@FIND.Lease>()
    if let wanted = name {
        if !FIND.validateFindName(wanted) || FIND.lookupAddress(wanted) == nil {
            return []
        }
    }
    let tokens = FTRegistry.getFTInfoAll().values
    let tenant = findTenant()
    return markets.map(fun (market: String): [String] {
        let listing = typeIn(market, "SaleItem")
        let aliases: [String] = []
        for token in tokens {
            let verdict = tenant.allowedAction(
                listingType: listing,
                nftType: asset,
                ftType: token.type,
                action: FindMarket.MarketAction(listing: true, name: "read"),
                seller: nil,
                buyer: nil
            )
            // Dapper's tokens must be back with Dapper when a transaction ends.
            if verdict.allowed && !(market.contains("Escrow") && token.tag.contains("dapper")) {
                aliases.append(aliasOf(token.typeIdentifier))
            }
        }
        return aliases
    })
}

/// A token's alias as findkit spells it, or its type's identifier if it is no longer registered.
access(all) fun aliasOf(_ type: String): String {
    let alias = FTRegistry.getFTInfoByTypeIdentifier(type)?.alias ?? type
    return alias == "Flow" ? "FLOW" : alias
}

access(all) fun nftTypeOf(_ aliasOrType: String): Type {
    return FINDNFTCatalog.getCatalogEntry(collectionIdentifier: aliasOrType)?.nftType
        ?? (aliasOrType.split(separator: ".").length == 4 ? CompositeType(aliasOrType) : nil)
        ?? panic("COLLECTION_UNKNOWN: \\(aliasOrType) is neither in the catalog nor the type of an NFT")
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
  decode: (value) => decode.array(decode.array(decode.string))(value),
};

/** Every alias in Flow's catalog and .find's. This index is only text, while the entries are large and hold types. */
export const getCatalogAliases: Script<Record<string, never>, string[]> = {
  name: "publicOrders/getCatalogAliases",
  parameters: [],
  cadence: `import "FINDNFTCatalog"

/// Every alias in Flow's catalog and .find's. This index is only text, while the entries are large and hold types.
access(all) fun main(): [String] {
    let aliases: [String] = []
    for ofType in FINDNFTCatalog.getCatalogTypeData().values {
        aliases.appendAll(ofType.keys)
    }
    return aliases
}
`,
  decode: (value) => decode.array(decode.string)(value),
};

/** The entry of Flow's catalog or .find's for each alias or NFT type. */
export const getCatalogued: Script<{ collections: ReadonlyArray<string> }, (Catalogued | null)[]> = {
  name: "publicOrders/getCatalogued",
  parameters: [["collections", { array: "String" }]],
  cadence: `import "FINDNFTCatalog"

access(all) struct Catalogued {
    access(all) let alias: String
    access(all) let type: String
    access(all) let storagePath: StoragePath
    access(all) let publicPath: PublicPath

    init(alias: String, type: Type, storagePath: StoragePath, publicPath: PublicPath) {
        self.alias = alias
        self.type = type.identifier
        self.storagePath = storagePath
        self.publicPath = publicPath
    }
}

/// The entry of Flow's catalog or .find's for each alias or NFT type.
access(all) fun main(collections: [String]): [Catalogued?] {
    return collections.map(fun (collection: String): Catalogued? {
        let aliases = FINDNFTCatalog.getCollectionsForType(nftTypeIdentifier: collection)?.keys ?? []
        // Of several, it is the first in the alphabet, as in an index.
        var alias = aliases.length > 0 ? aliases[0] : collection
        for other in aliases {
            alias = other < alias ? other : alias
        }
        if let entry = FINDNFTCatalog.getCatalogEntry(collectionIdentifier: alias) {
            return Catalogued(
                alias: alias,
                type: entry.nftType,
                storagePath: entry.collectionData.storagePath,
                publicPath: entry.collectionData.publicPath
            )
        }
        return nil
    })
}
`,
  decode: (value) => decode.array(decode.optional(decodeCatalogued))(value),
};

/**
 * Nil where nothing is listed. `checkAsset` runs the NFTs' own code and `withdraw` tries to take each, so a broken or
 * a locked one aborts it.
 */
export const getListings: Script<
  {
    markets: ReadonlyArray<string>;
    holders: ReadonlyArray<string>;
    subjects: ReadonlyArray<string>;
    checkAsset: boolean;
    withdraw: boolean;
  },
  (Listing | null)[]
> = {
  name: "publicOrders/getListings",
  parameters: [
    ["markets", { array: "String" }],
    ["holders", { array: "Address" }],
    ["subjects", { array: "String" }],
    ["checkAsset", "Bool"],
    ["withdraw", "Bool"],
  ],
  cadence: `import "NonFungibleToken"
import "Clock"
import "FIND"
import "FindLeaseMarket"
import "FindMarket"
import "FTRegistry"

access(all) struct AuctionTerms {
    access(all) let reservePrice: UFix64
    /// The standing bid or the starting price, with the least step above it.
    access(all) let raisedPrice: UFix64
    access(all) let extensionSeconds: Int
    access(all) let endsAt: UFix64?
    /// The listing as it is stored. No function gives its duration or its start.
    access(all) let stored: AnyStruct

    init(reserve: UFix64, raised: UFix64, extension: UFix64, endsAt: UFix64?, stored: AnyStruct) {
        self.reservePrice = reserve
        self.raisedPrice = raised
        self.extensionSeconds = Int(extension)
        self.endsAt = endsAt
        self.stored = stored
    }
}

access(all) struct Listing {
    access(all) let serial: UInt64
    access(all) let buyer: Address?
    access(all) let assetType: String
    access(all) let nftId: UInt64?
    access(all) let tokenType: String
    access(all) let token: String
    access(all) let price: UFix64
    access(all) let validUntil: UFix64?
    access(all) let bound: Bool
    access(all) let deadReason: String?
    access(all) let auction: AuctionTerms?

    init(
        seller: Address, buyer: Address?, listingType: Type, assetType: Type, nftId: UInt64?, token: Type,
        price: UFix64, until: UFix64?, state: String, auction: AuctionTerms?, fault: String?, serial: UInt64
    ) {
        self.serial = serial
        self.buyer = buyer
        self.assetType = assetType.identifier
        self.nftId = nftId
        self.tokenType = token.identifier
        self.token = aliasOf(token.identifier)
        self.price = price
        self.auction = auction
        self.bound = buyer != nil && (state == "finished_completed" || state == "active_finished")
        // The contracts set no deadline for paying or settling.
        let willBind = buyer != nil && auction != nil && price >= (auction?.reservePrice ?? 0.0)
        self.validUntil = self.bound || willBind ? nil : (auction?.endsAt ?? nil) ?? until
        let verdict = findTenant().allowedAction(
            listingType: listingType,
            nftType: assetType,
            ftType: token,
            action: FindMarket.MarketAction(listing: false, name: "read"),
            seller: seller,
            // A banned bidder can still be outbid.
            buyer: auction == nil || self.bound ? buyer : nil
        )
        let refusal = verdict.allowed ? nil : reasonFor(verdict.message)
        self.deadReason = (self.validUntil ?? UFix64.max) < Clock.time() ? "expired" : refusal ?? fault
    }
}

/// A rule of .find's own refuses with its name, which can be anything.
access(all) fun reasonFor(_ refusal: String): String {
    if refusal.contains("banned by Tenant") {
        return "banned"
    }
    return refusal == "Nothing matches" || refusal.contains("Tenant has") ? "stopped" : "blocked"
}

access(all) fun nftFault(_ item: &{FindMarket.SaleItem}): String? {
    if !item.checkPointer() {
        return "assetGone"
    }
    // Every trade reads these views, so one that aborts here would abort the trade.
    let _ = item.toNFTInfo(true)
    return item.checkSoulBound() ? "assetLocked" : item.validateRoyalties() ? nil : "royaltiesChanged"
}

/// The pointer to a lapsed lease turns valid again when somebody else takes the name.
access(all) fun nameFault(_ item: &{FindLeaseMarket.SaleItem}): String? {
    let name = FIND.status(item.getLeaseName())
    if name.owner != item.getSeller() {
        return "assetGone"
    }
    return name.status == FIND.LeaseStatus.LOCKED ? "assetLocked" : item.checkPointer() ? nil : "assetGone"
}

access(all) fun ofNft(_ item: &{FindMarket.SaleItem}, holder: Address, checkAsset: Bool): Listing {
    let auction = item.getAuction().map(fun (it: FindMarket.AuctionItem): AuctionTerms {
        return AuctionTerms(
            reserve: it.reservePrice, raised: it.currentPrice.saturatingAdd(it.minimumBidIncrement),
            extension: it.extentionOnLateBid, endsAt: it.auctionEndsAt, stored: item
        )
    })
    return Listing(
        seller: holder, buyer: item.getBuyer(), listingType: item.getListingType(), assetType: item.getItemType(),
        nftId: item.getItemID(), token: item.getFtType(), price: item.getBalance(), until: item.getValidUntil(),
        state: item.getSaleType(), auction: auction, fault: checkAsset ? nftFault(item) : nil, serial: item.uuid
    )
}

access(all) fun ofName(_ lease: &{FindLeaseMarket.SaleItem}, holder: Address): Listing {
    let terms = lease.getAuction().map(fun (its: FindLeaseMarket.AuctionItem): AuctionTerms {
        return AuctionTerms(
            reserve: its.reservePrice, raised: its.currentPrice.saturatingAdd(its.minimumBidIncrement),
            extension: its.extentionOnLateBid, endsAt: its.auctionEndsAt, stored: lease
        )
    })
    return Listing(
        seller: holder, buyer: lease.getBuyer(), listingType: lease.getListingType(), assetType: lease.getItemType(),
        nftId: nil, token: lease.getFtType(), price: lease.getBalance(), until: lease.getValidUntil(),
        state: lease.getSaleType(), auction: terms, fault: nameFault(lease), serial: lease.uuid
    )
}

/// Aborts if the NFT cannot be withdrawn. No standard tells of a lock, so only a trial shows one.
access(all) fun tryWithdrawing(_ item: &{FindMarket.SaleItem}) {
    // The trial for another listing may have taken it already.
    if item.checkPointer() {
        let storage = getAuthAccount<auth(BorrowValue) &Account>(item.getSeller()).storage
        let path = item.getNFTCollectionData().storagePath
        if storage.check<@{NonFungibleToken.Collection}>(from: path) {
            let held = storage.borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: path)
            if (held?.borrowNFT(item.getItemID()) ?? nil) != nil {
                destroy held?.withdraw(withdrawID: item.getItemID())
            }
        }
    }
}

/// Nil where nothing is listed. \`checkAsset\` runs the NFTs' own code and \`withdraw\` tries to take each, so a broken or
/// a locked one aborts it.
access(all) fun main(
    markets: [String],
    holders: [Address],
    subjects: [String],
    checkAsset: Bool,
    withdraw: Bool
): [Listing?] {
    let listings: [Listing?] = []
    let promised: [&{FindMarket.SaleItem}] = []
    for at, market in markets {
        var listing: Listing? = nil
        if market.contains("Lease") {
            if let lease = nameOrderIn(nameOrdersOf(holders[at], market), subjects[at]) {
                listing = ofName(lease, holder: holders[at])
            }
        } else if let item = nftOrderIn(nftOrdersOf(holders[at], market), UInt64.fromString(subjects[at]) ?? 0) {
            let found = ofNft(item, holder: holders[at], checkAsset: checkAsset)
            if withdraw && found.deadReason == nil && (found.bound || !market.contains("Offer")) {
                promised.append(item)
            }
            listing = found
        }
        listings.append(listing)
    }
    for item in promised {
        tryWithdrawing(item)
    }
    return listings
}

/// A token's alias as findkit spells it, or its type's identifier if it is no longer registered.
access(all) fun aliasOf(_ type: String): String {
    let alias = FTRegistry.getFTInfoByTypeIdentifier(type)?.alias ?? type
    return alias == "Flow" ? "FLOW" : alias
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
  decode: (value) => decode.array(decode.optional(decodeListing))(value),
};

/** The listings of a name in its last holder's account, and the offers for it. */
export const getPlacesOfName: Script<{ name: string }, Place[]> = {
  name: "publicOrders/getPlacesOfName",
  parameters: [["name", "String"]],
  cadence: `import "FIND"
import "FindLeaseMarket"
import "FindMarket"
import "Clock"

/// The listings of a name in its last holder's account, and the offers for it.
access(all) fun main(name: String): [Place] {
    let places: [Place] = []
    if let holder = FIND.validateFindName(name) ? FIND.status(name).owner : nil {
        for type in FindLeaseMarket.getSaleItemCollectionTypes() {
            if let item = nameOrderIn(nameOrdersOf(holder, type.contractName ?? ""), name) {
                places.append(Place(type, holder: holder, subject: name, rank: item.uuid))
            }
        }
    }
    return places
}

/// Where a listing lies: in \`holder\`'s account, under an NFT's uuid or a name.
access(all) struct Place {
    access(all) let market: String
    access(all) let holder: Address
    access(all) let subject: String
    /// The uuid of the listing or the bid, by which a list is paged.
    access(all) let rank: UInt64

    init(_ collectionType: Type, holder: Address, subject: String, rank: UInt64) {
        self.market = collectionType.contractName ?? ""
        self.holder = holder
        self.subject = subject
        self.rank = rank
    }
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
  decode: (value) => decode.array(decodePlace)(value),
};

/** The listings of an NFT in its holder's account, and the offers for it. Runs no NFT's code. */
export const getPlacesOfNft: Script<{ holder: string; nftType: string; nftId: IdInput }, Place[]> = {
  name: "publicOrders/getPlacesOfNft",
  parameters: [
    ["holder", "String"],
    ["nftType", "String"],
    ["nftId", "UInt64"],
  ],
  cadence: `import "FindMarket"
import "FINDNFTCatalog"
import "FIND"
import "Clock"

/// The listings of an NFT in its holder's account, and the offers for it. Runs no NFT's code.
access(all) fun main(holder: String, nftType: String, nftId: UInt64): [Place] {
    let address = resolveUser(holder)
    let wanted = nftTypeOf(nftType)
    let places: [Place] = []
    for type in FindMarket.getSaleItemCollectionTypes() {
        if let sales = nftOrdersOf(address, type.contractName ?? "") {
            for uuid in sales.getIds() {
                let item = sales.borrowSaleItem(uuid)
                if item?.getItemID() == nftId && item?.getItemType() == wanted {
                    places.append(Place(type, holder: address, subject: "\\(uuid)", rank: item?.uuid ?? 0))
                }
            }
        }
    }
    return places
}

access(all) fun nftTypeOf(_ aliasOrType: String): Type {
    return FINDNFTCatalog.getCatalogEntry(collectionIdentifier: aliasOrType)?.nftType
        ?? (aliasOrType.split(separator: ".").length == 4 ? CompositeType(aliasOrType) : nil)
        ?? panic("COLLECTION_UNKNOWN: \\(aliasOrType) is neither in the catalog nor the type of an NFT")
}

/// Where a listing lies: in \`holder\`'s account, under an NFT's uuid or a name.
access(all) struct Place {
    access(all) let market: String
    access(all) let holder: Address
    access(all) let subject: String
    /// The uuid of the listing or the bid, by which a list is paged.
    access(all) let rank: UInt64

    init(_ collectionType: Type, holder: Address, subject: String, rank: UInt64) {
        self.market = collectionType.contractName ?? ""
        self.holder = holder
        self.subject = subject
        self.rank = rank
    }
}

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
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

/// The account of a name or an address in its normal form. "0x1234abcd" can be either there, and is an address only
/// while it is free as a name.
access(all) fun addressOf(_ user: String): Address? {
    if let short = FIND.validateFindName(user) ? Address.fromString(user) : nil {
        if FIND.status(user).status == FIND.LeaseStatus.FREE {
            return short
        }
    }
    return FIND.resolve(user)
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
  decode: (value) => decode.array(decodePlace)(value),
};

/** The listings in a user's account in some markets, and those that they have bid on in others. Runs no NFT's code. */
export const getPlacesOfUser: Script<
  { user: string; listedIn: ReadonlyArray<string>; bidIn: ReadonlyArray<string> },
  UserPlaces
> = {
  name: "publicOrders/getPlacesOfUser",
  parameters: [
    ["user", "String"],
    ["listedIn", { array: "String" }],
    ["bidIn", { array: "String" }],
  ],
  cadence: `import "FindLeaseMarket"
import "FindMarket"
import "FIND"
import "Clock"

access(all) struct UserPlaces {
    access(all) let address: Address
    access(all) let places: [Place]

    init(address: Address, places: [Place]) {
        self.address = address
        self.places = places
    }
}

access(all) fun isAmong(_ type: Type, _ markets: [String]): Bool {
    return markets.contains(type.contractName ?? "")
}

access(all) fun listed(_ user: Address, _ markets: [String]): [Place] {
    let places: [Place] = []
    for type in FindMarket.getSaleItemCollectionTypes() {
        if let sales = isAmong(type, markets) ? nftOrdersOf(user, type.contractName ?? "") : nil {
            for id in sales.getIds() {
                places.append(Place(type, holder: user, subject: "\\(id)", rank: sales.borrowSaleItem(id)?.uuid ?? 0))
            }
        }
    }
    for type in FindLeaseMarket.getSaleItemCollectionTypes() {
        if let sales = isAmong(type, markets) ? nameOrdersOf(user, type.contractName ?? "") : nil {
            for name in sales.getNameSales() {
                places.append(Place(type, holder: user, subject: name, rank: sales.borrowSaleItem(name).uuid))
            }
        }
    }
    return places
}

access(all) fun bidOn(_ user: Address, _ markets: [String]): [Place] {
    let places: [Place] = []
    let published = getAccount(user).capabilities
    for type in FindMarket.getMarketBidCollectionTypes() {
        let path = FindMarket.getPublicPath(type, name: "find")
        if let bids = published.borrow<&{FindMarket.MarketBidCollectionPublic}>(path) {
            // Anyone can publish a look-alike there.
            let ids: [UInt64] = isAmong(type, markets) && bids.getType() == type ? bids.getIds() : []
            for id in ids {
                let bid = bids.borrowBidItem(id)
                places.append(Place(type, holder: bid.getSellerAddress(), subject: "\\(id)", rank: bid.uuid))
            }
        }
    }
    for type in FindLeaseMarket.getMarketBidCollectionTypes() {
        let path = FindMarket.getPublicPath(type, name: "find")
        if let bids = published.borrow<&{FindLeaseMarket.MarketBidCollectionPublic}>(path) {
            let names: [String] = isAmong(type, markets) && bids.getType() == type ? bids.getNameBids() : []
            for name in names {
                let bid = bids.borrowBidItem(name)
                places.append(Place(type, holder: bid.getSellerAddress(), subject: name, rank: bid.uuid))
            }
        }
    }
    return places
}

/// The listings in a user's account in some markets, and those that they have bid on in others. Runs no NFT's code.
access(all) fun main(user: String, listedIn: [String], bidIn: [String]): UserPlaces {
    let address = resolveUser(user)
    return UserPlaces(address: address, places: listed(address, listedIn).concat(bidOn(address, bidIn)))
}

/// Where a listing lies: in \`holder\`'s account, under an NFT's uuid or a name.
access(all) struct Place {
    access(all) let market: String
    access(all) let holder: Address
    access(all) let subject: String
    /// The uuid of the listing or the bid, by which a list is paged.
    access(all) let rank: UInt64

    init(_ collectionType: Type, holder: Address, subject: String, rank: UInt64) {
        self.market = collectionType.contractName ?? ""
        self.holder = holder
        self.subject = subject
        self.rank = rank
    }
}

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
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

/// The account of a name or an address in its normal form. "0x1234abcd" can be either there, and is an address only
/// while it is free as a name.
access(all) fun addressOf(_ user: String): Address? {
    if let short = FIND.validateFindName(user) ? Address.fromString(user) : nil {
        if FIND.status(user).status == FIND.LeaseStatus.FREE {
            return short
        }
    }
    return FIND.resolve(user)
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
  decode: (value) => decodeUserPlaces(value),
};

/** Every token that the public .find has registered. */
export const getRegisteredTokens: Script<Record<string, never>, RegisteredToken[]> = {
  name: "publicOrders/getRegisteredTokens",
  parameters: [],
  cadence: `import "FTRegistry"

access(all) struct RegisteredToken {
    access(all) let alias: String
    access(all) let type: String

    init(_ type: String) {
        self.alias = aliasOf(type)
        self.type = type
    }
}

/// Every token that the public .find has registered.
access(all) fun main(): [RegisteredToken] {
    return FTRegistry.getFTInfoAll().keys.map(fun (type: String): RegisteredToken {
        return RegisteredToken(type)
    })
}

/// A token's alias as findkit spells it, or its type's identifier if it is no longer registered.
access(all) fun aliasOf(_ type: String): String {
    let alias = FTRegistry.getFTInfoByTypeIdentifier(type)?.alias ?? type
    return alias == "Flow" ? "FLOW" : alias
}
`,
  decode: (value) => decode.array(decodeRegisteredToken)(value),
};

/** Who would get what if a listing completed now. Nil if there is none. */
export const getShares: Script<{ market: string; holder: string; subject: string }, Shares | null> = {
  name: "publicOrders/getShares",
  parameters: [
    ["market", "String"],
    ["holder", "Address"],
    ["subject", "String"],
  ],
  cadence: `import "FungibleToken"
import "MetadataViews"
import "FindMarket"
import "FindMarketAuctionEscrow"
import "FindMarketAuctionSoft"
import "FindMarketDirectOfferEscrow"
import "FindMarketDirectOfferSoft"
import "FindMarketSale"
import "FTRegistry"
import "Profile"
import "FIND"
import "FindLeaseMarket"
import "Clock"

access(all) struct Share {
    access(all) let kind: String
    access(all) let receiver: Address
    access(all) let amount: UFix64

    init(_ kind: String, _ receiver: Address, _ amount: UFix64) {
        self.kind = kind
        self.receiver = receiver
        self.amount = amount
    }
}

access(all) struct Shares {
    access(all) let price: UFix64
    access(all) let token: String
    access(all) let payments: [Share]

    /// Adds the cuts to the royalties, and leaves the rest to the seller.
    init(_ price: UFix64, token: Type, listing: Type, asset: Type, royalties: [Share], seller: Address) {
        let payments = royalties
        let cuts = findTenant().getCuts(name: "", listingType: listing, nftType: asset, ftType: token)
        for category in cuts {
            for cut in cuts[category]?.cuts ?? [] {
                if let amount = cut.getAmountPayable(price) {
                    payments.append(Share(category == "tenant" ? "tenant" : "platform", cut.getAddress(), amount))
                }
            }
        }
        var rest = price
        for payment in payments {
            assert(payment.amount <= rest, message: "CUTS_TOO_HIGH: royalties and cuts come to more than \\(price)")
            rest = rest - payment.amount
        }
        self.price = price
        self.token = aliasOf(token.identifier)
        self.payments = payments.concat([Share("seller", seller, rest)])
    }
}

/// The markets' common interface lacks this function.
access(all) fun royaltiesOf(_ item: &{FindMarket.SaleItem}): [MetadataViews.Royalty] {
    let stated = (item as? &FindMarketSale.SaleItem)?.getRoyalty()
        ?? (item as? &FindMarketAuctionEscrow.SaleItem)?.getRoyalty()
        ?? (item as? &FindMarketAuctionSoft.SaleItem)?.getRoyalty()
        ?? (item as? &FindMarketDirectOfferEscrow.SaleItem)?.getRoyalty()
        ?? (item as? &FindMarketDirectOfferSoft.SaleItem)?.getRoyalty()
    return stated?.getRoyalties() ?? []
}

/// A royalty that its receiver cannot take in this token goes to an account of .find's.
access(all) fun payeeOf(_ royalty: MetadataViews.Royalty, _ token: Type): Address {
    let published = getAccount(royalty.receiver.address).capabilities
    let usual = FTRegistry.getFTInfoByTypeIdentifier(token.identifier)?.receiverPath ?? /public/none
    let named = royalty.receiver.borrow()
    let takesIt = published.borrow<&{FungibleToken.Receiver}>(usual) != nil
        || (named?.getType() == Type<@Profile.User>()
            ? published.borrow<&{Profile.Public}>(Profile.publicPath)?.hasWallet(token.identifier) == true
            : named?.isSupportedVaultType(type: token) == true)
    return takesIt ? royalty.receiver.address : FindMarket.residualAddress
}

/// Who would get what if a listing completed now. Nil if there is none.
access(all) fun main(market: String, holder: Address, subject: String): Shares? {
    if market.contains("Lease") {
        if let lease = nameOrderIn(nameOrdersOf(holder, market), subject) {
            return Shares(
                lease.getBalance(), token: lease.getFtType(), listing: lease.getListingType(),
                asset: lease.getItemType(), royalties: [], seller: holder
            )
        }
    } else if let item = nftOrderIn(nftOrdersOf(holder, market), UInt64.fromString(subject) ?? 0) {
        assert(item.checkPointer(), message: "ORDER_DEAD: the NFT has left \\(holder), so its royalties are unknown")
        let price = item.getBalance()
        let token = item.getFtType()
        let royalties = royaltiesOf(item).map(fun (royalty: MetadataViews.Royalty): Share {
            return Share("royalty", payeeOf(royalty, token), price * royalty.cut)
        })
        return Shares(
            price, token: token, listing: item.getListingType(), asset: item.getItemType(), royalties: royalties,
            seller: holder
        )
    }
    return nil
}

/// A token's alias as findkit spells it, or its type's identifier if it is no longer registered.
access(all) fun aliasOf(_ type: String): String {
    let alias = FTRegistry.getFTInfoByTypeIdentifier(type)?.alias ?? type
    return alias == "Flow" ? "FLOW" : alias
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
  decode: (value) => decode.optional(decodeShares)(value),
};

/** What a user holds of a registered token. Zero without a vault, as for a Dapper user's DUC. */
export const getTokenBalance: Script<{ user: string; token: string }, Amount> = {
  name: "publicOrders/getTokenBalance",
  parameters: [
    ["user", "String"],
    ["token", "String"],
  ],
  cadence: `import "FungibleToken"
import "FTRegistry"
import "FIND"

/// What a user holds of a registered token. Zero without a vault, as for a Dapper user's DUC.
access(all) fun main(user: String, token: String): UFix64 {
    let info = tradedToken(token)
    let storage = getAuthAccount<auth(BorrowValue) &Account>(resolveUser(user)).storage
    let vault = storage.type(at: info.vaultPath) == info.type
        ? storage.borrow<&{FungibleToken.Balance}>(from: info.vaultPath)
        : nil
    return vault?.balance ?? 0.0
}

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
}

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \\(token)")
}

/// The account of a name or an address in its normal form. "0x1234abcd" can be either there, and is an address only
/// while it is free as a name.
access(all) fun addressOf(_ user: String): Address? {
    if let short = FIND.validateFindName(user) ? Address.fromString(user) : nil {
        if FIND.status(user).status == FIND.LeaseStatus.FREE {
            return short
        }
    }
    return FIND.resolve(user)
}
`,
  decode: (value) => decode.amount(value),
};

/** A tenant bans from its market whoever it bans from its profile. */
export const isBannedByTenant: Script<{ user: string }, boolean> = {
  name: "publicOrders/isBannedByTenant",
  parameters: [["user", "String"]],
  cadence: `import "FindMarket"
import "Profile"
import "FIND"

/// A tenant bans from its market whoever it bans from its profile.
access(all) fun main(user: String): Bool {
    let address = resolveUser(user)
    let tenant = getAccount(FindMarket.getFindTenantAddress())
    return tenant.capabilities.borrow<&{Profile.Public}>(Profile.publicPath)?.isBanned(address) ?? false
}

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
}

/// The account of a name or an address in its normal form. "0x1234abcd" can be either there, and is an address only
/// while it is free as a name.
access(all) fun addressOf(_ user: String): Address? {
    if let short = FIND.validateFindName(user) ? Address.fromString(user) : nil {
        if FIND.status(user).status == FIND.LeaseStatus.FREE {
            return short
        }
    }
    return FIND.resolve(user)
}
`,
  decode: (value) => decode.bool(value),
};
