#include("publicTrade")

access(all) fun checkPurchase(
    _ market: String,
    payer: Address,
    holder: Address,
    buyer: Address?,
    status: String,
    deadReason: String?
) {
    assert(!market.contains("Escrow"), message: "WRONG_WAY: an escrowed order is settled or accepted, not bought")
    if market.contains("Auction") && !status.contains("finished") {
        panic("AUCTION_NOT_ENDED: the winner pays once the auction has ended")
    }
    if market.contains("Offer") && status != "active_finished" {
        panic("OFFER_NOT_ACCEPTED: the holder has not accepted this offer")
    }
    assertAlive(deadReason)
    assert(payer != holder, message: "OWN_ORDER: the order is yours")
    assert(payer == (buyer ?? payer), message: "NOT_BUYER: the order is for someone else to pay")
}
