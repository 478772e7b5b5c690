#include("publicThoughts")

/// Deletes thoughts of the signer.
transaction(ids: [UInt64]) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let thoughts = setUpThoughts(signer)
        for id in ids {
            assert(thoughts.contains(id), message: "THOUGHT_NOT_FOUND: \(signer.address) has no thought \(id)")
            thoughts.delete(id)
        }
    }
}
