import "Clock"

/// Lets the devnet's clock run on.
transaction {
    prepare(_: &Account) {
        Clock.resume()
    }
}
