import "FungibleToken"
import "FlowToken"
import "FindMarket"
import "FindTenants"

/// Forbids in a tenant every trade that is in all three lists. An empty list holds everything.
transaction(tenant: String, rule: String, assetTypes: [String], tokens: [String], ways: [String]) {
    prepare(signer: auth(CopyValue, BorrowValue, FindTenants.PayRent) &Account) {
        let client = FindTenants.asOperator(
            signer.storage.copy<Capability>(from: FindTenants.getCapabilityPath(tenant)),
            tenant: tenant
        )
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        client.setDenyRule(
            signer,
            name: rule,
            rule: FindMarket.makeRule(assetTypes: assetTypes, tokens: tokens, ways: ways),
            rent: rent
        )
    }
}
