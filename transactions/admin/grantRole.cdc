import "FIND"
import "FindAdmin"

/// Offers a role to a user, who then accepts it.
transaction(role: String, to: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindAdmin.grant(governor, role: role, to: FIND.resolveOrPanic(to))
    }
}
