import "FIND"
import "FTRegistry"

access(all) struct Quote {
    access(all) let dollars: UFix64
    /// The same in the token. Pass it as `maxAmount`.
    access(all) let amount: UFix64
    /// The token's alias.
    access(all) let token: String

    init(dollars: UFix64, token: &FTRegistry.Token) {
        self.dollars = dollars
        self.amount = token.fromDollars(dollars)
        self.token = token.alias
    }
}

/// What registering or renewing a name costs now.
access(all) fun main(name: String, years: UInt8, token: String): Quote {
    let _ = FIND.getDuration(years: years)
    return Quote(dollars: FIND.calculateCost(name) * UFix64(years), token: FTRegistry.borrowToken(token))
}
