import "FindLeaseMarketAuctionSoft"
import "FindLeaseMarketDirectOfferSoft"

#include("publicAccount")
#include("publicNameOrder")
#include("publicTradeBidding")
#include("publicTradeSetUp")

/// Bids in a name's auction, or raises the signer's own bid or offer. `amount` is the whole of it.
transaction(market: String, holder: Address, name: String, offerer: Address?, mark: String, amount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let order = findNameOrder(market, holder: holder, name: name, offerer: offerer, mark: mark) ?? notOpen()
        let _ = setUpLeases(signer)
        let price = order.getBalance()
        let token = order.getFtType()
        let auction = order.getAuction()
        checkBid(
            market,
            amount: amount,
            bidder: signer.address,
            holder: holder,
            buyer: order.getBuyer(),
            status: order.getSaleType(),
            price: price,
            increment: (auction?.auctionEndsAt ?? nil) == nil ? nil : auction?.minimumBidIncrement,
            deadReason: whyNameOrderIsDead(order)
        )
        let isRaise = order.getBuyer() == signer.address
        if offerer == nil {
            let path = setUpBids(
                signer,
                Type<@FindLeaseMarketAuctionSoft.MarketBidCollection>(),
                FindLeaseMarketAuctionSoft.createEmptyMarketBidCollection
            )
            let bids = signer.storage.borrow<
                auth(FindLeaseMarketAuctionSoft.Buyer) &FindLeaseMarketAuctionSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            if isRaise {
                bids.increaseBid(name: name, increaseBy: amount - price)
            } else {
                bids.bid(name: name, amount: amount, vaultType: token, bidExtraField: {})
            }
        } else {
            let path = setUpBids(
                signer,
                Type<@FindLeaseMarketDirectOfferSoft.MarketBidCollection>(),
                FindLeaseMarketDirectOfferSoft.createEmptyMarketBidCollection
            )
            let bids = signer.storage.borrow<
                auth(FindLeaseMarketDirectOfferSoft.Buyer) &FindLeaseMarketDirectOfferSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.increaseBid(name: name, increaseBy: amount - price)
        }
    }
}
