import "FIND"
import "FindAdmin"
import "FindCredentials"

/// Lets a user attest credentials.
transaction(issuer: String, name: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindCredentials.approveIssuer(governor, issuer: FIND.resolveOrPanic(issuer), name: name)
    }
}
