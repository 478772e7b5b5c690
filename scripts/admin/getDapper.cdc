import "FindForwarding"
import "FindRent"
import "FTRegistry"

access(all) struct DapperSetUp {
    access(all) let merchant: Address
    /// The aliases of the forwarded tokens.
    access(all) let tokens: [String]
    /// The merchant's storage credit in FLOW, which pays for Dapper's users.
    access(all) let credit: UFix64

    init(_ merchant: Address) {
        self.merchant = merchant
        self.tokens = FTRegistry.getAliases().filter(view fun (alias: String): Bool {
            return FindForwarding.findRoute(FTRegistry.borrowToken(alias).type.identifier) != nil
        })
        self.credit = FindRent.getCredit(merchant)
    }
}

/// Nil until Dapper's tokens are turned on.
access(all) fun main(): DapperSetUp? {
    if let merchant = FindForwarding.getMerchant() {
        return DapperSetUp(merchant)
    }
    return nil
}
