import "FIND"
import "FindAdmin"
import "FindTenants"

/// Creates a marketplace, for its operator to accept.
transaction(tenant: String, operator: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindTenants.createTenant(governor, name: tenant, operator: FIND.resolveOrPanic(operator))
    }
}
