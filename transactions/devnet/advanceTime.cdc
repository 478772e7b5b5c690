import "Clock"

/// Moves the devnet's clock forward.
transaction(seconds: UInt64) {
    prepare(_: &Account) {
        Clock.advance(seconds: UFix64(seconds))
    }
}
