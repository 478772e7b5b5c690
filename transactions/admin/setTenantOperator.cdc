import "FIND"
import "FindAdmin"
import "FindTenants"

/// Takes a tenant from its operator, for another to accept.
transaction(tenant: String, operator: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindTenants.setOperator(governor, tenant: tenant, operator: FIND.resolveOrPanic(operator))
    }
}
