import "FindGuardian"

/// Starts the 7 days after which the guardian's lock opens.
transaction(name: String) {
    prepare(signer: auth(FindGuardian.Guard) &Account) {
        FindGuardian.requestUnlock(signer, name: name)
    }
}
