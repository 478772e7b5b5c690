import "FIND"

#include("publicAccount")
#include("publicLeaseChecks")
#include("publicLeasePayment")
#include("publicLeasePrice")

/// Pays FLOW for more years of one of the signer's names on the public .find.
transaction(name: String, years: UInt8, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let leases = setUpLeases(signer)
        let lease = leases.borrowAuth(ownLeaseOf(name, leases).name)
        let yearly = FIND.calculateCostInFlow(name)
        let flow = borrowFlowFor(signer, price: priceOfYears(years, yearly: yearly), maxAmount: maxAmount)
        for _ in InclusiveRange<UInt8>(1, years) {
            lease.extendLease(<-takeFlow(yearly, from: flow))
        }
    }
}
