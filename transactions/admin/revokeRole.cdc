import "FIND"
import "FindAdmin"

/// Takes a role from a user, whether or not they have accepted it.
transaction(role: String, from: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindAdmin.revoke(governor, role: role, from: FIND.resolveOrPanic(from))
    }
}
