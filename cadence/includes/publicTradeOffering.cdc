/// An asset has room for one offer in each market, which a higher number takes over, whatever its token.
access(all) fun checkTakeOver(_ amount: UFix64, isOwn: Bool, status: String, standing: UFix64) {
    // The contracts would hand the seller's acceptance on to the newcomer.
    if status == "active_finished" {
        assert(!isOwn, message: "ORDER_EXISTS: your offer for this asset has been accepted")
        panic("ORDER_BOUND: another offer for this asset has been accepted")
    }
    if !isOwn && amount <= standing {
        panic("BID_TOO_LOW: an asset takes one offer at a time, so offer more than \(standing)")
    }
}

access(all) fun takesNoOffers(_ holder: Address): Never {
    panic("NO_RECEIVER: \(holder) has no collection for such offers. They get one when they list, auction or buy")
}
