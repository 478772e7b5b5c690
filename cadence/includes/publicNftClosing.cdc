import "FindMarket"
import "FindMarketAuctionEscrow"
import "FindMarketDirectOfferEscrow"
import "FindMarketDirectOfferSoft"
import "FindMarketSale"

#include("publicNftAuctionEnd")
#include("publicNftOrder")

/// Looks only at the signer's own bids, so it finds an offer that the holder has unpublished. A bid does not know its
/// listing's uuid, so an earlier offer's mark fits too. False if none fits.
access(all) fun retractNftOffer(
    _ signer: auth(BorrowValue) &Account,
    _ market: String,
    holder: Address,
    uuid: UInt64,
    mark: String
): Bool {
    let path = FindMarket.getStoragePath(typeIn(market, "MarketBidCollection"), name: "find")
    let own = signer.storage.borrow<&{FindMarket.MarketBidCollectionPublic}>(from: path)
    if own?.containsId(uuid) != true || own?.borrowBidItem(uuid)?.getSellerAddress() != holder {
        return false
    }
    if market == "FindMarketDirectOfferEscrow" {
        let bids = signer.storage.borrow<
            auth(FindMarketDirectOfferEscrow.Buyer) &FindMarketDirectOfferEscrow.MarketBidCollection
        >(from: path) ?? notSetUp(path)
        if mark.contains(markOf(bids.getVaultType(uuid))) {
            bids.cancelBid(uuid)
        }
    } else {
        let bids = signer.storage.borrow<
            auth(FindMarketDirectOfferSoft.Buyer) &FindMarketDirectOfferSoft.MarketBidCollection
        >(from: path) ?? notSetUp(path)
        if mark.contains(markOf(bids.getVaultType(uuid))) {
            bids.cancelBid(uuid)
        }
    }
    return own?.containsId(uuid) == false
}

/// Delists, rejects or ends an order in the signer's account. False if it is bound to a winner.
access(all) fun closeNftOrder(_ signer: auth(BorrowValue) &Account, _ order: &{FindMarket.SaleItem}): Bool {
    let market = order.getType().contractName ?? ""
    let path = FindMarket.getStoragePath(typeIn(market, "SaleItemCollection"), name: "find")
    switch market {
    case "FindMarketSale":
        let orders = signer.storage.borrow<auth(FindMarketSale.Seller) &FindMarketSale.SaleItemCollection>(from: path)
            ?? notSetUp(path)
        orders.delist(order.getId())
    case "FindMarketDirectOfferEscrow":
        let orders = signer.storage.borrow<
            auth(FindMarketDirectOfferEscrow.Seller) &FindMarketDirectOfferEscrow.SaleItemCollection
        >(from: path) ?? notSetUp(path)
        orders.cancel(order.getId())
    case "FindMarketDirectOfferSoft":
        let orders = signer.storage.borrow<
            auth(FindMarketDirectOfferSoft.Seller) &FindMarketDirectOfferSoft.SaleItemCollection
        >(from: path) ?? notSetUp(path)
        orders.cancel(order.getId())
    default:
        return endNftAuction(signer, order)
    }
    return true
}

/// The one order that anyone can close: an escrowed auction that has ended below its reserve. False for any other.
access(all) fun refundFailedAuction(_ order: &{FindMarket.SaleItem}, holder: Address): Bool {
    let market = order.getType().contractName ?? ""
    if let auctions = nftOrdersOf(holder, market) as? &FindMarketAuctionEscrow.SaleItemCollection {
        if order.getSaleType() == "finished_failed" && order.getBuyer() != nil {
            auctions.fulfillAuction(order.getId())
            return true
        }
    }
    return false
}
