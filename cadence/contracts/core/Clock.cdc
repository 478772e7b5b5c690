/// The one source of time. It has no setter; the devnet deploys a movable `Clock` in its place.
access(all) contract Clock {

    /// Seconds since 1970.
    access(all) view fun time(): UFix64 {
        return getCurrentBlock().timestamp
    }
}
