import "FIND"
import "FindLeaseMarketAuctionSoft"

#include("publicNameAuctionEnd")
#include("publicNamePointer")
#include("publicOffersWelcome")
#include("publicTradeOpening")
#include("publicTradeWallet")

/// Starts a soft auction of a name, in place of an earlier one that has no bid.
transaction(
    name: String,
    token: String,
    startPrice: UFix64,
    reservePrice: UFix64,
    minIncrement: UFix64,
    duration: UInt32,
    extension: UInt32,
    validUntil: UFix64?,
    validFor: UInt32?
) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let market = "FindLeaseMarketAuctionSoft"
        let pointer = ownName(signer, name)
        let expiry = expiryOf(validUntil, validFor)
        let type = Type<@FIND.Lease>()
        let currency = tradedToken(token).type
        checkOpening(market, asset: type, token: currency, price: startPrice, seller: signer.address, buyer: nil)
        checkTerms(
            start: startPrice,
            reserve: reservePrice,
            increment: minIncrement,
            duration: duration,
            extension: extension
        )
        setUpWallet(signer, currency)
        welcomeOffers(signer)
        let path = setUpMarket(
            signer,
            Type<@FindLeaseMarketAuctionSoft.SaleItemCollection>(),
            FindLeaseMarketAuctionSoft.createEmptySaleItemCollection
        )
        let orders = signer.storage.borrow<
            auth(FindLeaseMarketAuctionSoft.Seller) &FindLeaseMarketAuctionSoft.SaleItemCollection
        >(from: path) ?? notSetUp(path)
        if let earlier = nameOrderIn(orders, name) {
            if earlier.getBuyer() != nil || !endNameAuction(signer, earlier) {
                panic("ORDER_EXISTS: an auction of \(name) has a bid. Cancel it first")
            }
        }
        orders.listForAuction(
            pointer: pointer,
            vaultType: currency,
            auctionStartPrice: startPrice,
            auctionReservePrice: reservePrice,
            auctionDuration: UFix64(duration),
            auctionExtensionOnLateBid: UFix64(extension),
            minimumBidIncrement: minIncrement,
            auctionValidUntil: expiry,
            saleItemExtraField: {}
        )
    }
}
