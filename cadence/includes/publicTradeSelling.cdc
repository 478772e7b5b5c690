#include("publicTrade")

/// What a seller keeps of a price, once the tenant has taken its cuts from it.
access(all) fun afterCuts(_ price: UFix64, listing: Type, asset: Type, token: Type): UFix64 {
    var rest = price
    for group in findTenant().getCuts(name: "", listingType: listing, nftType: asset, ftType: token).values {
        for cut in group.cuts {
            rest = rest.saturatingSubtract(cut.getAmountPayable(price) ?? 0.0)
        }
    }
    return rest
}

access(all) fun checkAcceptance(_ market: String, isHolder: Bool, status: String, deadReason: String?) {
    assert(market.contains("Offer"), message: "WRONG_WAY: the order is not an offer")
    assert(isHolder, message: "NOT_ASSET_OWNER: the offer is to another account")
    assert(status != "active_finished", message: "ORDER_BOUND: the offer has been accepted already")
    assertAlive(deadReason)
}

access(all) fun checkProceeds(_ proceeds: UFix64, minAmount: UFix64) {
    if proceeds < minAmount {
        panic("PROCEEDS_BELOW_MIN: the seller would keep \(proceeds), below the minAmount of \(minAmount)")
    }
}
