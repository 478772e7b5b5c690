import "Clock"

/// Stops the devnet's clock at a time, or where it stands.
transaction(time: UFix64?) {
    prepare(_: &Account) {
        Clock.freeze(at: time ?? Clock.time())
    }
}
