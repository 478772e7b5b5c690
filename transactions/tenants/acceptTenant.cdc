import "FindTenants"

/// Claims the capability to run a tenant.
transaction(tenant: String) {
    prepare(signer: auth(ClaimInboxCapability, LoadValue, SaveValue) &Account) {
        let path = FindTenants.getCapabilityPath(tenant)
        let provider = Type<@FindTenants.TenantClient>().address ?? signer.address
        let capability: Capability = signer.inbox.claim<&FindTenants.TenantClient>(path.toString(), provider: provider)
            ?? panic("NOT_OPERATOR: no grant of the tenant \"\(tenant)\" waits for \(signer.address)")
        // One that was revoked may still lie there.
        let _ = signer.storage.load<Capability>(from: path)
        signer.storage.save(capability, to: path)
    }
}
