import "FIND"
import "FindNamespaces"
import "FindTreasury"
import "FTRegistry"

/// Aborts as registering would if the name is not free or costs too much, so that nobody commits in vain.
access(all) fun main(name: String, years: UInt8, token: String, maxAmount: UFix64): Bool {
    let _ = FIND.getDuration(years: years)
    FIND.assertFree(name)
    let dollars = FIND.getRegistrationPrice(name, namespace: FindNamespaces.borrowNamespaceOf(name), years: years)
    FindTreasury.checkMax(FTRegistry.borrowToken(token).fromDollars(dollars), maxAmount: maxAmount)
    return true
}
