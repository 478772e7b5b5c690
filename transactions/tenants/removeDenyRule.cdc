import "FindTenants"

/// Removes one of a tenant's deny rules.
transaction(tenant: String, rule: String) {
    prepare(signer: auth(CopyValue, FindTenants.PayRent) &Account) {
        let client = FindTenants.asOperator(
            signer.storage.copy<Capability>(from: FindTenants.getCapabilityPath(tenant)),
            tenant: tenant
        )
        client.removeDenyRule(signer, name: rule)
    }
}
