#include("publicThoughts")

/// Hides or shows thoughts of the signer.
transaction(ids: [UInt64], hidden: Bool) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let thoughts = setUpThoughts(signer)
        for id in ids {
            thoughts.hide(id: borrowThought(id, by: signer.address).id, hide: hidden)
        }
    }
}
