import "Clock"

/// The tokens of an NFT's earlier orders. A transaction of the .find guide names an order by its slot and an amount
/// with no token, so it must not reach an order that took the place of one in another token while it was in flight.
access(all) contract FindOrderTokens {

    access(all) struct Closing {
        access(all) let token: String
        access(all) let closedAt: UFix64
        /// When the slot last had an order in any other token.
        access(all) let otherClosedAt: UFix64

        view init(token: String, closedAt: UFix64, otherClosedAt: UFix64) {
            self.token = token
            self.closedAt = closedAt
            self.otherClosedAt = otherClosedAt
        }
    }

    /// The last one of each slot.
    access(self) let closings: {String: Closing}

    /// A transaction expires 600 blocks after it was made, which is well within 15 minutes.
    access(all) view fun assertSteady(slot: String, token: String) {
        let steadyAt = self.getOtherClosedAt(slot: slot, token: token) + 900.0
        if Clock.time() < steadyAt {
            let until = UInt64(steadyAt + 0.99999999)
            panic("TOKEN_CHANGED: an order for this NFT was just in another token. Use its id, or wait until @\(until)")
        }
    }

    /// Returns the bytes that this has taken for good.
    access(account) fun noteClosing(slot: String, token: String): Int {
        let otherClosedAt = self.getOtherClosedAt(slot: slot, token: token)
        let closing = Closing(token: token, closedAt: Clock.time(), otherClosedAt: otherClosedAt)
        return self.closings.insert(key: slot, closing) == nil ? 400 : 0
    }

    access(self) view fun getOtherClosedAt(slot: String, token: String): UFix64 {
        if let last = &self.closings[slot] as &Closing? {
            return last.token == token ? last.otherClosedAt : last.closedAt
        }
        return 0.0
    }

    init() {
        self.closings = {}
    }
}
