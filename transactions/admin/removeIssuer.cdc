import "FIND"
import "FindAdmin"
import "FindCredentials"

/// Ends an issuer's approval, and with it all their credentials.
transaction(issuer: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindCredentials.removeIssuer(governor, issuer: FIND.resolveOrPanic(issuer))
    }
}
