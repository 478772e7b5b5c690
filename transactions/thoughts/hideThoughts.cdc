import "FindThoughts"

/// Hides or shows each thought.
transaction(ids: [UInt64], hide: [Bool]) {
    prepare(signer: auth(FindThoughts.Post) &Account) {
        for index, id in ids {
            FindThoughts.setHidden(signer, id: id, hidden: hide[index])
        }
    }
}
