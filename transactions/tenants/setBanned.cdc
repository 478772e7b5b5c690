import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindTenants"

/// Bans users from a tenant, or lets them back.
transaction(tenant: String, users: [String], banned: Bool) {
    prepare(signer: auth(CopyValue, BorrowValue, FindTenants.PayRent) &Account) {
        let client = FindTenants.asOperator(
            signer.storage.copy<Capability>(from: FindTenants.getCapabilityPath(tenant)),
            tenant: tenant
        )
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        for user in users {
            client.setBanned(signer, account: FIND.resolveOrPanic(user), banned: banned, rent: rent)
        }
    }
}
