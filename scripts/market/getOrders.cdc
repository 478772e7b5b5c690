import "FlowToken"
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

/// Nil for an order that is not open. `checkAsset` runs the NFTs' own code, so a broken or locked one aborts it.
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
