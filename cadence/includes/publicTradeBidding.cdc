#include("publicBans")
#include("publicTrade")

/// `increment` is nil while the price itself will do.
access(all) fun checkBid(
    _ market: String,
    amount: UFix64,
    bidder: Address,
    holder: Address,
    buyer: Address?,
    status: String,
    price: UFix64,
    increment: UFix64?,
    deadReason: String?
) {
    assert(!market.contains("Sale"), message: "WRONG_WAY: the order is a sale, not an auction or an offer")
    if market.contains("Offer") {
        assert(bidder == buyer, message: "NOT_ORDER_OWNER: the offer is not \(bidder)'s")
        assert(status != "active_finished", message: "ORDER_BOUND: the offer has been accepted already")
        assert(amount > price, message: "BID_TOO_LOW: offer more than \(price)")
        assertWelcome(bidder, at: holder)
    } else {
        let least = price.saturatingAdd(increment ?? 0.0)
        assert(bidder != holder, message: "OWN_ORDER: the auction is yours")
        assert(!status.contains("finished"), message: "AUCTION_ENDED: it takes no more bids")
        assert(amount >= least && (buyer == nil || amount > price), message: "BID_TOO_LOW: bid at least \(least)")
    }
    assertAlive(deadReason)
}
