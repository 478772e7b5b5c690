import "FindRecovery"

/// As the owner or the recovery address, calls off a recovery.
transaction(name: String) {
    prepare(signer: auth(FindRecovery.Recover) &Account) {
        FindRecovery.cancel(signer, name: name)
    }
}
