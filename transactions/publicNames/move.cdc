#include("publicAccount")
#include("publicLeaseChecks")
#include("publicMoveName")
#include("publicRecipient")

/// Gives a name on the public .find to another user.
transaction(name: String, to: String) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let leases = setUpLeases(signer)
        let lease = heldLeaseOf(name, leases)
        let recipient = resolveRecipient(to)
        assert(recipient != lease.address, message: "ALREADY_OWNER: \(recipient) already holds \"\(name)\"")
        moveName(name, from: leases, to: recipient)
    }
}
