import "FindAdmin"

/// Claims the capability of a role that the signer has been granted.
transaction(role: String) {
    prepare(signer: auth(ClaimInboxCapability, LoadValue, SaveValue) &Account) {
        let path = FindAdmin.getRolePath(role)
        let name = FindAdmin.getInboxName(role: role, account: signer.address)
        let provider = Type<@FindAdmin.Admin>().address ?? signer.address
        let capability: Capability = signer.inbox.claim<&FindAdmin.Admin>(name, provider: provider)
            ?? panic("ROLE_NOT_HELD: no grant of \(role) waits for \(signer.address)")
        FindAdmin.confirm(role: role, account: signer.address, capability: capability)
        // One that was revoked may still lie there.
        let _ = signer.storage.load<Capability>(from: path)
        signer.storage.save(capability, to: path)
    }
}
