// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

export interface IdPage {
  items: bigint[];
  cursor: bigint | null;
}

function decodeIdPage(value: CadenceValue): IdPage {
  return decode.struct<IdPage>(value, { items: decode.array(decode.id), cursor: decode.optional(decode.id) });
}

export interface Auction {
  reservePrice: Amount;
  /** The least that the next bid can be. */
  minimumBid: Amount;
  durationSeconds: number;
  extensionSeconds: number;
  /** Null, like the end, until a first bid starts it. */
  startsAt: Date | null;
  endsAt: Date | null;
  /** From when the winner can take back an escrowed bid that has not been settled. */
  refundableAt: Date | null;
}

function decodeAuction(value: CadenceValue): Auction {
  return decode.struct<Auction>(value, {
    reservePrice: decode.amount,
    minimumBid: decode.amount,
    durationSeconds: decode.number,
    extensionSeconds: decode.number,
    startsAt: decode.optional(decode.time),
    endsAt: decode.optional(decode.time),
    refundableAt: decode.optional(decode.time),
  });
}

export interface FallingPrice {
  startPrice: Amount;
  endPrice: Amount;
  endsAt: Date;
}

function decodeFallingPrice(value: CadenceValue): FallingPrice {
  return decode.struct<FallingPrice>(value, {
    startPrice: decode.amount,
    endPrice: decode.amount,
    endsAt: decode.time,
  });
}

export interface OrderReport {
  orderId: bigint;
  tenant: string;
  way: string;
  maker: Address;
  /** Null for an offer on a whole collection. */
  seller: Address | null;
  /** Who made the standing bid or the offer. */
  buyer: Address | null;
  reservedFor: Address | null;
  assetType: string;
  nftId: bigint | null;
  name: string | null;
  /** Its alias. */
  token: string;
  /** What a sale costs now, or the standing bid or offer. */
  price: Amount;
  escrow: Amount;
  /** Null is never. Once it is bound, this is the deadline to pay or settle. */
  validUntil: Date | null;
  /** Won or accepted, and waiting to be paid or settled. */
  bound: boolean;
  deadReason: string | null;
  auction: Auction | null;
  falling: FallingPrice | null;
}

function decodeOrderReport(value: CadenceValue): OrderReport {
  return decode.struct<OrderReport>(value, {
    orderId: decode.id,
    tenant: decode.string,
    way: decode.string,
    maker: decode.address,
    seller: decode.optional(decode.address),
    buyer: decode.optional(decode.address),
    reservedFor: decode.optional(decode.address),
    assetType: decode.string,
    nftId: decode.optional(decode.id),
    name: decode.optional(decode.string),
    token: decode.string,
    price: decode.amount,
    escrow: decode.amount,
    validUntil: decode.optional(decode.time),
    bound: decode.bool,
    deadReason: decode.optional(decode.string),
    auction: decode.optional(decodeAuction),
    falling: decode.optional(decodeFallingPrice),
  });
}

export interface Payee {
  /** The identifier of the vault's type. */
  token: string;
  /** Its maker, for an offer on a collection that nobody has accepted. */
  seller: Address;
}

function decodePayee(value: CadenceValue): Payee {
  return decode.struct<Payee>(value, { token: decode.string, seller: decode.address });
}

export interface FindPayoutPayment {
  kind: string;
  /** Nil is the treasury. */
  receiver: Address | null;
  amount: Amount;
}

function decodeFindPayoutPayment(value: CadenceValue): FindPayoutPayment {
  return decode.struct<FindPayoutPayment>(value, {
    kind: decode.string,
    receiver: decode.optional(decode.address),
    amount: decode.amount,
  });
}

export interface Quote {
  price: Amount;
  /** Its alias. */
  token: string;
  /** Royalties, then the platform's and the tenant's cuts, then the seller. They add up to the price. */
  payments: FindPayoutPayment[];
}

function decodeQuote(value: CadenceValue): Quote {
  return decode.struct<Quote>(value, {
    price: decode.amount,
    token: decode.string,
    payments: decode.array(decodeFindPayoutPayment),
  });
}

export interface Subject {
  assetType: string;
  /** What orders for it are listed under. Null if the holder does not have the NFT. */
  key: string | null;
}

function decodeSubject(value: CadenceValue): Subject {
  return decode.struct<Subject>(value, { assetType: decode.string, key: decode.optional(decode.string) });
}

/** Whether a type's contract is there and compiles. If not, this is false or aborts. */
export const canLoadType: Script<{ type: string }, boolean> = {
  name: "market/canLoadType",
  parameters: [["type", "String"]],
  cadence: `/// Whether a type's contract is there and compiles. If not, this is false or aborts.
access(all) fun main(type: String): Bool {
    return CompositeType(type) != nil
}
`,
  decode: (value) => decode.bool(value),
};

/** The aliases of the tokens that a tenant takes new orders in, for each way that it allows for a name or an NFT type. */
export const getAllowedWays: Script<
  { tenant: string; name: string | null | undefined; nftType: string },
  Record<string, string[]>
> = {
  name: "market/getAllowedWays",
  parameters: [
    ["tenant", "String"],
    ["name", { optional: "String" }],
    ["nftType", "String"],
  ],
  cadence: `import "Clock"
import "FindAdmin"
import "FindCatalog"
import "FindForwarding"
import "FindGuardian"
import "FindMarket"
import "FindNamespaces"
import "FindRegistry"
import "FindTenants"
import "FTRegistry"

access(all) fun canChangeHands(_ name: String): Bool {
    if let lease = FindRegistry.borrowLease(name) {
        return Clock.time() < lease.validUntil
            && !FindGuardian.isGuarded(lease)
            && FindNamespaces.borrowNamespaceOf(name).transferable
    }
    return false
}

/// The aliases of the tokens that a tenant takes new orders in, for each way that it allows for a name or an NFT type.
access(all) fun main(tenant: String, name: String?, nftType: String): {String: [String]} {
    let rules = FindTenants.borrowTenant(tenant)
    let type = name == nil ? FindCatalog.getNFTType(nftType).identifier : "name"
    let allowed: {String: [String]} = {}
    if FindAdmin.getState() == "paused" || (name != nil && !canChangeHands(name ?? "")) {
        return allowed
    }
    for way in FindMarket.getWays() {
        let aliases = FTRegistry.getAliases().filter(view fun (alias: String): Bool {
            let token = FTRegistry.borrowToken(alias).type.identifier
            return (FindForwarding.findRoute(token) == nil || (way != "auctionEscrow" && way != "offerEscrow"))
                && rules.getRefusal(assetType: type, token: token, way: way) == nil
                && rules.chooseOption(assetType: type, token: token, way: way) != nil
        })
        allowed[way] = aliases.length == 0 ? nil : aliases
    }
    return allowed
}
`,
  decode: (value) => decode.dictionary(decode.array(decode.string))(value),
};

/** Why the contracts take an order for dead. It runs the NFT's own code, but tries no withdrawal. */
export const getDeadReason: Script<{ orderId: IdInput }, string | null> = {
  name: "market/getDeadReason",
  parameters: [["orderId", "UInt64"]],
  cadence: `import "FindOrders"

/// Why the contracts take an order for dead. It runs the NFT's own code, but tries no withdrawal.
access(all) fun main(orderId: UInt64): String? {
    return FindOrders.findOrder(orderId)?.getDeadReason(checkAsset: true) ?? nil
}
`,
  decode: (value) => decode.optional(decode.string)(value),
};

/** A page of order ids, newest first. `list` is "tenant", "subject", or "maker" or "bidder" with a user as its key. */
export const getOrderIds: Script<
  { list: string; key: string; cursor: IdInput | null | undefined; limit: number },
  IdPage
> = {
  name: "market/getOrderIds",
  parameters: [
    ["list", "String"],
    ["key", "String"],
    ["cursor", { optional: "UInt64" }],
    ["limit", "Int"],
  ],
  cadence: `import "FIND"
import "FindIndex"
import "FindOrders"
import "FindTenants"

access(all) struct IdPage {
    access(all) let items: [UInt64]
    access(all) let cursor: UInt64?

    init(items: [UInt64], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of order ids, newest first. \`list\` is "tenant", "subject", or "maker" or "bidder" with a user as its key.
access(all) fun main(list: String, key: String, cursor: UInt64?, limit: Int): IdPage {
    let whose = list == "maker" || list == "bidder" ? FIND.resolveOrPanic(key).toString() : key
    if list == "tenant" {
        let _ = FindTenants.borrowTenant(key)
    }
    let page = FindOrders.borrowList("\\(list):\\(whose)")?.getPage(cursor: cursor, limit: limit)
        ?? FindIndex.getEmptyPage()
    return IdPage(items: page.values.map(fun (id: AnyStruct): UInt64 { return id as! UInt64 }), cursor: page.cursor)
}
`,
  decode: (value) => decodeIdPage(value),
};

/** Nil for an order that is not open. `checkAsset` runs the NFTs' own code, so a broken or locked one aborts it. */
export const getOrders: Script<{ orderIds: ReadonlyArray<IdInput>; checkAsset: boolean }, (OrderReport | null)[]> = {
  name: "market/getOrders",
  parameters: [
    ["orderIds", { array: "UInt64" }],
    ["checkAsset", "Bool"],
  ],
  cadence: `import "FlowToken"
import "NonFungibleToken"
import "Clock"
import "FindCatalog"
import "FindInbox"
import "FindMarketAuction"
import "FindMarketSale"
import "FindOrders"
import "FindPlaces"
import "FindViews"
import "FTRegistry"

access(all) struct Auction {
    access(all) let reservePrice: UFix64
    /// The least that the next bid can be.
    access(all) let minimumBid: UFix64
    access(all) let durationSeconds: Int
    access(all) let extensionSeconds: Int
    /// Null, like the end, until a first bid starts it.
    access(all) let startsAt: UFix64?
    access(all) let endsAt: UFix64?
    /// From when the winner can take back an escrowed bid that has not been settled.
    access(all) let refundableAt: UFix64?

    init(_ order: &FindOrders.Order) {
        let details = order.schedule.details
        self.reservePrice = details["reservePrice"] ?? 0.0
        self.minimumBid = FindMarketAuction.getMinimumBid(order)
        self.durationSeconds = Int(details["duration"] ?? 0.0)
        self.extensionSeconds = Int(details["extension"] ?? 0.0)
        self.startsAt = details["startsAt"]
        self.endsAt = details["endsAt"]
        self.refundableAt = order.getRefundableAt()
    }
}

access(all) struct FallingPrice {
    access(all) let startPrice: UFix64
    access(all) let endPrice: UFix64
    access(all) let endsAt: UFix64

    view init(startPrice: UFix64, endPrice: UFix64, endsAt: UFix64) {
        self.startPrice = startPrice
        self.endPrice = endPrice
        self.endsAt = endsAt
    }
}

access(all) struct OrderReport {
    access(all) let orderId: UInt64
    access(all) let tenant: String
    access(all) let way: String
    access(all) let maker: Address
    /// Null for an offer on a whole collection.
    access(all) let seller: Address?
    /// Who made the standing bid or the offer.
    access(all) let buyer: Address?
    access(all) let reservedFor: Address?
    access(all) let assetType: String
    access(all) let nftId: UInt64?
    access(all) let name: String?
    /// Its alias.
    access(all) let token: String
    /// What a sale costs now, or the standing bid or offer.
    access(all) let price: UFix64
    access(all) let escrow: UFix64
    /// Null is never. Once it is bound, this is the deadline to pay or settle.
    access(all) let validUntil: UFix64?
    /// Won or accepted, and waiting to be paid or settled.
    access(all) let bound: Bool
    access(all) let deadReason: String?
    access(all) let auction: Auction?
    access(all) let falling: FallingPrice?

    init(_ order: &FindOrders.Order, checkAsset: Bool) {
        let details = order.schedule.details
        let isSale = order.way == "sale"
        self.orderId = order.id
        self.tenant = order.tenant
        self.way = order.way
        self.maker = order.maker
        self.seller = order.getSeller()
        self.buyer = order.buyer
        self.reservedFor = order.reservedFor
        self.assetType = order.assetType
        self.nftId = order.getNftId()
        self.name = order.getName()
        self.token = FTRegistry.borrowToken(order.token).alias
        self.price = isSale ? FindMarketSale.getPrice(order) : order.price
        self.escrow = order.getEscrow()
        self.validUntil = order.getValidUntil()
        self.bound = order.isBound(at: Clock.time())
        self.deadReason = order.getDeadReason(checkAsset: checkAsset)
        self.auction = order.way == "auctionEscrow" || order.way == "auctionSoft" ? Auction(order) : nil
        self.falling = isSale && details.length > 0
            ? FallingPrice(
                startPrice: order.price,
                endPrice: details["endPrice"] ?? 0.0,
                endsAt: details["endsAt"] ?? 0.0
            )
            : nil
    }
}

/// Aborts if the seller's NFT cannot be withdrawn. No standard tells of a lock, so only a trial shows one.
access(all) fun tryWithdraw(_ order: &FindOrders.Order, seller: Address, id: UInt64) {
    let type = FindCatalog.getNFTType(order.assetType)
    let path = FindPlaces.getSourcePath(type, id: id, holder: seller)
    let account = getAuthAccount<auth(BorrowValue) &Account>(seller)
    if let collection = account.storage
        .borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: path)
    {
        // The trial for another order may have taken it already.
        if FindViews.findNFT(collection, type: type, id: id) != nil {
            destroy collection.withdraw(withdrawID: id)
            // Flow refuses any change to an account that is left over its capacity. A price in FLOW raises that.
            assert(
                order.token == Type<@FlowToken.Vault>().identifier || FindInbox.hasRoom(seller, bytes: 0),
                message: "the seller's account is over its capacity"
            )
        }
    }
}

/// Nil for an order that is not open. \`checkAsset\` runs the NFTs' own code, so a broken or locked one aborts it.
access(all) fun main(orderIds: [UInt64], checkAsset: Bool): [OrderReport?] {
    let reports = orderIds.map(fun (id: UInt64): OrderReport? {
        if let order = FindOrders.findOrder(id) {
            return OrderReport(order, checkAsset: checkAsset)
        }
        return nil
    })
    if !checkAsset {
        return reports
    }
    for found in reports {
        if let report = found {
            if report.deadReason == nil && report.nftId != nil && (report.seller == report.maker || report.bound) {
                let order = FindOrders.borrowOrder(report.orderId)
                tryWithdraw(order, seller: report.seller ?? report.maker, id: report.nftId ?? 0)
            }
        }
    }
    return reports
}
`,
  decode: (value) => decode.array(decode.optional(decodeOrderReport))(value),
};

/** Who an order pays, and in what. It runs none of the asset's code. Nil for an order that is not open. */
export const getPayee: Script<{ orderId: IdInput }, Payee | null> = {
  name: "market/getPayee",
  parameters: [["orderId", "UInt64"]],
  cadence: `import "FindOrders"

access(all) struct Payee {
    /// The identifier of the vault's type.
    access(all) let token: String
    /// Its maker, for an offer on a collection that nobody has accepted.
    access(all) let seller: Address

    view init(_ order: &FindOrders.Order) {
        self.token = order.token
        self.seller = order.getSeller() ?? order.maker
    }
}

/// Who an order pays, and in what. It runs none of the asset's code. Nil for an order that is not open.
access(all) fun main(orderId: UInt64): Payee? {
    if let order = FindOrders.findOrder(orderId) {
        return Payee(order)
    }
    return nil
}
`,
  decode: (value) => decode.optional(decodePayee)(value),
};

/**
 * Who would get what if an order completed now. An offer is quoted for the NFT that `seller` would give.
 * Unlike quoteOrder, it shows a royalty for a switchboard as its artist's.
 */
export const getQuote: Script<
  { orderId: IdInput; seller: string | null | undefined; nftId: IdInput | null | undefined },
  Quote
> = {
  name: "market/getQuote",
  parameters: [
    ["orderId", "UInt64"],
    ["seller", { optional: "String" }],
    ["nftId", { optional: "UInt64" }],
  ],
  cadence: `import "NonFungibleToken"
import "FIND"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketSale"
import "FindOrders"
import "FindPayout"
import "FindPlaces"
import "FTRegistry"

access(all) struct Quote {
    access(all) let price: UFix64
    /// Its alias.
    access(all) let token: String
    /// Royalties, then the platform's and the tenant's cuts, then the seller. They add up to the price.
    access(all) let payments: [FindPayout.Payment]

    view init(price: UFix64, token: String, payments: [FindPayout.Payment]) {
        self.price = price
        self.token = token
        self.payments = payments
    }
}

/// Who would get what if an order completed now. An offer is quoted for the NFT that \`seller\` would give.
/// Unlike quoteOrder, it shows a royalty for a switchboard as its artist's.
access(all) fun main(orderId: UInt64, seller: String?, nftId: UInt64?): Quote {
    let order = FindOrders.borrowOrder(orderId)
    let price = order.way == "sale" ? FindMarketSale.getPrice(order) : order.price
    let holder = order.getSeller() ?? FIND.resolveIfGiven(seller)
    let token = FTRegistry.borrowToken(order.token)
    var shares = order.getPayable(cautious: true)
    if let id = order.buyer == order.maker && order.schedule.boundAt == nil ? nftId ?? order.getNftId() : nil {
        let type = FindCatalog.getNFTType(order.assetType)
        let account = getAuthAccount<auth(IssueStorageCapabilityController) &Account>(
            holder ?? panic("WRONG_ASSET: say whose NFT it is")
        )
        let collection = account.capabilities.storage
            .issue<&{NonFungibleToken.Collection}>(FindPlaces.getSourcePath(type, id: id, holder: account.address))
        shares = FindAssets.NFT(type: type, id: id, collection: collection, provider: nil)
            .getPayable(token: token.type, cautious: true).concat(order.getCuts())
    }
    FindMarket.checkTotal(shares)
    return Quote(
        price: price,
        token: token.alias,
        payments: FindPayout.split(price, shares: shares, restKind: "seller", restTo: holder)
    )
}
`,
  decode: (value) => decodeQuote(value),
};

/** How the market knows an NFT that `holder` has, or with no id a whole collection. */
export const getSubject: Script<{ nftType: string; nftId: IdInput | null | undefined; holder: string }, Subject> = {
  name: "market/getSubject",
  parameters: [
    ["nftType", "String"],
    ["nftId", { optional: "UInt64" }],
    ["holder", "String"],
  ],
  cadence: `import "NonFungibleToken"
import "FIND"
import "FindCatalog"
import "FindPlaces"
import "FindViews"

access(all) struct Subject {
    access(all) let assetType: String
    /// What orders for it are listed under. Null if the holder does not have the NFT.
    access(all) let key: String?

    view init(assetType: String, key: String?) {
        self.assetType = assetType
        self.key = key
    }
}

/// How the market knows an NFT that \`holder\` has, or with no id a whole collection.
access(all) fun main(nftType: String, nftId: UInt64?, holder: String): Subject {
    let type = FindCatalog.getNFTType(nftType)
    if let id = nftId {
        let account = getAuthAccount<auth(BorrowValue) &Account>(FIND.resolveOrPanic(holder))
        let path = FindPlaces.getSourcePath(type, id: id, holder: account.address)
        if let collection = account.storage.borrow<&{NonFungibleToken.Collection}>(from: path) {
            let nft = FindViews.findNFT(collection, type: type, id: id)
            return Subject(assetType: type.identifier, key: nft?.uuid?.toString())
        }
        return Subject(assetType: type.identifier, key: nil)
    }
    return Subject(assetType: type.identifier, key: type.identifier)
}
`,
  decode: (value) => decodeSubject(value),
};

/**
 * Who would get what if an order completed now. An offer is quoted for the NFT that `seller` would give.
 * Unless `cautious`, it follows royalties through switchboards, and a broken route aborts it.
 */
export const quoteOrder: Script<
  { orderId: IdInput; seller: string | null | undefined; nftId: IdInput | null | undefined; cautious: boolean },
  Quote
> = {
  name: "market/quoteOrder",
  parameters: [
    ["orderId", "UInt64"],
    ["seller", { optional: "String" }],
    ["nftId", { optional: "UInt64" }],
    ["cautious", "Bool"],
  ],
  cadence: `import "NonFungibleToken"
import "FIND"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketSale"
import "FindOrders"
import "FindPayout"
import "FindPlaces"
import "FTRegistry"

access(all) struct Quote {
    access(all) let price: UFix64
    /// Its alias.
    access(all) let token: String
    /// Royalties, then the platform's and the tenant's cuts, then the seller. They add up to the price.
    access(all) let payments: [FindPayout.Payment]

    view init(price: UFix64, token: String, payments: [FindPayout.Payment]) {
        self.price = price
        self.token = token
        self.payments = payments
    }
}

/// Who would get what if an order completed now. An offer is quoted for the NFT that \`seller\` would give.
/// Unless \`cautious\`, it follows royalties through switchboards, and a broken route aborts it.
access(all) fun main(orderId: UInt64, seller: String?, nftId: UInt64?, cautious: Bool): Quote {
    let order = FindOrders.borrowOrder(orderId)
    let price = order.way == "sale" ? FindMarketSale.getPrice(order) : order.price
    let holder = order.getSeller() ?? FIND.resolveIfGiven(seller)
    let token = FTRegistry.borrowToken(order.token)
    var shares = order.getPayable(cautious: cautious)
    if let id = order.buyer == order.maker && order.schedule.boundAt == nil ? nftId ?? order.getNftId() : nil {
        let type = FindCatalog.getNFTType(order.assetType)
        let account = getAuthAccount<auth(IssueStorageCapabilityController) &Account>(
            holder ?? panic("WRONG_ASSET: say whose NFT it is")
        )
        let collection = account.capabilities.storage
            .issue<&{NonFungibleToken.Collection}>(FindPlaces.getSourcePath(type, id: id, holder: account.address))
        shares = FindAssets.NFT(type: type, id: id, collection: collection, provider: nil)
            .getPayable(token: token.type, cautious: cautious).concat(order.getCuts())
    }
    FindMarket.checkTotal(shares)
    return Quote(
        price: price,
        token: token.alias,
        payments: FindPayout.split(price, shares: shares, restKind: "seller", restTo: holder)
    )
}
`,
  decode: (value) => decodeQuote(value),
};

/** Accepts a soft offer for the NFT with this uuid. Several can be open, so it also takes whose, and the least to keep. */
export const acceptDirectOfferSoft: Transaction<{ tenant: string; id: IdInput; buyer: string; minAmount: Amount }> = {
  name: "market/acceptDirectOfferSoft",
  parameters: [
    ["tenant", "String"],
    ["id", "UInt64"],
    ["buyer", "String"],
    ["minAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FIND"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketOffer"
import "FindOrders"
import "FindPlaces"

/// Accepts a soft offer for the NFT with this uuid. Several can be open, so it also takes whose, and the least to keep.
transaction(tenant: String, id: UInt64, buyer: String, minAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        FindMarket.Sell,
        FindMarket.Close
    ) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let orderId = FindOrders.getId(tenant: tenant, way: "offerSoft", maker: FIND.resolveSteady(buyer), uuid: id)
        let order = FindOrders.borrowOrder(orderId)
        let type = FindCatalog.getNFTType(order.assetType)
        let nftId = order.getNftId() ?? 0
        let providerPath = FindAssets.getProviderPath(type)
        var provider = signer.storage
            .copy<Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>>(from: providerPath)
        if !FindAssets.leadsTo(provider, type: type, id: nftId) {
            let collectionPath = FindPlaces.getSourcePath(type, id: nftId, holder: signer.address)
            provider = signer.capabilities.storage
                .issue<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(collectionPath)
            let _ = signer.storage.load<AnyStruct>(from: providerPath)
            signer.storage.save(provider ?? panic("NFT_NOT_FOUND: no capability was issued"), to: providerPath)
        }
        let asset = FindAssets.ownNFT(type: type, id: nftId, provider: provider)
        FindMarketOffer.accept(signer, id: orderId, asset: asset, minAmount: minAmount, rent: rent)
    }
}
`,
};

/** Accepts an offer, if the signer keeps at least `minAmount`. For an offer on a collection, `nftId` says which NFT. */
export const acceptOffer: Transaction<{ orderId: IdInput; nftId: IdInput | null | undefined; minAmount: Amount }> = {
  name: "market/acceptOffer",
  parameters: [
    ["orderId", "UInt64"],
    ["nftId", { optional: "UInt64" }],
    ["minAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketOffer"
import "FindOrders"
import "FindPlaces"

/// Accepts an offer, if the signer keeps at least \`minAmount\`. For an offer on a collection, \`nftId\` says which NFT.
transaction(orderId: UInt64, nftId: UInt64?, minAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        FindMarket.Sell,
        FindMarket.Close
    ) &Account) {
        fun describeNFT(_ type: Type, id: UInt64): FindAssets.NFT {
            let providerPath = FindAssets.getProviderPath(type)
            var provider = signer.storage
                .copy<Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>>(from: providerPath)
            if !FindAssets.leadsTo(provider, type: type, id: id) {
                let collectionPath = FindPlaces.getSourcePath(type, id: id, holder: signer.address)
                provider = signer.capabilities.storage
                    .issue<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(collectionPath)
                let _ = signer.storage.load<AnyStruct>(from: providerPath)
                signer.storage.save(provider ?? panic("NFT_NOT_FOUND: no capability was issued"), to: providerPath)
            }
            return FindAssets.ownNFT(type: type, id: id, provider: provider)
        }

        let order = FindOrders.borrowOrder(orderId)
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        if let name = order.getName() {
            FindMarketOffer.accept(signer, id: orderId, asset: FindAssets.Name(name), minAmount: minAmount, rent: rent)
        } else {
            let id = nftId ?? order.getNftId()
                ?? panic("WRONG_ASSET: order \\(orderId) is for any NFT of a collection. Say which")
            let asset = describeNFT(FindCatalog.getNFTType(order.assetType), id: id)
            FindMarketOffer.accept(signer, id: orderId, asset: asset, minAmount: minAmount, rent: rent)
        }
    }
}
`,
};

/** Lists a name, or an NFT, for an English auction. Durations are in seconds. */
export const auction: Transaction<{
  tenant: string;
  name: string | null | undefined;
  nftType: string;
  nftId: IdInput;
  token: string;
  escrowed: boolean;
  startPrice: Amount;
  reservePrice: Amount;
  minIncrement: Amount;
  duration: number;
  extension: number;
  startsAt: Date | null | undefined;
  validUntil: Date | null | undefined;
  validFor: number | null | undefined;
}> = {
  name: "market/auction",
  parameters: [
    ["tenant", "String"],
    ["name", { optional: "String" }],
    ["nftType", "String"],
    ["nftId", "UInt64"],
    ["token", "String"],
    ["escrowed", "Bool"],
    ["startPrice", "UFix64"],
    ["reservePrice", "UFix64"],
    ["minIncrement", "UFix64"],
    ["duration", "UInt32"],
    ["extension", "UInt32"],
    ["startsAt", { optional: "Time" }],
    ["validUntil", { optional: "Time" }],
    ["validFor", { optional: "UInt32" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketAuction"
import "FindOrders"
import "FindPlaces"

/// Lists a name, or an NFT, for an English auction. Durations are in seconds.
transaction(
    tenant: String,
    name: String?,
    nftType: String,
    nftId: UInt64,
    token: String,
    escrowed: Bool,
    startPrice: UFix64,
    reservePrice: UFix64,
    minIncrement: UFix64,
    duration: UInt32,
    extension: UInt32,
    startsAt: UFix64?,
    validUntil: UFix64?,
    validFor: UInt32?
) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        FindMarket.Sell
    ) &Account) {
        fun describeNFT(_ type: Type): FindAssets.NFT {
            let providerPath = FindAssets.getProviderPath(type)
            var provider = signer.storage
                .copy<Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>>(from: providerPath)
            if !FindAssets.leadsTo(provider, type: type, id: nftId) {
                let collectionPath = FindPlaces.getSourcePath(type, id: nftId, holder: signer.address)
                provider = signer.capabilities.storage
                    .issue<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(collectionPath)
                let _ = signer.storage.load<AnyStruct>(from: providerPath)
                signer.storage.save(provider ?? panic("NFT_NOT_FOUND: no capability was issued"), to: providerPath)
            }
            return FindAssets.ownNFT(type: type, id: nftId, provider: provider)
        }

        let _ = FindMarketAuction.list(
            signer,
            tenant: tenant,
            asset: name == nil ? describeNFT(FindCatalog.getNFTType(nftType)) : FindAssets.Name(name ?? ""),
            token: token,
            escrowed: escrowed,
            terms: FindMarketAuction.Terms(
                startPrice: startPrice,
                reservePrice: reservePrice,
                minIncrement: minIncrement,
                duration: UFix64(duration),
                extension: UFix64(extension),
                startsAt: startsAt
            ),
            validUntil: validUntil ?? FindOrders.after(seconds: validFor),
            rent: signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        )
    }
}
`,
};

/** Bids in an auction, or raises the signer's own bid or offer. `amount` is the whole of it. */
export const bid: Transaction<{ orderId: IdInput; amount: Amount }> = {
  name: "market/bid",
  parameters: [
    ["orderId", "UInt64"],
    ["amount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindMarket"
import "FindMarketAuction"
import "FindMarketOffer"
import "FindOrders"
import "FTRegistry"

/// Bids in an auction, or raises the signer's own bid or offer. \`amount\` is the whole of it.
transaction(orderId: UInt64, amount: UFix64) {
    prepare(signer: auth(BorrowValue, FindMarket.Buy) &Account) {
        let order = FindOrders.borrowOrder(orderId)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(
            from: FTRegistry.borrowToken(order.token).vaultPath
        )
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        if order.buyer == order.maker {
            FindMarketOffer.raise(signer, id: orderId, amount: amount, from: from, rent: rent)
        } else {
            FindMarketAuction.bid(signer, id: orderId, amount: amount, from: from, rent: rent)
        }
    }
}
`,
};

/** Bids in an escrowed auction of the NFT with this uuid. */
export const bidMarketAuctionEscrowed: Transaction<{ tenant: string; user: string; id: IdInput; amount: Amount }> = {
  name: "market/bidMarketAuctionEscrowed",
  parameters: [
    ["tenant", "String"],
    ["user", "String"],
    ["id", "UInt64"],
    ["amount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindMarket"
import "FindMarketAuction"
import "FindOrders"
import "FTRegistry"

/// Bids in an escrowed auction of the NFT with this uuid.
transaction(tenant: String, user: String, id: UInt64, amount: UFix64) {
    prepare(signer: auth(BorrowValue, FindMarket.Buy) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let orderId = FindOrders.getId(tenant: tenant, way: "auctionEscrow", maker: FIND.resolveSteady(user), uuid: id)
        let currency = FTRegistry.borrowToken(FindOrders.borrowOrder(orderId).token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(currency.alias)")
        FindMarketAuction.bid(signer, id: orderId, amount: amount, from: from, rent: rent)
    }
}
`,
};

/** Bids in a soft auction of the NFT with this uuid. */
export const bidMarketAuctionSoft: Transaction<{ tenant: string; user: string; id: IdInput; amount: Amount }> = {
  name: "market/bidMarketAuctionSoft",
  parameters: [
    ["tenant", "String"],
    ["user", "String"],
    ["id", "UInt64"],
    ["amount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindMarket"
import "FindMarketAuction"
import "FindOrders"

/// Bids in a soft auction of the NFT with this uuid.
transaction(tenant: String, user: String, id: UInt64, amount: UFix64) {
    prepare(signer: auth(BorrowValue, FindMarket.Buy) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let orderId = FindOrders.getId(tenant: tenant, way: "auctionSoft", maker: FIND.resolveSteady(user), uuid: id)
        FindMarketAuction.bid(signer, id: orderId, amount: amount, from: nil, rent: rent)
    }
}
`,
};

/** Makes an escrowed offer for an NFT that a user holds. */
export const bidMarketDirectOfferEscrowed: Transaction<{
  tenant: string;
  user: string;
  nftAliasOrIdentifier: string;
  id: IdInput;
  ftAliasOrIdentifier: string;
  amount: Amount;
  validUntil: Date | null | undefined;
}> = {
  name: "market/bidMarketDirectOfferEscrowed",
  parameters: [
    ["tenant", "String"],
    ["user", "String"],
    ["nftAliasOrIdentifier", "String"],
    ["id", "UInt64"],
    ["ftAliasOrIdentifier", "String"],
    ["amount", "UFix64"],
    ["validUntil", { optional: "Time" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketOffer"
import "FTRegistry"

/// Makes an escrowed offer for an NFT that a user holds.
transaction(
    tenant: String,
    user: String,
    nftAliasOrIdentifier: String,
    id: UInt64,
    ftAliasOrIdentifier: String,
    amount: UFix64,
    validUntil: UFix64?
) {
    prepare(signer: auth(BorrowValue, FindMarket.Buy) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let currency = FTRegistry.borrowToken(ftAliasOrIdentifier)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(currency.alias)")
        let _ = FindMarketOffer.offer(
            signer,
            tenant: tenant,
            asset: FindAssets.publicNFT(
                type: FindCatalog.getNFTType(nftAliasOrIdentifier),
                id: id,
                holder: FIND.resolveOrPanic(user)
            ),
            collection: nil,
            token: ftAliasOrIdentifier,
            amount: amount,
            validUntil: validUntil,
            from: from,
            rent: rent
        )
    }
}
`,
};

/** Makes a soft offer for an NFT that a user holds. */
export const bidMarketDirectOfferSoft: Transaction<{
  tenant: string;
  user: string;
  nftAliasOrIdentifier: string;
  id: IdInput;
  ftAliasOrIdentifier: string;
  amount: Amount;
  validUntil: Date | null | undefined;
}> = {
  name: "market/bidMarketDirectOfferSoft",
  parameters: [
    ["tenant", "String"],
    ["user", "String"],
    ["nftAliasOrIdentifier", "String"],
    ["id", "UInt64"],
    ["ftAliasOrIdentifier", "String"],
    ["amount", "UFix64"],
    ["validUntil", { optional: "Time" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketOffer"

/// Makes a soft offer for an NFT that a user holds.
transaction(
    tenant: String,
    user: String,
    nftAliasOrIdentifier: String,
    id: UInt64,
    ftAliasOrIdentifier: String,
    amount: UFix64,
    validUntil: UFix64?
) {
    prepare(signer: auth(BorrowValue, FindMarket.Buy) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let _ = FindMarketOffer.offer(
            signer,
            tenant: tenant,
            asset: FindAssets.publicNFT(
                type: FindCatalog.getNFTType(nftAliasOrIdentifier),
                id: id,
                holder: FIND.resolveOrPanic(user)
            ),
            collection: nil,
            token: ftAliasOrIdentifier,
            amount: amount,
            validUntil: validUntil,
            from: nil,
            rent: rent
        )
    }
}
`,
};

/** Pays for an order: a direct sale, a soft auction that the signer has won, or their soft offer that was accepted. */
export const buy: Transaction<{ orderId: IdInput; maxAmount: Amount }> = {
  name: "market/buy",
  parameters: [
    ["orderId", "UInt64"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindMarket"
import "FindMarketAuction"
import "FindMarketOffer"
import "FindMarketSale"
import "FindOrders"
import "FindPlaces"
import "FindViews"
import "FTRegistry"

/// Pays for an order: a direct sale, a soft auction that the signer has won, or their soft offer that was accepted.
transaction(orderId: UInt64, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindMarket.Buy
    ) &Account) {
        fun pay(_ way: String, from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}): @{NonFungibleToken.NFT}? {
            let rent = signer.storage
                .borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
            switch way {
                case "auctionSoft":
                    return <-FindMarketAuction.pay(signer, id: orderId, from: from, maxAmount: maxAmount, rent: rent)
                case "offerSoft":
                    return <-FindMarketOffer.pay(signer, id: orderId, from: from, maxAmount: maxAmount, rent: rent)
            }
            return <-FindMarketSale.buy(signer, id: orderId, from: from, maxAmount: maxAmount, rent: rent)
        }

        let order = FindOrders.borrowOrder(orderId)
        let currency = FTRegistry.borrowToken(order.token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(currency.alias)")
        if let nft <- pay(order.way, from: from) {
            let data = FindPlaces.getCollectionData(
                nft.getType(),
                holder: signer.address,
                peek: fun (path: StoragePath): &{NonFungibleToken.Collection}? {
                    return signer.storage.borrow<&{NonFungibleToken.Collection}>(from: path)
                }
            )
            if signer.storage.type(at: data.storagePath) == nil {
                signer.storage.save(<-nft.createEmptyCollection(), to: data.storagePath)
                if !signer.capabilities.exists(data.publicPath) {
                    signer.capabilities.publish(
                        signer.capabilities.storage.issueWithType(
                            data.storagePath,
                            type: FindViews.getPublicType(data)
                        ),
                        at: data.publicPath
                    )
                }
            }
            FindViews.deposit(
                <-nft,
                into: signer.storage.borrow<&{NonFungibleToken.Collection}>(from: data.storagePath)
            )
        }
    }
}
`,
};

/** Buys direct sales in one token, for at most `maxAmount` in all. It passes over those that are gone or dead. */
export const buyBasket: Transaction<{ orderIds: ReadonlyArray<IdInput>; token: string; maxAmount: Amount }> = {
  name: "market/buyBasket",
  parameters: [
    ["orderIds", { array: "UInt64" }],
    ["token", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindMarket"
import "FindMarketSale"
import "FindOrders"
import "FindPlaces"
import "FindViews"
import "FTRegistry"

/// Buys direct sales in one token, for at most \`maxAmount\` in all. It passes over those that are gone or dead.
transaction(orderIds: [UInt64], token: String, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindMarket.Buy
    ) &Account) {
        let currency = FTRegistry.borrowToken(token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(currency.alias)")
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        var budget = maxAmount
        for id in orderIds {
            if FindOrders.findOrder(id) == nil || FindOrders.borrowOrder(id).getDeadReason(checkAsset: true) != nil {
                continue
            }
            let price = FindMarketSale.getPrice(FindOrders.borrowOrder(id))
            if let nft <- FindMarketSale.buy(signer, id: id, from: from, maxAmount: budget, rent: rent) {
                let data = FindPlaces.getCollectionData(
                    nft.getType(),
                    holder: signer.address,
                    peek: fun (path: StoragePath): &{NonFungibleToken.Collection}? {
                        return signer.storage.borrow<&{NonFungibleToken.Collection}>(from: path)
                    }
                )
                if signer.storage.type(at: data.storagePath) == nil {
                    signer.storage.save(<-nft.createEmptyCollection(), to: data.storagePath)
                    if !signer.capabilities.exists(data.publicPath) {
                        signer.capabilities.publish(
                            signer.capabilities.storage.issueWithType(
                                data.storagePath,
                                type: FindViews.getPublicType(data)
                            ),
                            at: data.publicPath
                        )
                    }
                }
                FindViews.deposit(
                    <-nft,
                    into: signer.storage.borrow<&{NonFungibleToken.Collection}>(from: data.storagePath)
                )
            }
            budget = budget - price
        }
    }
}
`,
};

/** Buys the NFT with this uuid from a user, for at most `amount` of the sale's token. */
export const buyNFTForSale: Transaction<{ tenant: string; user: string; id: IdInput; amount: Amount }> = {
  name: "market/buyNFTForSale",
  parameters: [
    ["tenant", "String"],
    ["user", "String"],
    ["id", "UInt64"],
    ["amount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FIND"
import "FindMarket"
import "FindMarketSale"
import "FindOrders"
import "FindPlaces"
import "FindViews"
import "FTRegistry"

/// Buys the NFT with this uuid from a user, for at most \`amount\` of the sale's token.
transaction(tenant: String, user: String, id: UInt64, amount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindMarket.Buy
    ) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let orderId = FindOrders.getId(tenant: tenant, way: "sale", maker: FIND.resolveSteady(user), uuid: id)
        let currency = FTRegistry.borrowToken(FindOrders.borrowOrder(orderId).token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(currency.alias)")
        if let nft <- FindMarketSale.buy(signer, id: orderId, from: from, maxAmount: amount, rent: rent) {
            let data = FindPlaces.getCollectionData(
                nft.getType(),
                holder: signer.address,
                peek: fun (path: StoragePath): &{NonFungibleToken.Collection}? {
                    return signer.storage.borrow<&{NonFungibleToken.Collection}>(from: path)
                }
            )
            if signer.storage.type(at: data.storagePath) == nil {
                signer.storage.save(<-nft.createEmptyCollection(), to: data.storagePath)
                if !signer.capabilities.exists(data.publicPath) {
                    signer.capabilities.publish(
                        signer.capabilities.storage.issueWithType(
                            data.storagePath,
                            type: FindViews.getPublicType(data)
                        ),
                        at: data.publicPath
                    )
                }
            }
            FindViews.deposit(
                <-nft,
                into: signer.storage.borrow<&{NonFungibleToken.Collection}>(from: data.storagePath)
            )
        }
    }
}
`,
};

/** Delists or retracts the signer's orders, or rejects offers for their assets. */
export const cancel: Transaction<{ orderIds: ReadonlyArray<IdInput> }> = {
  name: "market/cancel",
  parameters: [["orderIds", { array: "UInt64" }]],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindMarket"

/// Delists or retracts the signer's orders, or rejects offers for their assets.
transaction(orderIds: [UInt64]) {
    prepare(signer: auth(BorrowValue, FindMarket.Close) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        for id in orderIds {
            FindMarket.cancel(signer, id: id, rent: rent)
        }
    }
}
`,
};

/** Ends all of the signer's orders at flat cost. */
export const cancelAll: Transaction<Record<string, never>> = {
  name: "market/cancelAll",
  parameters: [],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindMarket"

/// Ends all of the signer's orders at flat cost.
transaction {
    prepare(signer: auth(BorrowValue, FindMarket.Close) &Account) {
        FindMarket.cancelAll(
            signer,
            rent: signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        )
    }
}
`,
};

/** Ends the signer's escrowed auctions of the NFTs with these uuids. */
export const cancelMarketAuctionEscrowed: Transaction<{ tenant: string; ids: ReadonlyArray<IdInput> }> = {
  name: "market/cancelMarketAuctionEscrowed",
  parameters: [
    ["tenant", "String"],
    ["ids", { array: "UInt64" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindMarket"
import "FindOrders"

/// Ends the signer's escrowed auctions of the NFTs with these uuids.
transaction(tenant: String, ids: [UInt64]) {
    prepare(signer: auth(BorrowValue, FindMarket.Close) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        for uuid in ids {
            FindMarket.cancel(
                signer,
                id: FindOrders.getAnyId(tenant: tenant, way: "auctionEscrow", maker: signer.address, uuid: uuid),
                rent: rent
            )
        }
    }
}
`,
};

/** Ends the signer's soft auctions of the NFTs with these uuids. */
export const cancelMarketAuctionSoft: Transaction<{ tenant: string; ids: ReadonlyArray<IdInput> }> = {
  name: "market/cancelMarketAuctionSoft",
  parameters: [
    ["tenant", "String"],
    ["ids", { array: "UInt64" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindMarket"
import "FindOrders"

/// Ends the signer's soft auctions of the NFTs with these uuids.
transaction(tenant: String, ids: [UInt64]) {
    prepare(signer: auth(BorrowValue, FindMarket.Close) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        for uuid in ids {
            FindMarket.cancel(
                signer,
                id: FindOrders.getAnyId(tenant: tenant, way: "auctionSoft", maker: signer.address, uuid: uuid),
                rent: rent
            )
        }
    }
}
`,
};

/** Ends the signer's sales of the NFTs with these uuids. */
export const delistNFTSale: Transaction<{ tenant: string; ids: ReadonlyArray<IdInput> }> = {
  name: "market/delistNFTSale",
  parameters: [
    ["tenant", "String"],
    ["ids", { array: "UInt64" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindMarket"
import "FindOrders"

/// Ends the signer's sales of the NFTs with these uuids.
transaction(tenant: String, ids: [UInt64]) {
    prepare(signer: auth(BorrowValue, FindMarket.Close) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        for uuid in ids {
            FindMarket.cancel(
                signer,
                id: FindOrders.getAnyId(tenant: tenant, way: "sale", maker: signer.address, uuid: uuid),
                rent: rent
            )
        }
    }
}
`,
};

/** Completes an escrowed auction of the NFT with this uuid. */
export const fulfillMarketAuctionEscrowed: Transaction<{ tenant: string; owner: string; id: IdInput }> = {
  name: "market/fulfillMarketAuctionEscrowed",
  parameters: [
    ["tenant", "String"],
    ["owner", "String"],
    ["id", "UInt64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindMarket"
import "FindMarketAuction"
import "FindOrders"

/// Completes an escrowed auction of the NFT with this uuid.
transaction(tenant: String, owner: String, id: UInt64) {
    prepare(signer: auth(BorrowValue, FindMarket.Close) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let orderId = FindOrders.getAnyId(
            tenant: tenant,
            way: "auctionEscrow",
            maker: FIND.resolveOrPanic(owner),
            uuid: id
        )
        FindMarketAuction.settle(signer, id: orderId, rent: rent)
    }
}
`,
};

/** Pays for the soft auction of the NFT with this uuid, which must be among the signer's latest 100 bids. */
export const fulfillMarketAuctionSoft: Transaction<{ tenant: string; id: IdInput; amount: Amount }> = {
  name: "market/fulfillMarketAuctionSoft",
  parameters: [
    ["tenant", "String"],
    ["id", "UInt64"],
    ["amount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindMarket"
import "FindMarketAuction"
import "FindOrders"
import "FindPlaces"
import "FindViews"
import "FTRegistry"

/// Pays for the soft auction of the NFT with this uuid, which must be among the signer's latest 100 bids.
transaction(tenant: String, id: UInt64, amount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindMarket.Buy
    ) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let bids = FindOrders.borrowList("bidder:\\(signer.address)")?.getPage(cursor: nil, limit: 100)?.values ?? []
        let matching = bids.filter(view fun (bid: AnyStruct): Bool {
            let order = FindOrders.borrowOrder(bid as! UInt64)
            return order.tenant == tenant && order.way == "auctionSoft" && order.subject == id.toString()
        })
        assert(
            matching.length > 0,
            message: "ORDER_NOT_FOUND: the signer leads no soft auction of the NFT with uuid \\(id)"
        )
        let orderId = matching[0] as! UInt64
        let currency = FTRegistry.borrowToken(FindOrders.borrowOrder(orderId).token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(currency.alias)")
        if let nft <- FindMarketAuction.pay(signer, id: orderId, from: from, maxAmount: amount, rent: rent) {
            let data = FindPlaces.getCollectionData(
                nft.getType(),
                holder: signer.address,
                peek: fun (path: StoragePath): &{NonFungibleToken.Collection}? {
                    return signer.storage.borrow<&{NonFungibleToken.Collection}>(from: path)
                }
            )
            if signer.storage.type(at: data.storagePath) == nil {
                signer.storage.save(<-nft.createEmptyCollection(), to: data.storagePath)
                if !signer.capabilities.exists(data.publicPath) {
                    signer.capabilities.publish(
                        signer.capabilities.storage.issueWithType(
                            data.storagePath,
                            type: FindViews.getPublicType(data)
                        ),
                        at: data.publicPath
                    )
                }
            }
            FindViews.deposit(
                <-nft,
                into: signer.storage.borrow<&{NonFungibleToken.Collection}>(from: data.storagePath)
            )
        }
    }
}
`,
};

/**
 * Accepts an escrowed offer for the NFT with this uuid.
 * Several can be open, so it also takes whose, and the least to keep.
 */
export const fulfillMarketDirectOfferEscrowed: Transaction<{
  tenant: string;
  id: IdInput;
  buyer: string;
  minAmount: Amount;
}> = {
  name: "market/fulfillMarketDirectOfferEscrowed",
  parameters: [
    ["tenant", "String"],
    ["id", "UInt64"],
    ["buyer", "String"],
    ["minAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FIND"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketOffer"
import "FindOrders"
import "FindPlaces"

/// Accepts an escrowed offer for the NFT with this uuid.
/// Several can be open, so it also takes whose, and the least to keep.
transaction(tenant: String, id: UInt64, buyer: String, minAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        FindMarket.Sell,
        FindMarket.Close
    ) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let orderId = FindOrders.getId(tenant: tenant, way: "offerEscrow", maker: FIND.resolveSteady(buyer), uuid: id)
        let order = FindOrders.borrowOrder(orderId)
        let type = FindCatalog.getNFTType(order.assetType)
        let nftId = order.getNftId() ?? 0
        let providerPath = FindAssets.getProviderPath(type)
        var provider = signer.storage
            .copy<Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>>(from: providerPath)
        if !FindAssets.leadsTo(provider, type: type, id: nftId) {
            let collectionPath = FindPlaces.getSourcePath(type, id: nftId, holder: signer.address)
            provider = signer.capabilities.storage
                .issue<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(collectionPath)
            let _ = signer.storage.load<AnyStruct>(from: providerPath)
            signer.storage.save(provider ?? panic("NFT_NOT_FOUND: no capability was issued"), to: providerPath)
        }
        let asset = FindAssets.ownNFT(type: type, id: nftId, provider: provider)
        FindMarketOffer.accept(signer, id: orderId, asset: asset, minAmount: minAmount, rent: rent)
    }
}
`,
};

/** Pays for the signer's accepted soft offer on the NFT with this uuid. */
export const fulfillMarketDirectOfferSoft: Transaction<{ tenant: string; id: IdInput; amount: Amount }> = {
  name: "market/fulfillMarketDirectOfferSoft",
  parameters: [
    ["tenant", "String"],
    ["id", "UInt64"],
    ["amount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindMarket"
import "FindMarketOffer"
import "FindOrders"
import "FindPlaces"
import "FindViews"
import "FTRegistry"

/// Pays for the signer's accepted soft offer on the NFT with this uuid.
transaction(tenant: String, id: UInt64, amount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindMarket.Buy
    ) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let orderId = FindOrders.getAnyId(tenant: tenant, way: "offerSoft", maker: signer.address, uuid: id)
        let currency = FTRegistry.borrowToken(FindOrders.borrowOrder(orderId).token)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(currency.alias)")
        if let nft <- FindMarketOffer.pay(signer, id: orderId, from: from, maxAmount: amount, rent: rent) {
            let data = FindPlaces.getCollectionData(
                nft.getType(),
                holder: signer.address,
                peek: fun (path: StoragePath): &{NonFungibleToken.Collection}? {
                    return signer.storage.borrow<&{NonFungibleToken.Collection}>(from: path)
                }
            )
            if signer.storage.type(at: data.storagePath) == nil {
                signer.storage.save(<-nft.createEmptyCollection(), to: data.storagePath)
                if !signer.capabilities.exists(data.publicPath) {
                    signer.capabilities.publish(
                        signer.capabilities.storage.issueWithType(
                            data.storagePath,
                            type: FindViews.getPublicType(data)
                        ),
                        at: data.publicPath
                    )
                }
            }
            FindViews.deposit(
                <-nft,
                into: signer.storage.borrow<&{NonFungibleToken.Collection}>(from: data.storagePath)
            )
        }
    }
}
`,
};

/** Lists a name, or an NFT, for direct sale. It ends at `validUntil`, or after `validFor` seconds, or never. */
export const list: Transaction<{
  tenant: string;
  name: string | null | undefined;
  nftType: string;
  nftId: IdInput;
  token: string;
  price: Amount;
  validUntil: Date | null | undefined;
  validFor: number | null | undefined;
  reservedFor: string | null | undefined;
  endPrice: Amount | null | undefined;
  duration: number;
  replaces: IdInput | null | undefined;
}> = {
  name: "market/list",
  parameters: [
    ["tenant", "String"],
    ["name", { optional: "String" }],
    ["nftType", "String"],
    ["nftId", "UInt64"],
    ["token", "String"],
    ["price", "UFix64"],
    ["validUntil", { optional: "Time" }],
    ["validFor", { optional: "UInt32" }],
    ["reservedFor", { optional: "String" }],
    ["endPrice", { optional: "UFix64" }],
    ["duration", "UInt32"],
    ["replaces", { optional: "UInt64" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FIND"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketSale"
import "FindOrders"
import "FindPlaces"

/// Lists a name, or an NFT, for direct sale. It ends at \`validUntil\`, or after \`validFor\` seconds, or never.
transaction(
    tenant: String,
    name: String?,
    nftType: String,
    nftId: UInt64,
    token: String,
    price: UFix64,
    validUntil: UFix64?,
    validFor: UInt32?,
    reservedFor: String?,
    endPrice: UFix64?,
    duration: UInt32,
    replaces: UInt64?
) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        FindMarket.Sell,
        FindMarket.Close
    ) &Account) {
        fun describeNFT(_ type: Type): FindAssets.NFT {
            let providerPath = FindAssets.getProviderPath(type)
            var provider = signer.storage
                .copy<Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>>(from: providerPath)
            if !FindAssets.leadsTo(provider, type: type, id: nftId) {
                let collectionPath = FindPlaces.getSourcePath(type, id: nftId, holder: signer.address)
                provider = signer.capabilities.storage
                    .issue<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(collectionPath)
                let _ = signer.storage.load<AnyStruct>(from: providerPath)
                signer.storage.save(provider ?? panic("NFT_NOT_FOUND: no capability was issued"), to: providerPath)
            }
            return FindAssets.ownNFT(type: type, id: nftId, provider: provider)
        }

        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        if let earlier = replaces {
            FindMarket.cancel(signer, id: earlier, rent: rent)
        }
        let _ = FindMarketSale.list(
            signer,
            tenant: tenant,
            asset: name == nil ? describeNFT(FindCatalog.getNFTType(nftType)) : FindAssets.Name(name ?? ""),
            token: token,
            price: price,
            validUntil: validUntil ?? FindOrders.after(seconds: validFor),
            reservedFor: FIND.resolveIfGiven(reservedFor),
            endPrice: endPrice,
            duration: UFix64(duration),
            rent: rent
        )
    }
}
`,
};

/** Lists an NFT for an escrowed auction. Durations are in seconds. */
export const listNFTForAuctionEscrowed: Transaction<{
  tenant: string;
  nftAliasOrIdentifier: string;
  id: IdInput;
  ftAliasOrIdentifier: string;
  price: Amount;
  auctionReservePrice: Amount;
  auctionDuration: Amount;
  auctionExtensionOnLateBid: Amount;
  minimumBidIncrement: Amount;
  auctionValidUntil: Date | null | undefined;
}> = {
  name: "market/listNFTForAuctionEscrowed",
  parameters: [
    ["tenant", "String"],
    ["nftAliasOrIdentifier", "String"],
    ["id", "UInt64"],
    ["ftAliasOrIdentifier", "String"],
    ["price", "UFix64"],
    ["auctionReservePrice", "UFix64"],
    ["auctionDuration", "UFix64"],
    ["auctionExtensionOnLateBid", "UFix64"],
    ["minimumBidIncrement", "UFix64"],
    ["auctionValidUntil", { optional: "Time" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketAuction"
import "FindPlaces"

/// Lists an NFT for an escrowed auction. Durations are in seconds.
transaction(
    tenant: String,
    nftAliasOrIdentifier: String,
    id: UInt64,
    ftAliasOrIdentifier: String,
    price: UFix64,
    auctionReservePrice: UFix64,
    auctionDuration: UFix64,
    auctionExtensionOnLateBid: UFix64,
    minimumBidIncrement: UFix64,
    auctionValidUntil: UFix64?
) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        FindMarket.Sell
    ) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let type = FindCatalog.getNFTType(nftAliasOrIdentifier)
        let providerPath = FindAssets.getProviderPath(type)
        var provider = signer.storage
            .copy<Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>>(from: providerPath)
        if !FindAssets.leadsTo(provider, type: type, id: id) {
            let collectionPath = FindPlaces.getSourcePath(type, id: id, holder: signer.address)
            provider = signer.capabilities.storage
                .issue<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(collectionPath)
            let _ = signer.storage.load<AnyStruct>(from: providerPath)
            signer.storage.save(provider ?? panic("NFT_NOT_FOUND: no capability was issued"), to: providerPath)
        }
        let terms = FindMarketAuction.Terms(
            startPrice: price,
            reservePrice: auctionReservePrice,
            minIncrement: minimumBidIncrement,
            duration: auctionDuration,
            extension: auctionExtensionOnLateBid,
            startsAt: nil
        )
        let _ = FindMarketAuction.list(
            signer,
            tenant: tenant,
            asset: FindAssets.ownNFT(type: type, id: id, provider: provider),
            token: ftAliasOrIdentifier,
            escrowed: true,
            terms: terms,
            validUntil: auctionValidUntil,
            rent: rent
        )
    }
}
`,
};

/** Lists an NFT for a soft auction. Durations are in seconds. */
export const listNFTForAuctionSoft: Transaction<{
  tenant: string;
  nftAliasOrIdentifier: string;
  id: IdInput;
  ftAliasOrIdentifier: string;
  price: Amount;
  auctionReservePrice: Amount;
  auctionDuration: Amount;
  auctionExtensionOnLateBid: Amount;
  minimumBidIncrement: Amount;
  auctionValidUntil: Date | null | undefined;
}> = {
  name: "market/listNFTForAuctionSoft",
  parameters: [
    ["tenant", "String"],
    ["nftAliasOrIdentifier", "String"],
    ["id", "UInt64"],
    ["ftAliasOrIdentifier", "String"],
    ["price", "UFix64"],
    ["auctionReservePrice", "UFix64"],
    ["auctionDuration", "UFix64"],
    ["auctionExtensionOnLateBid", "UFix64"],
    ["minimumBidIncrement", "UFix64"],
    ["auctionValidUntil", { optional: "Time" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketAuction"
import "FindPlaces"

/// Lists an NFT for a soft auction. Durations are in seconds.
transaction(
    tenant: String,
    nftAliasOrIdentifier: String,
    id: UInt64,
    ftAliasOrIdentifier: String,
    price: UFix64,
    auctionReservePrice: UFix64,
    auctionDuration: UFix64,
    auctionExtensionOnLateBid: UFix64,
    minimumBidIncrement: UFix64,
    auctionValidUntil: UFix64?
) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        FindMarket.Sell
    ) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let type = FindCatalog.getNFTType(nftAliasOrIdentifier)
        let providerPath = FindAssets.getProviderPath(type)
        var provider = signer.storage
            .copy<Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>>(from: providerPath)
        if !FindAssets.leadsTo(provider, type: type, id: id) {
            let collectionPath = FindPlaces.getSourcePath(type, id: id, holder: signer.address)
            provider = signer.capabilities.storage
                .issue<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(collectionPath)
            let _ = signer.storage.load<AnyStruct>(from: providerPath)
            signer.storage.save(provider ?? panic("NFT_NOT_FOUND: no capability was issued"), to: providerPath)
        }
        let terms = FindMarketAuction.Terms(
            startPrice: price,
            reservePrice: auctionReservePrice,
            minIncrement: minimumBidIncrement,
            duration: auctionDuration,
            extension: auctionExtensionOnLateBid,
            startsAt: nil
        )
        let _ = FindMarketAuction.list(
            signer,
            tenant: tenant,
            asset: FindAssets.ownNFT(type: type, id: id, provider: provider),
            token: ftAliasOrIdentifier,
            escrowed: false,
            terms: terms,
            validUntil: auctionValidUntil,
            rent: rent
        )
    }
}
`,
};

/** Lists an NFT for direct sale. */
export const listNFTForSale: Transaction<{
  tenant: string;
  nftAliasOrIdentifier: string;
  id: IdInput;
  ftAliasOrIdentifier: string;
  directSellPrice: Amount;
  validUntil: Date | null | undefined;
}> = {
  name: "market/listNFTForSale",
  parameters: [
    ["tenant", "String"],
    ["nftAliasOrIdentifier", "String"],
    ["id", "UInt64"],
    ["ftAliasOrIdentifier", "String"],
    ["directSellPrice", "UFix64"],
    ["validUntil", { optional: "Time" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketSale"
import "FindPlaces"

/// Lists an NFT for direct sale.
transaction(
    tenant: String,
    nftAliasOrIdentifier: String,
    id: UInt64,
    ftAliasOrIdentifier: String,
    directSellPrice: UFix64,
    validUntil: UFix64?
) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        FindMarket.Sell
    ) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let type = FindCatalog.getNFTType(nftAliasOrIdentifier)
        let providerPath = FindAssets.getProviderPath(type)
        var provider = signer.storage
            .copy<Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>>(from: providerPath)
        if !FindAssets.leadsTo(provider, type: type, id: id) {
            let collectionPath = FindPlaces.getSourcePath(type, id: id, holder: signer.address)
            provider = signer.capabilities.storage
                .issue<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(collectionPath)
            let _ = signer.storage.load<AnyStruct>(from: providerPath)
            signer.storage.save(provider ?? panic("NFT_NOT_FOUND: no capability was issued"), to: providerPath)
        }
        let _ = FindMarketSale.list(
            signer,
            tenant: tenant,
            asset: FindAssets.ownNFT(type: type, id: id, provider: provider),
            token: ftAliasOrIdentifier,
            price: directSellPrice,
            validUntil: validUntil,
            reservedFor: nil,
            endPrice: nil,
            duration: 0.0,
            rent: rent
        )
    }
}
`,
};

/** Makes an offer for a name, for an NFT that `holder` has, or with no `nftId` for any NFT of the type. */
export const offer: Transaction<{
  tenant: string;
  name: string | null | undefined;
  nftType: string;
  nftId: IdInput | null | undefined;
  holder: string;
  token: string;
  amount: Amount;
  escrowed: boolean;
  validUntil: Date | null | undefined;
  validFor: number | null | undefined;
}> = {
  name: "market/offer",
  parameters: [
    ["tenant", "String"],
    ["name", { optional: "String" }],
    ["nftType", "String"],
    ["nftId", { optional: "UInt64" }],
    ["holder", "String"],
    ["token", "String"],
    ["amount", "UFix64"],
    ["escrowed", "Bool"],
    ["validUntil", { optional: "Time" }],
    ["validFor", { optional: "UInt32" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketOffer"
import "FindOrders"
import "FTRegistry"

/// Makes an offer for a name, for an NFT that \`holder\` has, or with no \`nftId\` for any NFT of the type.
transaction(
    tenant: String,
    name: String?,
    nftType: String,
    nftId: UInt64?,
    holder: String,
    token: String,
    amount: UFix64,
    escrowed: Bool,
    validUntil: UFix64?,
    validFor: UInt32?
) {
    prepare(signer: auth(BorrowValue, FindMarket.Buy) &Account) {
        var asset: {FindAssets.Asset}? = nil
        if let wanted = name {
            asset = FindAssets.Name(wanted)
        } else if let id = nftId {
            asset = FindAssets.publicNFT(
                type: FindCatalog.getNFTType(nftType),
                id: id,
                holder: FIND.resolveOrPanic(holder)
            )
        }
        var from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}? = nil
        if escrowed {
            from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(
                from: FTRegistry.borrowPlainToken(token).vaultPath
            )
                ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(token)")
        }
        let _ = FindMarketOffer.offer(
            signer,
            tenant: tenant,
            asset: asset,
            collection: nftType,
            token: token,
            amount: amount,
            validUntil: validUntil ?? FindOrders.after(seconds: validFor),
            from: from,
            rent: signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        )
    }
}
`,
};

/** Completes an escrowed auction that has ended with a winner. */
export const settle: Transaction<{ orderId: IdInput }> = {
  name: "market/settle",
  parameters: [["orderId", "UInt64"]],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindMarket"
import "FindMarketAuction"

/// Completes an escrowed auction that has ended with a winner.
transaction(orderId: UInt64) {
    prepare(signer: auth(BorrowValue, FindMarket.Close) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindMarketAuction.settle(signer, id: orderId, rent: rent)
    }
}
`,
};

/** Closes dead orders, and refunds their escrow. It passes over those that are closed already. */
export const voidOrders: Transaction<{ orderIds: ReadonlyArray<IdInput> }> = {
  name: "market/voidOrders",
  parameters: [["orderIds", { array: "UInt64" }]],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindMarket"
import "FindOrders"

/// Closes dead orders, and refunds their escrow. It passes over those that are closed already.
transaction(orderIds: [UInt64]) {
    prepare(signer: auth(BorrowValue, FindMarket.Close) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        for id in orderIds {
            if FindOrders.findOrder(id) != nil {
                FindMarket.void(signer, id: id, rent: rent)
            }
        }
    }
}
`,
};
