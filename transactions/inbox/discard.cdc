import "FindInbox"

/// Gives up items in the signer's inbox for good, and runs none of their code.
transaction(ids: [UInt64]) {
    prepare(signer: auth(FindInbox.Claim) &Account) {
        for id in ids {
            FindInbox.discard(signer, id: id)
        }
    }
}
