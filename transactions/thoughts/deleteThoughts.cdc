import "FindThoughts"

/// Deletes thoughts.
transaction(ids: [UInt64]) {
    prepare(signer: auth(FindThoughts.Post) &Account) {
        for id in ids {
            FindThoughts.delete(signer, id: id)
        }
    }
}
