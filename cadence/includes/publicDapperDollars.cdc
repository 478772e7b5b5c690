import "FungibleToken"
import "DapperUtilityCoin"
import "FIND"

#include("publicDapperVault")

access(all) fun dollarsOf(_ dapper: auth(BorrowValue) &Account): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    return dapperVaultOf(dapper, Type<@DapperUtilityCoin.Vault>())
}

access(all) fun takeDollars(
    _ amount: UFix64,
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
): @DapperUtilityCoin.Vault {
    return <-(from.withdraw(amount: amount) as! @DapperUtilityCoin.Vault)
}

access(all) fun extend(
    _ lease: auth(FIND.LeaseOwner) &FIND.Lease,
    years: UInt8,
    merchant: Address,
    yearly: UFix64,
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
) {
    var left = years
    while left > 0 {
        lease.extendLeaseDapper(merchAccount: merchant, vault: <-takeDollars(yearly, from: from))
        left = left - 1
    }
}
