import "FIND"
import "FindRecovery"

/// As a name's recovery address, starts the 3 days after which it can move.
transaction(name: String, to: String?) {
    prepare(signer: auth(FindRecovery.Recover) &Account) {
        FindRecovery.request(signer, name: name, to: FIND.resolveIfGiven(to) ?? signer.address)
    }
}
