import "Clock"
import "FindMarket"

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\(address).\(market).\(name)") ?? panic("WRONG_WAY: there is no market \(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\(markOf(token))-\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// `status` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\(reason))")
    }
}
