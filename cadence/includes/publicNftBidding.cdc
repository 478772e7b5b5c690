import "FindMarket"
import "FindViews"

#include("publicNftOrder")
#include("publicNftShown")
#include("publicTradeBidding")

/// The NFT of an order, if that takes this bid.
access(all) fun biddableNft(
    _ order: &{FindMarket.SaleItem},
    amount: UFix64,
    bidder: Address
): FindViews.ViewReadPointer {
    let holder = order.owner?.address ?? notOpen()
    let auction = order.getAuction()
    checkBid(
        order.getType().contractName ?? "",
        amount: amount,
        bidder: bidder,
        holder: holder,
        buyer: order.getBuyer(),
        status: order.getSaleType(),
        price: order.getBalance(),
        increment: (auction?.auctionEndsAt ?? nil) == nil ? nil : auction?.minimumBidIncrement,
        deadReason: whyNftOrderIsDead(order)
    )
    // The contracts put a bid in the auction of whatever the holder shows under this id.
    let item = shownNft(order.getItemType(), id: order.getItemID(), holder: holder)
    assert(item.getUUID() == order.getId(), message: "WRONG_ASSET: \(holder) shows another NFT than the one listed")
    return item
}
