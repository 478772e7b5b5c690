import "FungibleToken"
import "FlowStorageFees"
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

    init(dollars: UFix64, premium: UFix64, amount: UFix64, token: String) {
        self.dollars = dollars
        self.premium = premium
        self.amount = amount
        self.token = token
    }
}

/// What registering or renewing a name costs now.
access(all) fun main(name: String, years: UInt8, token: String): Quote {
    let _ = FIND.getDuration(years: years)
    let namespace = FindNamespaces.borrowNamespaceOf(name)
    let premium = FindPremium.getPremium(name, namespace: namespace)
    let dollars = namespace.getYearlyPrice(name) * UFix64(years) + premium
    let currency = FTRegistry.borrowToken(token)
    // A script keeps nothing, so Flow's service account can lend an oracle's fee.
    let service = Type<FlowStorageFees>().address ?? panic("RATE_UNAVAILABLE: Flow's service account is not known")
    let lender = getAuthAccount<auth(BorrowValue) &Account>(service)
    let flow = lender.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: /storage/flowTokenVault)
    let amount = currency.fetchPrice(dollars, feeFrom: flow).amount
    return Quote(dollars: dollars, premium: premium, amount: amount, token: currency.alias)
}
