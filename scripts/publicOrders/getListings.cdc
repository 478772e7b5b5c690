import "NonFungibleToken"
import "Clock"
import "FIND"
import "FindLeaseMarket"
import "FindMarket"
#include("publicAlias")
#include("publicNameOrder")
#include("publicNftOrder")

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

/// Nil where nothing is listed. `checkAsset` runs the NFTs' own code and `withdraw` tries to take each, so a broken or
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
