import "FindTenants"

/// Makes one of a tenant's options "active", "deprecated" or "stopped".
transaction(tenant: String, option: String, status: String) {
    prepare(signer: auth(CopyValue, FindTenants.PayRent) &Account) {
        let client = FindTenants.asOperator(
            signer.storage.copy<Capability>(from: FindTenants.getCapabilityPath(tenant)),
            tenant: tenant
        )
        client.setStatus(signer, name: option, status: status)
    }
}
