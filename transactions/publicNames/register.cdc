import "FIND"

#include("publicAccount")
#include("publicLeaseChecks")
#include("publicLeasePayment")
#include("publicLeasePrice")
#include("publicMoveName")
#include("publicNameOffersWelcome")
#include("publicRecipient")

/// Registers a name on the public .find for FLOW. It goes to the signer, and from there to any other owner.
transaction(name: String, owner: String?, years: UInt8, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        checkNameIsFree(name)
        let holder = owner.map(resolveRecipient) ?? signer.address
        let yearly = FIND.calculateCostInFlow(name)
        let flow = borrowFlowFor(signer, price: priceOfYears(years, yearly: yearly), maxAmount: maxAmount)
        let _ = setUpProfileAs(signer, name: holder == signer.address ? name : "", createdAt: "find")
        let leases = setUpLeases(signer)
        leases.register(name: name, vault: <-takeFlow(yearly, from: flow))
        for year in InclusiveRange<UInt8>(1, years) {
            if year > 1 {
                leases.borrowAuth(name).extendLease(<-takeFlow(yearly, from: flow))
            }
        }
        if holder != signer.address {
            moveName(name, from: leases, to: holder)
        } else {
            welcomeNameOffers(signer)
        }
    }
}
