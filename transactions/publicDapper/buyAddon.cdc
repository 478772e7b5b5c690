import "FungibleToken"

#include("publicAccount")
#include("publicAddonDollars")
#include("publicAgreedPrice")
#include("publicDapperDollars")
#include("publicLeaseChecks")

/// Pays DUC for an add-on to one of the signer's names on the public .find.
transaction(merchant: Address, name: String, addon: String, maxAmount: UFix64) {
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
        checkAddonIsNew(addon, to: heldLeaseOf(name, leases))
        let price = dollarsForAddon(addon)
        checkAgreed(price, maxAmount: maxAmount)
        let payment <- takeDollars(price, from: self.vault)
        leases.buyAddonDapper(merchAccount: merchant, name: name, addon: addon, vault: <-payment)
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}
