import "FIND"

#include("publicAccount")
#include("publicLeaseChecks")
#include("publicLeasePayment")

/// Pays FLOW for an add-on to one of the signer's names on the public .find.
transaction(name: String, addon: String, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let leases = setUpLeases(signer)
        checkAddonIsNew(addon, to: heldLeaseOf(name, leases))
        let price = FIND.calculateAddonCostInFlow(addon)
        let flow = borrowFlowFor(signer, price: price, maxAmount: maxAmount)
        leases.buyAddon(name: name, addon: addon, vault: <-takeFlow(price, from: flow))
    }
}
