import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindMarket"
import "FindPayout"
import "FindTenants"

/// Adds or replaces something that a tenant allows. An empty list allows everything. Cuts are fractions.
transaction(
    tenant: String,
    option: String,
    status: String,
    assetTypes: [String],
    tokens: [String],
    ways: [String],
    cutReceivers: [String],
    cutRates: [UFix64]
) {
    prepare(signer: auth(CopyValue, BorrowValue, FindTenants.PayRent) &Account) {
        let client = FindTenants.asOperator(
            signer.storage.copy<Capability>(from: FindTenants.getCapabilityPath(tenant)),
            tenant: tenant
        )
        let shares: [FindPayout.Share] = []
        for index, user in cutReceivers {
            shares.append(FindPayout.Share(kind: "tenant", receiver: FIND.resolveOrPanic(user), rate: cutRates[index]))
        }
        let allows = FindMarket.makeRule(assetTypes: assetTypes, tokens: tokens, ways: ways)
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        client.setOption(
            signer,
            option: FindTenants.Option(name: option, status: status, allows: allows, cuts: shares),
            rent: rent
        )
    }
}
