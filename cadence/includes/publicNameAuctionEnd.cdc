import "FIND"
import "FindLeaseMarket"
import "FindLeaseMarketAuctionSoft"
import "FindMarket"

#include("publicTrade")
#include("publicTradeAuction")

/// Cancels the signer's auction. False if it is bound to a winner.
access(all) fun endNameAuction(
    _ signer: auth(BorrowValue, LoadValue, SaveValue) &Account,
    _ order: &{FindLeaseMarket.SaleItem}
): Bool {
    let path = FindMarket.getStoragePath(Type<@FindLeaseMarketAuctionSoft.SaleItemCollection>(), name: "find")
    let orders = signer.storage.borrow<
        auth(FindLeaseMarketAuctionSoft.Seller) &FindLeaseMarketAuctionSoft.SaleItemCollection
    >(from: path) ?? notSetUp(path)
    if order.getSaleType() != "finished_completed" || !order.checkPointer() {
        orders.cancel(order.getLeaseName())
        return true
    }
    if !isReleased("FindLeaseMarketAuctionSoft", winner: order.getBuyer(), endedAt: order.getValidUntil()) {
        return false
    }
    // The contract lets go of such an auction only while its lease is away.
    let leases <- signer.storage.load<@FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? notSetUp(FIND.LeaseStoragePath)
    orders.cancel(order.getLeaseName())
    signer.storage.save(<-leases, to: FIND.LeaseStoragePath)
    return true
}
