import "FungibleToken"
import "FlowToken"
import "FindTenants"

/// Makes one of a tenant's options "active", "deprecated" or "stopped".
transaction(tenant: String, option: String, status: String) {
    prepare(signer: auth(CopyValue, BorrowValue, FindTenants.PayRent) &Account) {
        let client = FindTenants.asOperator(
            signer.storage.copy<Capability>(from: FindTenants.getCapabilityPath(tenant)),
            tenant: tenant
        )
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        client.setStatusPaid(signer, name: option, status: status, rent: rent)
    }
}
