import "FIND"
import "FindAdmin"
import "FindMarket"
import "FindTenants"

/// Puts asset types, tokens, ways and users on the block list of all tenants, or takes them off.
transaction(assetTypes: [String], tokens: [String], ways: [String], users: [String], blocked: Bool) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        let rule = FindMarket.makeRule(assetTypes: assetTypes, tokens: tokens, ways: ways)
        let addresses = users.map(fun (user: String): String { return FIND.resolveOrPanic(user).toString() })
        for subject in rule.assetTypes.concat(rule.tokens).concat(rule.ways).concat(addresses) {
            FindTenants.setBlocked(governor, subject: subject, blocked: blocked)
        }
    }
}
