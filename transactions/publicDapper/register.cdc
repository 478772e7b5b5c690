import "FungibleToken"
import "FIND"

#include("publicAccount")
#include("publicAgreedPrice")
#include("publicDapperDollars")
#include("publicLeaseChecks")
#include("publicLeasePrice")
#include("publicMoveName")
#include("publicNameOffersWelcome")
#include("publicRecipient")

/// Registers a name on the public .find for DUC. It goes to the signer, and from there to any other owner.
transaction(merchant: Address, name: String, owner: String?, years: UInt8, maxAmount: UFix64) {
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
        checkNameIsFree(name)
        let yearly = FIND.calculateCost(name)
        checkAgreed(priceOfYears(years, yearly: yearly), maxAmount: maxAmount)
        let holder = owner.map(resolveRecipient) ?? signer.address
        let _ = setUpProfileAs(signer, name: holder == signer.address ? name : "", createdAt: "find")
        let leases = setUpLeases(signer)
        leases.registerDapper(merchAccount: merchant, name: name, vault: <-takeDollars(yearly, from: self.vault))
        extend(leases.borrowAuth(name), years: years - 1, merchant: merchant, yearly: yearly, from: self.vault)
        if holder != signer.address {
            moveName(name, from: leases, to: holder)
        } else {
            welcomeNameOffers(signer)
        }
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}
