import "FungibleToken"
import "FlowStorageFees"
import "FIND"
import "FindNamespaces"
import "FindTreasury"
import "FTRegistry"

/// Aborts as registering would if the name is not free or costs too much, so that nobody commits in vain.
access(all) fun main(name: String, years: UInt8, token: String, maxAmount: UFix64): Bool {
    let _ = FIND.getDuration(years: years)
    FIND.assertFree(name)
    let dollars = FIND.getRegistrationPrice(name, namespace: FindNamespaces.borrowNamespaceOf(name), years: years)
    // A script keeps nothing, so Flow's service account can lend an oracle's fee.
    let service = Type<FlowStorageFees>().address ?? panic("RATE_UNAVAILABLE: Flow's service account is not known")
    let lender = getAuthAccount<auth(BorrowValue) &Account>(service)
    let flow = lender.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: /storage/flowTokenVault)
    FindTreasury.checkMax(FTRegistry.borrowToken(token).fetchPrice(dollars, feeFrom: flow).amount, maxAmount: maxAmount)
    return true
}
