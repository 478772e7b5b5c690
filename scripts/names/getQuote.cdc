import "FIND"
import "FindNamespaces"
import "FindPremium"
import "FTRegistry"

access(all) struct Quote {
    /// The fee for the years, plus the premium.
    access(all) let dollars: UFix64
    /// The dollars that a recently lapsed name costs on top. They only fall.
    access(all) let premium: UFix64
    /// The total in the token. Pass it as `maxAmount`.
    access(all) let amount: UFix64
    /// The token's alias.
    access(all) let token: String

    init(fee: UFix64, premium: UFix64, token: &FTRegistry.Token) {
        self.dollars = fee + premium
        self.premium = premium
        self.amount = token.fromDollars(self.dollars)
        self.token = token.alias
    }
}

/// What registering or renewing a name costs now.
access(all) fun main(name: String, years: UInt8, token: String): Quote {
    let _ = FIND.getDuration(years: years)
    let namespace = FindNamespaces.borrowNamespaceOf(name)
    return Quote(
        fee: namespace.getYearlyPrice(name) * UFix64(years),
        premium: FindPremium.getPremium(name, namespace: namespace),
        token: FTRegistry.borrowToken(token)
    )
}
