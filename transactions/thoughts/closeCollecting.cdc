import "FindThoughtCollect"

/// Ends the collecting of one of the signer's thoughts.
transaction(id: UInt64) {
    prepare(signer: auth(FindThoughtCollect.Offer) &Account) {
        FindThoughtCollect.close(signer, thoughtId: id)
    }
}
