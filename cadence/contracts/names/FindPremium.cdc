import "Clock"
import "FindNamespaces"
import "FindRegistry"

/// The Dutch auction by which a lapsed name returns, so that the fastest bot does not get it for the bare fee.
access(all) contract FindPremium {

    /// The dollars that registering a name costs on top of its fee, now.
    access(all) view fun getPremium(_ name: String, namespace: &FindNamespaces.Namespace): UFix64 {
        if let lease = FindRegistry.borrowLease(name) {
            let now = Clock.time()
            if now >= lease.getLockedUntil() {
                return self.decay(namespace.premium, seconds: UInt64(now - lease.getLockedUntil()))
            }
        }
        return 0.0
    }

    /// `start` less 10% for every 8 hours, to the nearest unit.
    access(all) view fun decay(_ start: UFix64, seconds: UInt64): UFix64 {
        // By then, 194 days on, the largest amount that there is has fallen to zero.
        if seconds >= 1 << 24 {
            return 0.0
        }
        // Fixed point with 36 places. Every factor is at most one, so no product passes 10^72.
        let one: UInt256 = 1_000_000_000_000_000_000_000_000_000_000_000_000
        // One second's worth: 0.9 to the power of 1/28,800.
        var factor: UInt256 = 999_996_341_655_453_639_761_660_241_048_138_170
        var share = one
        var remaining = seconds
        while remaining > 0 {
            if remaining % 2 == 1 {
                share = share * factor / one
            }
            factor = factor * factor / one
            remaining = remaining / 2
        }
        let units = UInt256(UInt64.fromBigEndianBytes(start.toBigEndianBytes()) ?? 0)
        return UFix64.fromBigEndianBytes(UInt64((units * share + one / 2) / one).toBigEndianBytes()) ?? 0.0
    }
}
