import "NonFungibleToken"
import "FindMarket"
import "FindMarketAuctionEscrow"
import "FindMarketAuctionSoft"

#include("publicNftPlace")
#include("publicTrade")
#include("publicTradeAuction")

/// Cancels the signer's auction and refunds its bid. False if it is bound to a winner.
access(all) fun endNftAuction(_ signer: auth(BorrowValue) &Account, _ order: &{FindMarket.SaleItem}): Bool {
    let market = order.getType().contractName ?? ""
    let uuid = order.getId()
    let cancel = fun () {
        let path = FindMarket.getStoragePath(typeIn(market, "SaleItemCollection"), name: "find")
        if market == "FindMarketAuctionEscrow" {
            let orders = signer.storage.borrow<
                auth(FindMarketAuctionEscrow.Seller) &FindMarketAuctionEscrow.SaleItemCollection
            >(from: path) ?? notSetUp(path)
            orders.cancel(uuid)
        } else {
            let orders = signer.storage.borrow<
                auth(FindMarketAuctionSoft.Seller) &FindMarketAuctionSoft.SaleItemCollection
            >(from: path) ?? notSetUp(path)
            orders.cancel(uuid)
        }
    }
    if order.getSaleType() != "finished_completed" || !order.checkPointer() || !order.validateRoyalties() {
        cancel()
        return true
    }
    if !isReleased(market, winner: order.getBuyer(), endedAt: order.getValidUntil()) {
        return false
    }
    // The contracts let go of such an auction only while its NFT is away.
    let source = placeOf(order.getItemType()).storagePath
    let collection = signer.storage.borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: source)
        ?? notSetUp(source)
    let nft <- collection.withdraw(withdrawID: order.getItemID())
    cancel()
    collection.deposit(token: <-nft)
    return true
}
