import "FIND"

/// Gives up a name for good. It is free at once, and nothing is refunded.
transaction(name: String) {
    prepare(signer: auth(FIND.Move) &Account) {
        FIND.burn(signer, name: name)
    }
}
