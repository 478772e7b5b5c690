import "FungibleToken"
import "FIND"

#include("publicAccount")
#include("publicAgreedPrice")
#include("publicDapperDollars")
#include("publicLeaseChecks")
#include("publicLeasePrice")

/// Pays DUC for more years of one of the signer's names on the public .find.
transaction(merchant: Address, name: String, years: UInt8, maxAmount: UFix64) {
    let vault: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        self.vault = dollarsOf(dapper)
        self.balanceBefore = self.vault.balance
        let leases = setUpLeases(signer)
        let lease = leases.borrowAuth(ownLeaseOf(name, leases).name)
        let yearly = FIND.calculateCost(name)
        checkAgreed(priceOfYears(years, yearly: yearly), maxAmount: maxAmount)
        extend(lease, years: years, merchant: merchant, yearly: yearly, from: self.vault)
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}
