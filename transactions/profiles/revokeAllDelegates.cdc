import "FindDelegates"

/// Revokes all of the signer's delegates.
transaction {
    prepare(signer: auth(FindDelegates.Appoint) &Account) {
        FindDelegates.revokeAll(signer)
    }
}
