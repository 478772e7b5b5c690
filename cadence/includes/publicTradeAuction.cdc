import "Clock"

access(all) fun checkTerms(start: UFix64, reserve: UFix64, increment: UFix64, duration: UInt32, extension: UInt32) {
    pre {
        reserve >= start: "AUCTION_INVALID: the reserve price is below the start price"
        increment > 0.0: "AUCTION_INVALID: the minimum increment must be above zero"
        duration >= 60 && duration <= 7_776_000: "AUCTION_INVALID: an auction lasts from a minute to 90 days"
        extension <= 86_400: "AUCTION_INVALID: the extension is at most a day"
    }
}

/// Whether the seller of an auction that has a result may end it. The contracts would wait for ever for a winner, or
/// even for nobody. This waits a week for an escrowed one to be settled, and 3 days for a soft one to be paid.
access(all) fun isReleased(_ market: String, winner: Address?, endedAt: UFix64?): Bool {
    return winner == nil || (endedAt ?? 0.0) + (market.contains("Escrow") ? 604_800.0 : 259_200.0) < Clock.time()
}
