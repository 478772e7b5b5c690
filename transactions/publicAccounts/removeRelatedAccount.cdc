#include("publicRelated")

/// Takes an account off the signer's list.
transaction(name: String, network: String, address: String) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        removeEntry(setUpRelated(signer), name: name, network: network, address: address)
    }
}
