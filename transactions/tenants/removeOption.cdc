import "FindTenants"

/// Removes one of a tenant's options, which stops its open orders.
transaction(tenant: String, option: String) {
    prepare(signer: auth(CopyValue, FindTenants.PayRent) &Account) {
        let client = FindTenants.asOperator(
            signer.storage.copy<Capability>(from: FindTenants.getCapabilityPath(tenant)),
            tenant: tenant
        )
        client.removeOption(signer, name: option)
    }
}
