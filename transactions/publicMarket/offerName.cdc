import "FIND"
import "FindLeaseMarketDirectOfferSoft"

#include("publicAccount")
#include("publicNameOrder")
#include("publicTradeOffering")
#include("publicTradeOpening")
#include("publicTradeSetUp")
#include("publicTradeToken")

/// Makes a soft offer for a name, in place of the signer's earlier offer for it to any holder.
transaction(name: String, token: String, amount: UFix64, validUntil: UFix64?, validFor: UInt32?) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let market = "FindLeaseMarketDirectOfferSoft"
        let holder = sellerOfName(name)
        let lease = Type<@FIND.Lease>()
        let currency = tradedToken(token).type
        checkOpening(market, asset: lease, token: currency, price: amount, seller: holder, buyer: signer.address)
        if let rival = nameOrderIn(nameOrdersOf(holder, market) ?? takesNoOffers(holder), name) {
            let isOwn = rival.getBuyer() == signer.address
            checkTakeOver(amount, isOwn: isOwn, status: rival.getSaleType(), standing: rival.getBalance())
        }
        let _ = setUpLeases(signer)
        let path = setUpBids(
            signer,
            Type<@FindLeaseMarketDirectOfferSoft.MarketBidCollection>(),
            FindLeaseMarketDirectOfferSoft.createEmptyMarketBidCollection
        )
        let bids = signer.storage.borrow<
            auth(FindLeaseMarketDirectOfferSoft.Buyer) &FindLeaseMarketDirectOfferSoft.MarketBidCollection
        >(from: path) ?? notSetUp(path)
        if bids.containsNameBid(name) {
            bids.cancelBid(name)
        }
        bids.bid(
            name: name,
            amount: amount,
            vaultType: currency,
            validUntil: expiryOf(validUntil, validFor),
            saleItemExtraField: {},
            bidExtraField: {}
        )
    }
}
