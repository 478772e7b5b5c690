import "Clock"
import "FindMarket"

#include("publicBans")
#include("publicTrade")

/// The contracts judge an offer that outbids another by the earlier one's token.
access(all) fun checkOpening(
    _ market: String,
    asset: Type,
    token: Type,
    price: UFix64,
    seller: Address,
    buyer: Address?
) {
    assert(price > 0.0, message: "AMOUNT_TOO_SMALL: a price must be above zero")
    assert(seller != buyer, message: "OWN_ORDER: the asset is yours already")
    if let offerer = buyer {
        assertWelcome(offerer, at: seller)
    }
    let verdict = findTenant().allowedAction(
        listingType: typeIn(market, "SaleItem"),
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: true, name: "open"),
        seller: seller,
        buyer: buyer
    )
    if verdict.message.contains("banned") {
        panic("BANNED: \(verdict.message)")
    }
    if !verdict.allowed {
        panic("TRADE_NOT_ALLOWED: \(market) takes no \(asset.identifier) for \(token.identifier) (\(verdict.message))")
    }
}

access(all) fun expiryOf(_ validUntil: UFix64?, _ validFor: UInt32?): UFix64? {
    let expiry = validFor == nil ? validUntil : Clock.time() + UFix64(validFor ?? 0)
    assert((expiry ?? UFix64.max) > Clock.time(), message: "EXPIRY_INVALID: the order would have expired already")
    return expiry
}
