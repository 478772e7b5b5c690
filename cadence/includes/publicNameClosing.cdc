import "FindLeaseMarket"
import "FindLeaseMarketDirectOfferSoft"
import "FindLeaseMarketSale"
import "FindMarket"

#include("publicNameAuctionEnd")
#include("publicNameOrder")

/// Looks only at the signer's own bids. False if none fits.
access(all) fun retractNameOffer(
    _ signer: auth(BorrowValue) &Account,
    holder: Address,
    name: String,
    mark: String
): Bool {
    let path = FindMarket.getStoragePath(Type<@FindLeaseMarketDirectOfferSoft.MarketBidCollection>(), name: "find")
    if let bids = signer.storage.borrow<
        auth(FindLeaseMarketDirectOfferSoft.Buyer) &FindLeaseMarketDirectOfferSoft.MarketBidCollection
    >(from: path) {
        let fits = bids.containsNameBid(name)
            && bids.borrowBidItem(name).getSellerAddress() == holder
            && mark.contains(markOf(bids.getVaultType(name)))
        if fits {
            bids.cancelBid(name)
        }
        return fits
    }
    return false
}

/// Delists, rejects or ends an order in the signer's account. False if it is bound to a winner.
access(all) fun closeNameOrder(
    _ signer: auth(BorrowValue, LoadValue, SaveValue) &Account,
    _ order: &{FindLeaseMarket.SaleItem}
): Bool {
    let market = order.getType().contractName ?? ""
    if market == "FindLeaseMarketAuctionSoft" {
        return endNameAuction(signer, order)
    }
    let path = FindMarket.getStoragePath(typeIn(market, "SaleItemCollection"), name: "find")
    if market == "FindLeaseMarketSale" {
        let orders = signer.storage.borrow<
            auth(FindLeaseMarketSale.Seller) &FindLeaseMarketSale.SaleItemCollection
        >(from: path) ?? notSetUp(path)
        orders.delist(order.getLeaseName())
    } else {
        let orders = signer.storage.borrow<
            auth(FindLeaseMarketDirectOfferSoft.Seller) &FindLeaseMarketDirectOfferSoft.SaleItemCollection
        >(from: path) ?? notSetUp(path)
        orders.cancel(order.getLeaseName())
    }
    return true
}
