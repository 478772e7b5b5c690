// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

/** What Dapper shows before its user pays. */
export interface PurchaseData {
  id: bigint;
  name: string;
  amount: Amount;
  description: string;
  imageURL: string;
}

function decodePurchaseData(value: CadenceValue): PurchaseData {
  return decode.struct<PurchaseData>(value, {
    id: decode.id,
    name: decode.string,
    amount: decode.amount,
    description: decode.string,
    imageURL: decode.string,
  });
}

/** What Dapper shows for `publicDapper/buyAddon`. */
export const buyAddonMetadata: Script<
  { merchant: string; name: string; addon: string; maxAmount: Amount },
  PurchaseData
> = {
  name: "publicDapper/buyAddonMetadata",
  parameters: [
    ["merchant", "Address"],
    ["name", "String"],
    ["addon", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FIND"
import "MetadataViews"

/// What Dapper shows for \`publicDapper/buyAddon\`.
access(all) fun main(merchant: Address, name: String, addon: String, maxAmount: UFix64): PurchaseData {
    let price = dollarsForAddon(addon)
    checkAgreed(price, maxAmount: maxAmount)
    return describeName(name, amount: price, description: "Adds \\(addon) to this name.")
}

/// The contract tells only an add-on's price in FLOW, rounded down, so this finds the nearest cent.
access(all) fun dollarsForAddon(_ addon: String): UFix64 {
    let cents = FIND.calculateAddonCostInFlow(addon) * FIND.getLatestPrice() * 100.0
    return UFix64(UInt64(cents + 0.5)) / 100.0
}

/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \\(price), above the maxAmount of \\(maxAmount)")
    }
}

/// A name has no number and no picture on the public .find, so its \`id\` is 0 and its picture is its own letters.
access(all) fun describeName(_ name: String, amount: UFix64, description: String): PurchaseData {
    let opening = "%3Csvg%20xmlns='http://www.w3.org/2000/svg'%20viewBox='-140%20-140%20280%20280'%3E"
    let text = "%3Ctext%20font-family='monospace'%20font-size='20'%20text-anchor='middle'%3E\\(name).find%3C/text%3E"
    let picture = MetadataViews.HTTPFile(url: "data:image/svg+xml,\\(opening)\\(text)%3C/svg%3E")
    let display = MetadataViews.Display(name: "\\(name).find", description: description, thumbnail: picture)
    return PurchaseData(id: 0, amount: amount, display: display, description: nil)
}

access(all) fun termOf(_ years: UInt8): String {
    return years == 1 ? "a year" : "\\(years) years"
}

/// What Dapper shows before its user pays.
access(all) struct PurchaseData {
    access(all) let id: UInt64
    access(all) let name: String
    access(all) let amount: UFix64
    access(all) let description: String
    access(all) let imageURL: String

    init(id: UInt64, amount: UFix64, display: MetadataViews.Display, description: String?) {
        self.id = id
        self.name = display.name
        self.amount = amount
        self.description = description ?? display.description
        self.imageURL = display.thumbnail.uri()
    }
}
`,
  decode: (value) => decodePurchaseData(value),
};

/** What Dapper shows for `publicDapper/buyBasket`: the first sale that is still open, and the price of them all. */
export const buyBasketMetadata: Script<
  {
    merchant: string;
    holders: ReadonlyArray<string>;
    uuids: ReadonlyArray<IdInput>;
    names: ReadonlyArray<string>;
    marks: ReadonlyArray<string>;
    token: string;
    maxAmount: Amount;
  },
  PurchaseData
> = {
  name: "publicDapper/buyBasketMetadata",
  parameters: [
    ["merchant", "Address"],
    ["holders", { array: "Address" }],
    ["uuids", { array: "UInt64" }],
    ["names", { array: "String" }],
    ["marks", { array: "String" }],
    ["token", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "MetadataViews"
import "FIND"
import "FindLeaseMarket"
import "FindMarket"
import "Clock"

/// What Dapper shows for \`publicDapper/buyBasket\`: the first sale that is still open, and the price of them all.
access(all) fun main(
    merchant: Address,
    holders: [Address],
    uuids: [UInt64],
    names: [String],
    marks: [String],
    token: String,
    maxAmount: UFix64
): PurchaseData {
    let counted: {String: Bool} = {}
    let titles: [String] = []
    var first: PurchaseData? = nil
    var price = 0.0
    for at, holder in holders {
        if let sale = describeSale(holder: holder, uuid: uuids[at], name: names[at], mark: marks[at]) {
            if counted.insert(key: "\\(uuids[at]) \\(names[at])", true) == nil {
                first = first ?? sale
                titles.append(sale.name)
                price = price + sale.amount
            }
        }
    }
    checkAgreed(price, maxAmount: maxAmount)
    let shown = first ?? notOpen()
    let display = MetadataViews.Display(
        name: shown.name,
        description: String.join(titles, separator: ", "),
        thumbnail: MetadataViews.HTTPFile(url: shown.imageURL)
    )
    return PurchaseData(id: shown.id, amount: price, display: display, description: nil)
}

/// Nil for one that the purchase passes over.
access(all) fun describeSale(holder: Address, uuid: UInt64, name: String, mark: String): PurchaseData? {
    if let sale = findNftOrder("FindMarketSale", holder: holder, uuid: uuid, offerer: nil, mark: mark) {
        if whyNftOrderIsDead(sale) == nil {
            let display = sale.getDisplay()
            return PurchaseData(id: sale.getItemID(), amount: sale.getBalance(), display: display, description: nil)
        }
    }
    if let sale = findNameOrder("FindLeaseMarketSale", holder: holder, name: name, offerer: nil, mark: mark) {
        return whyNameOrderIsDead(sale) == nil ? describeName(name, amount: sale.getBalance(), description: "") : nil
    }
    return nil
}

/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \\(price), above the maxAmount of \\(maxAmount)")
    }
}

/// A name has no number and no picture on the public .find, so its \`id\` is 0 and its picture is its own letters.
access(all) fun describeName(_ name: String, amount: UFix64, description: String): PurchaseData {
    let opening = "%3Csvg%20xmlns='http://www.w3.org/2000/svg'%20viewBox='-140%20-140%20280%20280'%3E"
    let text = "%3Ctext%20font-family='monospace'%20font-size='20'%20text-anchor='middle'%3E\\(name).find%3C/text%3E"
    let picture = MetadataViews.HTTPFile(url: "data:image/svg+xml,\\(opening)\\(text)%3C/svg%3E")
    let display = MetadataViews.Display(name: "\\(name).find", description: description, thumbnail: picture)
    return PurchaseData(id: 0, amount: amount, display: display, description: nil)
}

access(all) fun termOf(_ years: UInt8): String {
    return years == 1 ? "a year" : "\\(years) years"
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

/// What Dapper shows before its user pays.
access(all) struct PurchaseData {
    access(all) let id: UInt64
    access(all) let name: String
    access(all) let amount: UFix64
    access(all) let description: String
    access(all) let imageURL: String

    init(id: UInt64, amount: UFix64, display: MetadataViews.Display, description: String?) {
        self.id = id
        self.name = display.name
        self.amount = amount
        self.description = description ?? display.description
        self.imageURL = display.thumbnail.uri()
    }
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
  decode: (value) => decodePurchaseData(value),
};

/** What Dapper shows for `publicDapper/buyName`. */
export const buyNameMetadata: Script<
  { holder: string; market: string; name: string; offerer: string | null | undefined; mark: string; maxAmount: Amount },
  PurchaseData
> = {
  name: "publicDapper/buyNameMetadata",
  parameters: [
    ["holder", "Address"],
    ["market", "String"],
    ["name", "String"],
    ["offerer", { optional: "Address" }],
    ["mark", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "MetadataViews"
import "FIND"
import "FindLeaseMarket"
import "FindMarket"
import "Clock"

/// What Dapper shows for \`publicDapper/buyName\`.
access(all) fun main(
    holder: Address,
    market: String,
    name: String,
    offerer: Address?,
    mark: String,
    maxAmount: UFix64
): PurchaseData {
    let order = findNameOrder(market, holder: holder, name: name, offerer: offerer, mark: mark) ?? notOpen()
    assertAlive(whyNameOrderIsDead(order))
    let price = order.getBalance()
    checkAgreed(price, maxAmount: maxAmount)
    return describeName(name, amount: price, description: "Buys this name from \\(holder).")
}

/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \\(price), above the maxAmount of \\(maxAmount)")
    }
}

/// A name has no number and no picture on the public .find, so its \`id\` is 0 and its picture is its own letters.
access(all) fun describeName(_ name: String, amount: UFix64, description: String): PurchaseData {
    let opening = "%3Csvg%20xmlns='http://www.w3.org/2000/svg'%20viewBox='-140%20-140%20280%20280'%3E"
    let text = "%3Ctext%20font-family='monospace'%20font-size='20'%20text-anchor='middle'%3E\\(name).find%3C/text%3E"
    let picture = MetadataViews.HTTPFile(url: "data:image/svg+xml,\\(opening)\\(text)%3C/svg%3E")
    let display = MetadataViews.Display(name: "\\(name).find", description: description, thumbnail: picture)
    return PurchaseData(id: 0, amount: amount, display: display, description: nil)
}

access(all) fun termOf(_ years: UInt8): String {
    return years == 1 ? "a year" : "\\(years) years"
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

/// What Dapper shows before its user pays.
access(all) struct PurchaseData {
    access(all) let id: UInt64
    access(all) let name: String
    access(all) let amount: UFix64
    access(all) let description: String
    access(all) let imageURL: String

    init(id: UInt64, amount: UFix64, display: MetadataViews.Display, description: String?) {
        self.id = id
        self.name = display.name
        self.amount = amount
        self.description = description ?? display.description
        self.imageURL = display.thumbnail.uri()
    }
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
  decode: (value) => decodePurchaseData(value),
};

/** What Dapper shows for `publicDapper/buyNft`. */
export const buyNftMetadata: Script<
  {
    holder: string;
    market: string;
    uuid: IdInput;
    offerer: string | null | undefined;
    mark: string;
    maxAmount: Amount;
  },
  PurchaseData
> = {
  name: "publicDapper/buyNftMetadata",
  parameters: [
    ["holder", "Address"],
    ["market", "String"],
    ["uuid", "UInt64"],
    ["offerer", { optional: "Address" }],
    ["mark", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FindMarket"
import "MetadataViews"
import "Clock"

/// What Dapper shows for \`publicDapper/buyNft\`.
access(all) fun main(
    holder: Address,
    market: String,
    uuid: UInt64,
    offerer: Address?,
    mark: String,
    maxAmount: UFix64
): PurchaseData {
    let order = findNftOrder(market, holder: holder, uuid: uuid, offerer: offerer, mark: mark) ?? notOpen()
    assertAlive(whyNftOrderIsDead(order))
    let price = order.getBalance()
    checkAgreed(price, maxAmount: maxAmount)
    return PurchaseData(id: order.getItemID(), amount: price, display: order.getDisplay(), description: nil)
}

/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \\(price), above the maxAmount of \\(maxAmount)")
    }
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

/// What Dapper shows before its user pays.
access(all) struct PurchaseData {
    access(all) let id: UInt64
    access(all) let name: String
    access(all) let amount: UFix64
    access(all) let description: String
    access(all) let imageURL: String

    init(id: UInt64, amount: UFix64, display: MetadataViews.Display, description: String?) {
        self.id = id
        self.name = display.name
        self.amount = amount
        self.description = description ?? display.description
        self.imageURL = display.thumbnail.uri()
    }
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
  decode: (value) => decodePurchaseData(value),
};

/** What Dapper shows for `publicDapper/register`. */
export const registerMetadata: Script<
  { merchant: string; name: string; owner: string | null | undefined; years: number; maxAmount: Amount },
  PurchaseData
> = {
  name: "publicDapper/registerMetadata",
  parameters: [
    ["merchant", "Address"],
    ["name", "String"],
    ["owner", { optional: "String" }],
    ["years", "UInt8"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FIND"
import "MetadataViews"

/// What Dapper shows for \`publicDapper/register\`.
access(all) fun main(merchant: Address, name: String, owner: String?, years: UInt8, maxAmount: UFix64): PurchaseData {
    let price = priceOfYears(years, yearly: FIND.calculateCost(name))
    checkAgreed(price, maxAmount: maxAmount)
    var whose = ""
    if let other = owner {
        whose = ", and gives it to \\(other)"
    }
    return describeName(name, amount: price, description: "Registers this name for \\(termOf(years))\\(whose).")
}

/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \\(price), above the maxAmount of \\(maxAmount)")
    }
}

/// What some years of a name cost. The contract sells one year a call, and only for its exact price.
access(all) fun priceOfYears(_ years: UInt8, yearly: UFix64): UFix64 {
    assert(years >= 1 && years <= 10, message: "YEARS_INVALID: a lease is bought for 1 to 10 years at a time")
    return yearly * UFix64(years)
}

/// A name has no number and no picture on the public .find, so its \`id\` is 0 and its picture is its own letters.
access(all) fun describeName(_ name: String, amount: UFix64, description: String): PurchaseData {
    let opening = "%3Csvg%20xmlns='http://www.w3.org/2000/svg'%20viewBox='-140%20-140%20280%20280'%3E"
    let text = "%3Ctext%20font-family='monospace'%20font-size='20'%20text-anchor='middle'%3E\\(name).find%3C/text%3E"
    let picture = MetadataViews.HTTPFile(url: "data:image/svg+xml,\\(opening)\\(text)%3C/svg%3E")
    let display = MetadataViews.Display(name: "\\(name).find", description: description, thumbnail: picture)
    return PurchaseData(id: 0, amount: amount, display: display, description: nil)
}

access(all) fun termOf(_ years: UInt8): String {
    return years == 1 ? "a year" : "\\(years) years"
}

/// What Dapper shows before its user pays.
access(all) struct PurchaseData {
    access(all) let id: UInt64
    access(all) let name: String
    access(all) let amount: UFix64
    access(all) let description: String
    access(all) let imageURL: String

    init(id: UInt64, amount: UFix64, display: MetadataViews.Display, description: String?) {
        self.id = id
        self.name = display.name
        self.amount = amount
        self.description = description ?? display.description
        self.imageURL = display.thumbnail.uri()
    }
}
`,
  decode: (value) => decodePurchaseData(value),
};

/** What Dapper shows for `publicDapper/renew`. */
export const renewMetadata: Script<{ merchant: string; name: string; years: number; maxAmount: Amount }, PurchaseData> =
  {
    name: "publicDapper/renewMetadata",
    parameters: [
      ["merchant", "Address"],
      ["name", "String"],
      ["years", "UInt8"],
      ["maxAmount", "UFix64"],
    ],
    cadence: `import "FIND"
import "MetadataViews"

/// What Dapper shows for \`publicDapper/renew\`.
access(all) fun main(merchant: Address, name: String, years: UInt8, maxAmount: UFix64): PurchaseData {
    let price = priceOfYears(years, yearly: FIND.calculateCost(name))
    checkAgreed(price, maxAmount: maxAmount)
    return describeName(name, amount: price, description: "Renews this name for \\(termOf(years)).")
}

/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \\(price), above the maxAmount of \\(maxAmount)")
    }
}

/// What some years of a name cost. The contract sells one year a call, and only for its exact price.
access(all) fun priceOfYears(_ years: UInt8, yearly: UFix64): UFix64 {
    assert(years >= 1 && years <= 10, message: "YEARS_INVALID: a lease is bought for 1 to 10 years at a time")
    return yearly * UFix64(years)
}

/// A name has no number and no picture on the public .find, so its \`id\` is 0 and its picture is its own letters.
access(all) fun describeName(_ name: String, amount: UFix64, description: String): PurchaseData {
    let opening = "%3Csvg%20xmlns='http://www.w3.org/2000/svg'%20viewBox='-140%20-140%20280%20280'%3E"
    let text = "%3Ctext%20font-family='monospace'%20font-size='20'%20text-anchor='middle'%3E\\(name).find%3C/text%3E"
    let picture = MetadataViews.HTTPFile(url: "data:image/svg+xml,\\(opening)\\(text)%3C/svg%3E")
    let display = MetadataViews.Display(name: "\\(name).find", description: description, thumbnail: picture)
    return PurchaseData(id: 0, amount: amount, display: display, description: nil)
}

access(all) fun termOf(_ years: UInt8): String {
    return years == 1 ? "a year" : "\\(years) years"
}

/// What Dapper shows before its user pays.
access(all) struct PurchaseData {
    access(all) let id: UInt64
    access(all) let name: String
    access(all) let amount: UFix64
    access(all) let description: String
    access(all) let imageURL: String

    init(id: UInt64, amount: UFix64, display: MetadataViews.Display, description: String?) {
        self.id = id
        self.name = display.name
        self.amount = amount
        self.description = description ?? display.description
        self.imageURL = display.thumbnail.uri()
    }
}
`,
    decode: (value) => decodePurchaseData(value),
  };

/** Pays DUC for an add-on to one of the signer's names on the public .find. */
export const buyAddon: Transaction<{ merchant: string; name: string; addon: string; maxAmount: Amount }> = {
  name: "publicDapper/buyAddon",
  parameters: [
    ["merchant", "Address"],
    ["name", "String"],
    ["addon", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FIND"
import "DapperUtilityCoin"
import "FlowToken"
import "Profile"
import "FlowUtilityToken"

/// Pays DUC for an add-on to one of the signer's names on the public .find.
transaction(merchant: Address, name: String, addon: String, maxAmount: UFix64) {
    let vault: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        self.vault = dollarsOf(dapper)
        self.balanceBefore = self.vault.balance
        let leases = setUpLeases(signer)
        checkAddonIsNew(addon, to: heldLeaseOf(name, leases))
        let price = dollarsForAddon(addon)
        checkAgreed(price, maxAmount: maxAmount)
        let payment <- takeDollars(price, from: self.vault)
        leases.buyAddonDapper(merchAccount: merchant, name: name, addon: addon, vault: <-payment)
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}

/// The signer's lease collection on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpLeases(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FIND.LeaseOwner) &FIND.LeaseCollection {
    // \`FIND.reverseLookup\`, which most writes call, aborts on an account with leases and no profile.
    let _ = setUpProfile(signer)
    mendLeases(signer)
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
}

/// The contract tells only an add-on's price in FLOW, rounded down, so this finds the nearest cent.
access(all) fun dollarsForAddon(_ addon: String): UFix64 {
    let cents = FIND.calculateAddonCostInFlow(addon) * FIND.getLatestPrice() * 100.0
    return UFix64(UInt64(cents + 0.5)) / 100.0
}

/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \\(price), above the maxAmount of \\(maxAmount)")
    }
}

access(all) fun dollarsOf(_ dapper: auth(BorrowValue) &Account): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    return dapperVaultOf(dapper, Type<@DapperUtilityCoin.Vault>())
}

access(all) fun takeDollars(
    _ amount: UFix64,
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
): @DapperUtilityCoin.Vault {
    return <-(from.withdraw(amount: amount) as! @DapperUtilityCoin.Vault)
}

access(all) fun extend(
    _ lease: auth(FIND.LeaseOwner) &FIND.Lease,
    years: UInt8,
    merchant: Address,
    yearly: UFix64,
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
) {
    var left = years
    while left > 0 {
        lease.extendLeaseDapper(merchAccount: merchant, vault: <-takeDollars(yearly, from: from))
        left = left - 1
    }
}

/// Aborts unless a name can be registered.
access(all) fun checkNameIsFree(_ name: String) {
    let state = FIND.status(name).status
    assert(state != FIND.LeaseStatus.TAKEN, message: "NAME_TAKEN: \\"\\(name)\\" is taken")
    assert(state != FIND.LeaseStatus.LOCKED, message: "NAME_LOCKED: \\"\\(name)\\" can only be renewed, by its holder")
}

/// A taken or locked name of the signer's. A lease stays in its collection after the name is lost, and the contract
/// would let it pay for the next holder.
access(all) fun ownLeaseOf(_ name: String, _ leases: &FIND.LeaseCollection): FIND.LeaseInformation {
    if let lease = leases.getLease(name) {
        return lease
    }
    if FIND.status(name).status == FIND.LeaseStatus.FREE {
        panic("NAME_NOT_REGISTERED: nobody holds \\"\\(name)\\". Register it first")
    }
    panic("NOT_NAME_OWNER: \\"\\(name)\\" is someone else's, and on the public .find only its holder can do this")
}

/// The same, and not locked.
access(all) fun heldLeaseOf(_ name: String, _ leases: &FIND.LeaseCollection): FIND.LeaseInformation {
    let lease = ownLeaseOf(name, leases)
    assert(lease.status == "TAKEN", message: "NAME_LOCKED: \\"\\(name)\\" has expired. Renew it first")
    return lease
}

access(all) fun checkAddonIsNew(_ addon: String, to: FIND.LeaseInformation) {
    assert(!to.addons.contains(addon), message: "ADDON_ACTIVE: \\"\\(to.name)\\" already has \\(addon)")
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

access(all) fun dapperVaultOf(
    _ dapper: auth(BorrowValue) &Account,
    _ token: Type
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let paths = {
        Type<@DapperUtilityCoin.Vault>(): /storage/dapperUtilityCoinVault,
        Type<@FlowUtilityToken.Vault>(): /storage/flowUtilityTokenVault
    }
    let path = paths[token] ?? panic("TOKEN_MISMATCH: Dapper pays in DUC or FUT, not in \\(token.identifier)")
    // Some of Dapper's users keep a forwarder at that path.
    let isVault = dapper.storage.type(at: path) == token
    return (isVault ? dapper.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: path) : nil)
        ?? panic("NO_VAULT: \\(dapper.address) holds no \\(token.identifier), so it is not Dapper's account")
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Buys the sales that are open and alive in DUC or FUT. They have many sellers, so Dapper is told the merchant. */
export const buyBasket: Transaction<{
  merchant: string;
  holders: ReadonlyArray<string>;
  uuids: ReadonlyArray<IdInput>;
  names: ReadonlyArray<string>;
  marks: ReadonlyArray<string>;
  token: string;
  maxAmount: Amount;
}> = {
  name: "publicDapper/buyBasket",
  parameters: [
    ["merchant", "Address"],
    ["holders", { array: "Address" }],
    ["uuids", { array: "UInt64" }],
    ["names", { array: "String" }],
    ["marks", { array: "String" }],
    ["token", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "DapperStorageRent"
import "DapperUtilityCoin"
import "FlowUtilityToken"
import "FindMarketDirectOfferEscrow"
import "FindMarketDirectOfferSoft"
import "FTRegistry"
import "FIND"
import "FindLeaseMarket"
import "FindLeaseMarketAuctionSoft"
import "FindLeaseMarketDirectOfferSoft"
import "FindLeaseMarketSale"
import "FindMarket"
import "NonFungibleToken"
import "FindMarketAuctionSoft"
import "FindMarketSale"
import "Profile"
import "ViewResolver"
import "FlowToken"
import "Clock"
import "MetadataViews"

/// Buys the sales that are open and alive in DUC or FUT. They have many sellers, so Dapper is told the merchant.
transaction(
    merchant: Address,
    holders: [Address],
    uuids: [UInt64],
    names: [String],
    marks: [String],
    token: String,
    maxAmount: UFix64
) {
    let vault: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let from = dapperVaultOf(dapper, tradedToken(token).type)
        self.vault = from
        self.balanceBefore = from.balance
        buySales(signer, holders: holders, uuids: uuids, names: names, marks: marks, from: from, maxAmount: maxAmount)
        welcomeOffers(signer)
        DapperStorageRent.tryRefill(signer.address)
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}

/// Buys the sales that are open and alive, for at most \`maxAmount\` together. An empty name stands for an NFT.
access(all) fun buySales(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    holders: [Address],
    uuids: [UInt64],
    names: [String],
    marks: [String],
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    maxAmount: UFix64
) {
    var budget = maxAmount
    for at, holder in holders {
        let mark = marks[at]
        if names[at] == "" {
            let uuid = uuids[at]
            if let sale = findNftOrder("FindMarketSale", holder: holder, uuid: uuid, offerer: nil, mark: mark) {
                if whyNftOrderIsDead(sale) == nil {
                    budget = budget - buyNft(signer, sale, from: from, maxAmount: budget)
                }
            }
        } else if let sale = findNameOrder(
            "FindLeaseMarketSale",
            holder: holder,
            name: names[at],
            offerer: nil,
            mark: mark
        ) {
            if whyNameOrderIsDead(sale) == nil {
                budget = budget - buyName(signer, sale, from: from, maxAmount: budget)
            }
        }
    }
}

access(all) fun dapperVaultOf(
    _ dapper: auth(BorrowValue) &Account,
    _ token: Type
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let paths = {
        Type<@DapperUtilityCoin.Vault>(): /storage/dapperUtilityCoinVault,
        Type<@FlowUtilityToken.Vault>(): /storage/flowUtilityTokenVault
    }
    let path = paths[token] ?? panic("TOKEN_MISMATCH: Dapper pays in DUC or FUT, not in \\(token.identifier)")
    // Some of Dapper's users keep a forwarder at that path.
    let isVault = dapper.storage.type(at: path) == token
    return (isVault ? dapper.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: path) : nil)
        ?? panic("NO_VAULT: \\(dapper.address) holds no \\(token.identifier), so it is not Dapper's account")
}

/// Lets others make offers for the signer's NFTs and names.
access(all) fun welcomeOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let escrowed = Type<@FindMarketDirectOfferEscrow.SaleItemCollection>()
    let soft = Type<@FindMarketDirectOfferSoft.SaleItemCollection>()
    let _ = [
        setUpMarket(signer, escrowed, FindMarketDirectOfferEscrow.createEmptySaleItemCollection),
        setUpMarket(signer, soft, FindMarketDirectOfferSoft.createEmptySaleItemCollection)
    ]
    welcomeNameOffers(signer)
}

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \\(token)")
}

/// Buys a sale, or pays for a soft auction won or a soft offer accepted, and gives the price.
access(all) fun buyName(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ order: &{FindLeaseMarket.SaleItem},
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    maxAmount: UFix64
): UFix64 {
    let name = order.getLeaseName()
    let market = order.getType().contractName ?? ""
    let holder = order.owner?.address ?? notOpen()
    let reason = whyNameOrderIsDead(order)
    let status = order.getSaleType()
    let buyer = order.getBuyer()
    checkPurchase(market, payer: signer.address, holder: holder, buyer: buyer, status: status, deadReason: reason)
    let price = order.getBalance()
    let payment <- takePayment(from, token: order.getFtType(), amount: price, maxAmount: maxAmount)
    let leases = setUpLeases(signer)

    // A sale from when the signer last held the name would come back to life, at its old price.
    let ownSales = signer.storage.borrow<auth(FindLeaseMarketSale.Seller) &FindLeaseMarketSale.SaleItemCollection>(
        from: FindMarket.getStoragePath(Type<@FindLeaseMarketSale.SaleItemCollection>(), name: "find")
    )
    if ownSales?.containsNameSale(name) == true {
        ownSales?.delist(name)
    }

    if market == "FindLeaseMarketSale" {
        let sales = nameOrdersOf(holder, market) as? &FindLeaseMarketSale.SaleItemCollection ?? notOpen()
        sales.buy(name: name, vault: <-payment, to: signer.address)
    } else {
        let path = FindMarket.getStoragePath(typeIn(market, "MarketBidCollection"), name: "find")
        if market == "FindLeaseMarketAuctionSoft" {
            let bids = signer.storage.borrow<
                auth(FindLeaseMarketAuctionSoft.Buyer) &FindLeaseMarketAuctionSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.fulfillAuction(name: name, vault: <-payment)
        } else {
            let bids = signer.storage.borrow<
                auth(FindLeaseMarketDirectOfferSoft.Buyer) &FindLeaseMarketDirectOfferSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.fulfillDirectOffer(name: name, vault: <-payment)
        }
    }
    if FIND.lookupAddress(name) != signer.address || leases.getLease(name) == nil {
        panic("WRONG_ASSET: \\(name) did not arrive")
    }
    return price
}

/// Buys a sale, or pays for a soft auction won or a soft offer accepted, and gives the price.
access(all) fun buyNft(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ order: &{FindMarket.SaleItem},
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    maxAmount: UFix64
): UFix64 {
    let market = order.getType().contractName ?? ""
    let holder = order.owner?.address ?? notOpen()
    checkPurchase(
        market,
        payer: signer.address,
        holder: holder,
        buyer: order.getBuyer(),
        status: order.getSaleType(),
        deadReason: whyNftOrderIsDead(order)
    )
    let uuid = order.getId()
    let id = order.getItemID()
    let type = order.getItemType()
    let price = order.getBalance()
    let payment <- takePayment(from, token: order.getFtType(), amount: price, maxAmount: maxAmount)
    let _ = setUpProfile(signer)
    let receiver = setUpCollection(signer, type)

    // A sale from when the signer last had the NFT would come back to life, at its old price.
    let ownSales = signer.storage.borrow<auth(FindMarketSale.Seller) &FindMarketSale.SaleItemCollection>(
        from: FindMarket.getStoragePath(Type<@FindMarketSale.SaleItemCollection>(), name: "find")
    )
    if ownSales?.containsId(uuid) == true {
        ownSales?.delist(uuid)
    }

    if market == "FindMarketSale" {
        let sales = nftOrdersOf(holder, market) as? &FindMarketSale.SaleItemCollection ?? notOpen()
        sales.buy(id: uuid, vault: <-payment, nftCap: receiver)
    } else {
        let path = FindMarket.getStoragePath(typeIn(market, "MarketBidCollection"), name: "find")
        if market == "FindMarketAuctionSoft" {
            let bids = signer.storage
                .borrow<auth(FindMarketAuctionSoft.Buyer) &FindMarketAuctionSoft.MarketBidCollection>(from: path)
                ?? notSetUp(path)
            bids.fulfillAuction(id: uuid, vault: <-payment)
        } else {
            let bids = signer.storage.borrow<
                auth(FindMarketDirectOfferSoft.Buyer) &FindMarketDirectOfferSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.fulfillDirectOffer(id: uuid, vault: <-payment)
        }
    }
    // A sale hands over whatever the seller's collection gives for the id.
    let own = signer.storage.borrow<&{NonFungibleToken.Collection}>(from: placeOf(type).storagePath)
    assert((own?.borrowNFT(id) ?? nil)?.uuid == uuid, message: "WRONG_ASSET: the NFT that was listed did not arrive")
    return price
}

/// An offer lies in its holder's account, so nobody can make one for a name until the holder has this collection.
access(all) fun welcomeNameOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let type = Type<@FindLeaseMarketDirectOfferSoft.SaleItemCollection>()
    let _ = setUpMarket(signer, type, FindLeaseMarketDirectOfferSoft.createEmptySaleItemCollection)
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

/// The signer's lease collection on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpLeases(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FIND.LeaseOwner) &FIND.LeaseCollection {
    // \`FIND.reverseLookup\`, which most writes call, aborts on an account with leases and no profile.
    let _ = setUpProfile(signer)
    mendLeases(signer)
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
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

access(all) fun checkPurchase(
    _ market: String,
    payer: Address,
    holder: Address,
    buyer: Address?,
    status: String,
    deadReason: String?
) {
    assert(!market.contains("Escrow"), message: "WRONG_WAY: an escrowed order is settled or accepted, not bought")
    if market.contains("Auction") && !status.contains("finished") {
        panic("AUCTION_NOT_ENDED: the winner pays once the auction has ended")
    }
    if market.contains("Offer") && status != "active_finished" {
        panic("OFFER_NOT_ACCEPTED: the holder has not accepted this offer")
    }
    assertAlive(deadReason)
    assert(payer != holder, message: "OWN_ORDER: the order is yours")
    assert(payer == (buyer ?? payer), message: "NOT_BUYER: the order is for someone else to pay")
}

/// The contracts check neither a bid's token nor the amount of a soft payment, so all money leaves through here.
access(all) fun takePayment(
    _ from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    token: Type,
    amount: UFix64,
    maxAmount: UFix64
): @{FungibleToken.Vault} {
    pre {
        from.getType() == token: "TOKEN_MISMATCH: the order is paid in \\(token.identifier)"
        amount <= maxAmount: "PRICE_ABOVE_MAX: the price is \\(amount), above the maxAmount of \\(maxAmount)"
        amount <= from.balance: "INSUFFICIENT_FUNDS: the price is \\(amount), and the vault holds \\(from.balance)"
    }
    return <-from.withdraw(amount: amount)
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

/// Makes or mends the signer's collection for a type of NFT, and gives its public capability.
access(all) fun setUpCollection(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type
): Capability<&{NonFungibleToken.Receiver}> {
    let place = placeOf(type)
    if signer.storage.type(at: place.storagePath) == nil {
        signer.storage.save(<-issuerOf(type).createEmptyCollection(nftType: type), to: place.storagePath)
    }
    let own = signer.storage.borrow<&AnyResource>(from: place.storagePath) ?? notSetUp(place.storagePath)
    let published = signer.capabilities.borrow<&AnyResource>(place.publicPath) ?? own
    let isSame = (published as? &{NonFungibleToken.Collection})?.uuid == (own as? &{NonFungibleToken.Collection})?.uuid
    if !isSame || own.getType().address != type.address {
        panic("PATH_OCCUPIED: another collection lies where \\(type.identifier) goes")
    }
    // An older capability may be too narrow for the market, which deposits through it and reads views.
    let isWide = signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath).check()
        && signer.capabilities.get<&{ViewResolver.ResolverCollection}>(place.publicPath).check()
    if !isWide {
        let _ = signer.capabilities.unpublish(place.publicPath)
        publishOnce(signer, place.storagePath, at: place.publicPath)
    }
    return signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath)
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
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

/// An NFT's contract. A holder's collection is not asked, since it may be of the holder's own writing.
access(all) fun issuerOf(_ type: Type): &{NonFungibleToken} {
    let address = type.address ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a contract")
    return getAccount(address).contracts.borrow<&{NonFungibleToken}>(name: type.contractName ?? "")
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a NonFungibleToken contract")
}

access(all) fun placeOf(_ type: Type): MetadataViews.NFTCollectionData {
    let data = issuerOf(type).resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
    return data as? MetadataViews.NFTCollectionData
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) does not resolve NFTCollectionData")
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Buys a name in DUC or FUT: in a sale, a soft auction won or a soft offer accepted. */
export const buyName: Transaction<{
  holder: string;
  market: string;
  name: string;
  offerer: string | null | undefined;
  mark: string;
  maxAmount: Amount;
}> = {
  name: "publicDapper/buyName",
  parameters: [
    ["holder", "Address"],
    ["market", "String"],
    ["name", "String"],
    ["offerer", { optional: "Address" }],
    ["mark", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "DapperStorageRent"
import "DapperUtilityCoin"
import "FlowUtilityToken"
import "FIND"
import "FindLeaseMarket"
import "FindLeaseMarketAuctionSoft"
import "FindLeaseMarketDirectOfferSoft"
import "FindLeaseMarketSale"
import "FindMarket"
import "FindMarketDirectOfferEscrow"
import "FindMarketDirectOfferSoft"
import "Profile"
import "FlowToken"
import "Clock"

/// Buys a name in DUC or FUT: in a sale, a soft auction won or a soft offer accepted.
transaction(holder: Address, market: String, name: String, offerer: Address?, mark: String, maxAmount: UFix64) {
    let vault: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let order = findNameOrder(market, holder: holder, name: name, offerer: offerer, mark: mark) ?? notOpen()
        self.vault = dapperVaultOf(dapper, order.getFtType())
        self.balanceBefore = self.vault.balance
        let _ = buyName(signer, order, from: self.vault, maxAmount: maxAmount)
        welcomeOffers(signer)
        DapperStorageRent.tryRefill(signer.address)
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}

access(all) fun dapperVaultOf(
    _ dapper: auth(BorrowValue) &Account,
    _ token: Type
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let paths = {
        Type<@DapperUtilityCoin.Vault>(): /storage/dapperUtilityCoinVault,
        Type<@FlowUtilityToken.Vault>(): /storage/flowUtilityTokenVault
    }
    let path = paths[token] ?? panic("TOKEN_MISMATCH: Dapper pays in DUC or FUT, not in \\(token.identifier)")
    // Some of Dapper's users keep a forwarder at that path.
    let isVault = dapper.storage.type(at: path) == token
    return (isVault ? dapper.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: path) : nil)
        ?? panic("NO_VAULT: \\(dapper.address) holds no \\(token.identifier), so it is not Dapper's account")
}

/// Buys a sale, or pays for a soft auction won or a soft offer accepted, and gives the price.
access(all) fun buyName(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ order: &{FindLeaseMarket.SaleItem},
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    maxAmount: UFix64
): UFix64 {
    let name = order.getLeaseName()
    let market = order.getType().contractName ?? ""
    let holder = order.owner?.address ?? notOpen()
    let reason = whyNameOrderIsDead(order)
    let status = order.getSaleType()
    let buyer = order.getBuyer()
    checkPurchase(market, payer: signer.address, holder: holder, buyer: buyer, status: status, deadReason: reason)
    let price = order.getBalance()
    let payment <- takePayment(from, token: order.getFtType(), amount: price, maxAmount: maxAmount)
    let leases = setUpLeases(signer)

    // A sale from when the signer last held the name would come back to life, at its old price.
    let ownSales = signer.storage.borrow<auth(FindLeaseMarketSale.Seller) &FindLeaseMarketSale.SaleItemCollection>(
        from: FindMarket.getStoragePath(Type<@FindLeaseMarketSale.SaleItemCollection>(), name: "find")
    )
    if ownSales?.containsNameSale(name) == true {
        ownSales?.delist(name)
    }

    if market == "FindLeaseMarketSale" {
        let sales = nameOrdersOf(holder, market) as? &FindLeaseMarketSale.SaleItemCollection ?? notOpen()
        sales.buy(name: name, vault: <-payment, to: signer.address)
    } else {
        let path = FindMarket.getStoragePath(typeIn(market, "MarketBidCollection"), name: "find")
        if market == "FindLeaseMarketAuctionSoft" {
            let bids = signer.storage.borrow<
                auth(FindLeaseMarketAuctionSoft.Buyer) &FindLeaseMarketAuctionSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.fulfillAuction(name: name, vault: <-payment)
        } else {
            let bids = signer.storage.borrow<
                auth(FindLeaseMarketDirectOfferSoft.Buyer) &FindLeaseMarketDirectOfferSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.fulfillDirectOffer(name: name, vault: <-payment)
        }
    }
    if FIND.lookupAddress(name) != signer.address || leases.getLease(name) == nil {
        panic("WRONG_ASSET: \\(name) did not arrive")
    }
    return price
}

/// Lets others make offers for the signer's NFTs and names.
access(all) fun welcomeOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let escrowed = Type<@FindMarketDirectOfferEscrow.SaleItemCollection>()
    let soft = Type<@FindMarketDirectOfferSoft.SaleItemCollection>()
    let _ = [
        setUpMarket(signer, escrowed, FindMarketDirectOfferEscrow.createEmptySaleItemCollection),
        setUpMarket(signer, soft, FindMarketDirectOfferSoft.createEmptySaleItemCollection)
    ]
    welcomeNameOffers(signer)
}

/// The signer's lease collection on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpLeases(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FIND.LeaseOwner) &FIND.LeaseCollection {
    // \`FIND.reverseLookup\`, which most writes call, aborts on an account with leases and no profile.
    let _ = setUpProfile(signer)
    mendLeases(signer)
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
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

access(all) fun checkPurchase(
    _ market: String,
    payer: Address,
    holder: Address,
    buyer: Address?,
    status: String,
    deadReason: String?
) {
    assert(!market.contains("Escrow"), message: "WRONG_WAY: an escrowed order is settled or accepted, not bought")
    if market.contains("Auction") && !status.contains("finished") {
        panic("AUCTION_NOT_ENDED: the winner pays once the auction has ended")
    }
    if market.contains("Offer") && status != "active_finished" {
        panic("OFFER_NOT_ACCEPTED: the holder has not accepted this offer")
    }
    assertAlive(deadReason)
    assert(payer != holder, message: "OWN_ORDER: the order is yours")
    assert(payer == (buyer ?? payer), message: "NOT_BUYER: the order is for someone else to pay")
}

/// The contracts check neither a bid's token nor the amount of a soft payment, so all money leaves through here.
access(all) fun takePayment(
    _ from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    token: Type,
    amount: UFix64,
    maxAmount: UFix64
): @{FungibleToken.Vault} {
    pre {
        from.getType() == token: "TOKEN_MISMATCH: the order is paid in \\(token.identifier)"
        amount <= maxAmount: "PRICE_ABOVE_MAX: the price is \\(amount), above the maxAmount of \\(maxAmount)"
        amount <= from.balance: "INSUFFICIENT_FUNDS: the price is \\(amount), and the vault holds \\(from.balance)"
    }
    return <-from.withdraw(amount: amount)
}

/// An offer lies in its holder's account, so nobody can make one for a name until the holder has this collection.
access(all) fun welcomeNameOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let type = Type<@FindLeaseMarketDirectOfferSoft.SaleItemCollection>()
    let _ = setUpMarket(signer, type, FindLeaseMarketDirectOfferSoft.createEmptySaleItemCollection)
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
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

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Buys an NFT in DUC or FUT: in a sale, a soft auction won or a soft offer accepted. */
export const buyNft: Transaction<{
  holder: string;
  market: string;
  uuid: IdInput;
  offerer: string | null | undefined;
  mark: string;
  maxAmount: Amount;
}> = {
  name: "publicDapper/buyNft",
  parameters: [
    ["holder", "Address"],
    ["market", "String"],
    ["uuid", "UInt64"],
    ["offerer", { optional: "Address" }],
    ["mark", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "DapperStorageRent"
import "DapperUtilityCoin"
import "FlowUtilityToken"
import "NonFungibleToken"
import "FindMarket"
import "FindMarketAuctionSoft"
import "FindMarketDirectOfferSoft"
import "FindMarketSale"
import "FindMarketDirectOfferEscrow"
import "ViewResolver"
import "FindLeaseMarketDirectOfferSoft"
import "Profile"
import "Clock"
import "MetadataViews"
import "FlowToken"
import "FIND"

/// Buys an NFT in DUC or FUT: in a sale, a soft auction won or a soft offer accepted.
transaction(holder: Address, market: String, uuid: UInt64, offerer: Address?, mark: String, maxAmount: UFix64) {
    let vault: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let order = findNftOrder(market, holder: holder, uuid: uuid, offerer: offerer, mark: mark) ?? notOpen()
        self.vault = dapperVaultOf(dapper, order.getFtType())
        self.balanceBefore = self.vault.balance
        let _ = buyNft(signer, order, from: self.vault, maxAmount: maxAmount)
        welcomeOffers(signer)
        DapperStorageRent.tryRefill(signer.address)
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}

access(all) fun dapperVaultOf(
    _ dapper: auth(BorrowValue) &Account,
    _ token: Type
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let paths = {
        Type<@DapperUtilityCoin.Vault>(): /storage/dapperUtilityCoinVault,
        Type<@FlowUtilityToken.Vault>(): /storage/flowUtilityTokenVault
    }
    let path = paths[token] ?? panic("TOKEN_MISMATCH: Dapper pays in DUC or FUT, not in \\(token.identifier)")
    // Some of Dapper's users keep a forwarder at that path.
    let isVault = dapper.storage.type(at: path) == token
    return (isVault ? dapper.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: path) : nil)
        ?? panic("NO_VAULT: \\(dapper.address) holds no \\(token.identifier), so it is not Dapper's account")
}

/// Buys a sale, or pays for a soft auction won or a soft offer accepted, and gives the price.
access(all) fun buyNft(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ order: &{FindMarket.SaleItem},
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    maxAmount: UFix64
): UFix64 {
    let market = order.getType().contractName ?? ""
    let holder = order.owner?.address ?? notOpen()
    checkPurchase(
        market,
        payer: signer.address,
        holder: holder,
        buyer: order.getBuyer(),
        status: order.getSaleType(),
        deadReason: whyNftOrderIsDead(order)
    )
    let uuid = order.getId()
    let id = order.getItemID()
    let type = order.getItemType()
    let price = order.getBalance()
    let payment <- takePayment(from, token: order.getFtType(), amount: price, maxAmount: maxAmount)
    let _ = setUpProfile(signer)
    let receiver = setUpCollection(signer, type)

    // A sale from when the signer last had the NFT would come back to life, at its old price.
    let ownSales = signer.storage.borrow<auth(FindMarketSale.Seller) &FindMarketSale.SaleItemCollection>(
        from: FindMarket.getStoragePath(Type<@FindMarketSale.SaleItemCollection>(), name: "find")
    )
    if ownSales?.containsId(uuid) == true {
        ownSales?.delist(uuid)
    }

    if market == "FindMarketSale" {
        let sales = nftOrdersOf(holder, market) as? &FindMarketSale.SaleItemCollection ?? notOpen()
        sales.buy(id: uuid, vault: <-payment, nftCap: receiver)
    } else {
        let path = FindMarket.getStoragePath(typeIn(market, "MarketBidCollection"), name: "find")
        if market == "FindMarketAuctionSoft" {
            let bids = signer.storage
                .borrow<auth(FindMarketAuctionSoft.Buyer) &FindMarketAuctionSoft.MarketBidCollection>(from: path)
                ?? notSetUp(path)
            bids.fulfillAuction(id: uuid, vault: <-payment)
        } else {
            let bids = signer.storage.borrow<
                auth(FindMarketDirectOfferSoft.Buyer) &FindMarketDirectOfferSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.fulfillDirectOffer(id: uuid, vault: <-payment)
        }
    }
    // A sale hands over whatever the seller's collection gives for the id.
    let own = signer.storage.borrow<&{NonFungibleToken.Collection}>(from: placeOf(type).storagePath)
    assert((own?.borrowNFT(id) ?? nil)?.uuid == uuid, message: "WRONG_ASSET: the NFT that was listed did not arrive")
    return price
}

/// Lets others make offers for the signer's NFTs and names.
access(all) fun welcomeOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let escrowed = Type<@FindMarketDirectOfferEscrow.SaleItemCollection>()
    let soft = Type<@FindMarketDirectOfferSoft.SaleItemCollection>()
    let _ = [
        setUpMarket(signer, escrowed, FindMarketDirectOfferEscrow.createEmptySaleItemCollection),
        setUpMarket(signer, soft, FindMarketDirectOfferSoft.createEmptySaleItemCollection)
    ]
    welcomeNameOffers(signer)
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

/// Makes or mends the signer's collection for a type of NFT, and gives its public capability.
access(all) fun setUpCollection(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type
): Capability<&{NonFungibleToken.Receiver}> {
    let place = placeOf(type)
    if signer.storage.type(at: place.storagePath) == nil {
        signer.storage.save(<-issuerOf(type).createEmptyCollection(nftType: type), to: place.storagePath)
    }
    let own = signer.storage.borrow<&AnyResource>(from: place.storagePath) ?? notSetUp(place.storagePath)
    let published = signer.capabilities.borrow<&AnyResource>(place.publicPath) ?? own
    let isSame = (published as? &{NonFungibleToken.Collection})?.uuid == (own as? &{NonFungibleToken.Collection})?.uuid
    if !isSame || own.getType().address != type.address {
        panic("PATH_OCCUPIED: another collection lies where \\(type.identifier) goes")
    }
    // An older capability may be too narrow for the market, which deposits through it and reads views.
    let isWide = signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath).check()
        && signer.capabilities.get<&{ViewResolver.ResolverCollection}>(place.publicPath).check()
    if !isWide {
        let _ = signer.capabilities.unpublish(place.publicPath)
        publishOnce(signer, place.storagePath, at: place.publicPath)
    }
    return signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath)
}

access(all) fun checkPurchase(
    _ market: String,
    payer: Address,
    holder: Address,
    buyer: Address?,
    status: String,
    deadReason: String?
) {
    assert(!market.contains("Escrow"), message: "WRONG_WAY: an escrowed order is settled or accepted, not bought")
    if market.contains("Auction") && !status.contains("finished") {
        panic("AUCTION_NOT_ENDED: the winner pays once the auction has ended")
    }
    if market.contains("Offer") && status != "active_finished" {
        panic("OFFER_NOT_ACCEPTED: the holder has not accepted this offer")
    }
    assertAlive(deadReason)
    assert(payer != holder, message: "OWN_ORDER: the order is yours")
    assert(payer == (buyer ?? payer), message: "NOT_BUYER: the order is for someone else to pay")
}

/// The contracts check neither a bid's token nor the amount of a soft payment, so all money leaves through here.
access(all) fun takePayment(
    _ from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    token: Type,
    amount: UFix64,
    maxAmount: UFix64
): @{FungibleToken.Vault} {
    pre {
        from.getType() == token: "TOKEN_MISMATCH: the order is paid in \\(token.identifier)"
        amount <= maxAmount: "PRICE_ABOVE_MAX: the price is \\(amount), above the maxAmount of \\(maxAmount)"
        amount <= from.balance: "INSUFFICIENT_FUNDS: the price is \\(amount), and the vault holds \\(from.balance)"
    }
    return <-from.withdraw(amount: amount)
}

/// An offer lies in its holder's account, so nobody can make one for a name until the holder has this collection.
access(all) fun welcomeNameOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let type = Type<@FindLeaseMarketDirectOfferSoft.SaleItemCollection>()
    let _ = setUpMarket(signer, type, FindLeaseMarketDirectOfferSoft.createEmptySaleItemCollection)
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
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

/// An NFT's contract. A holder's collection is not asked, since it may be of the holder's own writing.
access(all) fun issuerOf(_ type: Type): &{NonFungibleToken} {
    let address = type.address ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a contract")
    return getAccount(address).contracts.borrow<&{NonFungibleToken}>(name: type.contractName ?? "")
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a NonFungibleToken contract")
}

access(all) fun placeOf(_ type: Type): MetadataViews.NFTCollectionData {
    let data = issuerOf(type).resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
    return data as? MetadataViews.NFTCollectionData
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) does not resolve NFTCollectionData")
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Registers a name on the public .find for DUC. It goes to the signer, and from there to any other owner. */
export const register: Transaction<{
  merchant: string;
  name: string;
  owner: string | null | undefined;
  years: number;
  maxAmount: Amount;
}> = {
  name: "publicDapper/register",
  parameters: [
    ["merchant", "Address"],
    ["name", "String"],
    ["owner", { optional: "String" }],
    ["years", "UInt8"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FIND"
import "DapperUtilityCoin"
import "Profile"
import "FindLeaseMarketDirectOfferSoft"
import "FlowToken"
import "FlowUtilityToken"
import "FindMarket"
import "Clock"

/// Registers a name on the public .find for DUC. It goes to the signer, and from there to any other owner.
transaction(merchant: Address, name: String, owner: String?, years: UInt8, maxAmount: UFix64) {
    let vault: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        self.vault = dollarsOf(dapper)
        self.balanceBefore = self.vault.balance
        checkNameIsFree(name)
        let yearly = FIND.calculateCost(name)
        checkAgreed(priceOfYears(years, yearly: yearly), maxAmount: maxAmount)
        let holder = owner.map(resolveRecipient) ?? signer.address
        let _ = setUpProfileAs(signer, name: holder == signer.address ? name : "", createdAt: "find")
        let leases = setUpLeases(signer)
        leases.registerDapper(merchAccount: merchant, name: name, vault: <-takeDollars(yearly, from: self.vault))
        extend(leases.borrowAuth(name), years: years - 1, merchant: merchant, yearly: yearly, from: self.vault)
        if holder != signer.address {
            moveName(name, from: leases, to: holder)
        } else {
            welcomeNameOffers(signer)
        }
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}

/// The signer's lease collection on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpLeases(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FIND.LeaseOwner) &FIND.LeaseCollection {
    // \`FIND.reverseLookup\`, which most writes call, aborts on an account with leases and no profile.
    let _ = setUpProfile(signer)
    mendLeases(signer)
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
}

/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \\(price), above the maxAmount of \\(maxAmount)")
    }
}

access(all) fun dollarsOf(_ dapper: auth(BorrowValue) &Account): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    return dapperVaultOf(dapper, Type<@DapperUtilityCoin.Vault>())
}

access(all) fun takeDollars(
    _ amount: UFix64,
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
): @DapperUtilityCoin.Vault {
    return <-(from.withdraw(amount: amount) as! @DapperUtilityCoin.Vault)
}

access(all) fun extend(
    _ lease: auth(FIND.LeaseOwner) &FIND.Lease,
    years: UInt8,
    merchant: Address,
    yearly: UFix64,
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
) {
    var left = years
    while left > 0 {
        lease.extendLeaseDapper(merchAccount: merchant, vault: <-takeDollars(yearly, from: from))
        left = left - 1
    }
}

/// Aborts unless a name can be registered.
access(all) fun checkNameIsFree(_ name: String) {
    let state = FIND.status(name).status
    assert(state != FIND.LeaseStatus.TAKEN, message: "NAME_TAKEN: \\"\\(name)\\" is taken")
    assert(state != FIND.LeaseStatus.LOCKED, message: "NAME_LOCKED: \\"\\(name)\\" can only be renewed, by its holder")
}

/// A taken or locked name of the signer's. A lease stays in its collection after the name is lost, and the contract
/// would let it pay for the next holder.
access(all) fun ownLeaseOf(_ name: String, _ leases: &FIND.LeaseCollection): FIND.LeaseInformation {
    if let lease = leases.getLease(name) {
        return lease
    }
    if FIND.status(name).status == FIND.LeaseStatus.FREE {
        panic("NAME_NOT_REGISTERED: nobody holds \\"\\(name)\\". Register it first")
    }
    panic("NOT_NAME_OWNER: \\"\\(name)\\" is someone else's, and on the public .find only its holder can do this")
}

/// The same, and not locked.
access(all) fun heldLeaseOf(_ name: String, _ leases: &FIND.LeaseCollection): FIND.LeaseInformation {
    let lease = ownLeaseOf(name, leases)
    assert(lease.status == "TAKEN", message: "NAME_LOCKED: \\"\\(name)\\" has expired. Renew it first")
    return lease
}

access(all) fun checkAddonIsNew(_ addon: String, to: FIND.LeaseInformation) {
    assert(!to.addons.contains(addon), message: "ADDON_ACTIVE: \\"\\(to.name)\\" already has \\(addon)")
}

/// What some years of a name cost. The contract sells one year a call, and only for its exact price.
access(all) fun priceOfYears(_ years: UInt8, yearly: UFix64): UFix64 {
    assert(years >= 1 && years <= 10, message: "YEARS_INVALID: a lease is bought for 1 to 10 years at a time")
    return yearly * UFix64(years)
}

/// Gives one of the collection's names to an account, which must have set itself up.
access(all) fun moveName(_ name: String, from: auth(FIND.LeaseOwner) &FIND.LeaseCollection, to: Address) {
    let profile = getAccount(to).capabilities.get<&{Profile.Public}>(Profile.publicPath)
    let leases = getAccount(to).capabilities.get<&FIND.LeaseCollection>(FIND.LeasePublicPath)
    if !profile.check() || !leases.check() {
        // Flow itself aborts this read if there is no such account.
        assert(getAccount(to).storage.used > 0, message: "ACCOUNT_NOT_FOUND: there is no account \\(to)")
        panic("NO_RECEIVER: \\(to) cannot hold a name yet. Ask them to create a profile first")
    }
    from.move(name: name, profile: profile, to: leases)
}

/// An offer lies in its holder's account, so nobody can make one for a name until the holder has this collection.
access(all) fun welcomeNameOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let type = Type<@FindLeaseMarketDirectOfferSoft.SaleItemCollection>()
    let _ = setUpMarket(signer, type, FindLeaseMarketDirectOfferSoft.createEmptySaleItemCollection)
}

/// The account that is to get money, a name or trust. Without its leading zeros one address in 256 fits in a name,
/// which anyone can register.
access(all) fun resolveRecipient(_ user: String): Address {
    let address = resolveUser(user)
    if let short = Address.fromString(user) {
        if short != address && getAccount(short).capabilities.exists(/public/flowTokenReceiver) {
            panic("USER_AMBIGUOUS: \\(user) is both a name and an account. Write \\(user).find or \\(short)")
        }
    }
    return address
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

access(all) fun dapperVaultOf(
    _ dapper: auth(BorrowValue) &Account,
    _ token: Type
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let paths = {
        Type<@DapperUtilityCoin.Vault>(): /storage/dapperUtilityCoinVault,
        Type<@FlowUtilityToken.Vault>(): /storage/flowUtilityTokenVault
    }
    let path = paths[token] ?? panic("TOKEN_MISMATCH: Dapper pays in DUC or FUT, not in \\(token.identifier)")
    // Some of Dapper's users keep a forwarder at that path.
    let isVault = dapper.storage.type(at: path) == token
    return (isVault ? dapper.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: path) : nil)
        ?? panic("NO_VAULT: \\(dapper.address) holds no \\(token.identifier), so it is not Dapper's account")
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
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
};

/** Pays DUC for more years of one of the signer's names on the public .find. */
export const renew: Transaction<{ merchant: string; name: string; years: number; maxAmount: Amount }> = {
  name: "publicDapper/renew",
  parameters: [
    ["merchant", "Address"],
    ["name", "String"],
    ["years", "UInt8"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FIND"
import "DapperUtilityCoin"
import "FlowToken"
import "Profile"
import "FlowUtilityToken"

/// Pays DUC for more years of one of the signer's names on the public .find.
transaction(merchant: Address, name: String, years: UInt8, maxAmount: UFix64) {
    let vault: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        self.vault = dollarsOf(dapper)
        self.balanceBefore = self.vault.balance
        let leases = setUpLeases(signer)
        let lease = leases.borrowAuth(ownLeaseOf(name, leases).name)
        let yearly = FIND.calculateCost(name)
        checkAgreed(priceOfYears(years, yearly: yearly), maxAmount: maxAmount)
        extend(lease, years: years, merchant: merchant, yearly: yearly, from: self.vault)
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}

/// The signer's lease collection on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpLeases(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FIND.LeaseOwner) &FIND.LeaseCollection {
    // \`FIND.reverseLookup\`, which most writes call, aborts on an account with leases and no profile.
    let _ = setUpProfile(signer)
    mendLeases(signer)
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
}

/// The contracts of the public .find know no maximum.
access(all) fun checkAgreed(_ price: UFix64, maxAmount: UFix64) {
    if price > maxAmount {
        panic("PRICE_ABOVE_MAX: the price is \\(price), above the maxAmount of \\(maxAmount)")
    }
}

access(all) fun dollarsOf(_ dapper: auth(BorrowValue) &Account): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    return dapperVaultOf(dapper, Type<@DapperUtilityCoin.Vault>())
}

access(all) fun takeDollars(
    _ amount: UFix64,
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
): @DapperUtilityCoin.Vault {
    return <-(from.withdraw(amount: amount) as! @DapperUtilityCoin.Vault)
}

access(all) fun extend(
    _ lease: auth(FIND.LeaseOwner) &FIND.Lease,
    years: UInt8,
    merchant: Address,
    yearly: UFix64,
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
) {
    var left = years
    while left > 0 {
        lease.extendLeaseDapper(merchAccount: merchant, vault: <-takeDollars(yearly, from: from))
        left = left - 1
    }
}

/// Aborts unless a name can be registered.
access(all) fun checkNameIsFree(_ name: String) {
    let state = FIND.status(name).status
    assert(state != FIND.LeaseStatus.TAKEN, message: "NAME_TAKEN: \\"\\(name)\\" is taken")
    assert(state != FIND.LeaseStatus.LOCKED, message: "NAME_LOCKED: \\"\\(name)\\" can only be renewed, by its holder")
}

/// A taken or locked name of the signer's. A lease stays in its collection after the name is lost, and the contract
/// would let it pay for the next holder.
access(all) fun ownLeaseOf(_ name: String, _ leases: &FIND.LeaseCollection): FIND.LeaseInformation {
    if let lease = leases.getLease(name) {
        return lease
    }
    if FIND.status(name).status == FIND.LeaseStatus.FREE {
        panic("NAME_NOT_REGISTERED: nobody holds \\"\\(name)\\". Register it first")
    }
    panic("NOT_NAME_OWNER: \\"\\(name)\\" is someone else's, and on the public .find only its holder can do this")
}

/// The same, and not locked.
access(all) fun heldLeaseOf(_ name: String, _ leases: &FIND.LeaseCollection): FIND.LeaseInformation {
    let lease = ownLeaseOf(name, leases)
    assert(lease.status == "TAKEN", message: "NAME_LOCKED: \\"\\(name)\\" has expired. Renew it first")
    return lease
}

access(all) fun checkAddonIsNew(_ addon: String, to: FIND.LeaseInformation) {
    assert(!to.addons.contains(addon), message: "ADDON_ACTIVE: \\"\\(to.name)\\" already has \\(addon)")
}

/// What some years of a name cost. The contract sells one year a call, and only for its exact price.
access(all) fun priceOfYears(_ years: UInt8, yearly: UFix64): UFix64 {
    assert(years >= 1 && years <= 10, message: "YEARS_INVALID: a lease is bought for 1 to 10 years at a time")
    return yearly * UFix64(years)
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

access(all) fun dapperVaultOf(
    _ dapper: auth(BorrowValue) &Account,
    _ token: Type
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let paths = {
        Type<@DapperUtilityCoin.Vault>(): /storage/dapperUtilityCoinVault,
        Type<@FlowUtilityToken.Vault>(): /storage/flowUtilityTokenVault
    }
    let path = paths[token] ?? panic("TOKEN_MISMATCH: Dapper pays in DUC or FUT, not in \\(token.identifier)")
    // Some of Dapper's users keep a forwarder at that path.
    let isVault = dapper.storage.type(at: path) == token
    return (isVault ? dapper.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: path) : nil)
        ?? panic("NO_VAULT: \\(dapper.address) holds no \\(token.identifier), so it is not Dapper's account")
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};
