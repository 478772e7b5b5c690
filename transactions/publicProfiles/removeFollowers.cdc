#include("publicProfile")
#include("publicResolve")

/// Takes users off the signer's list of followers. Their own lists are theirs to change.
transaction(users: [String]) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let profile = setUpProfile(signer)
        for user in users {
            profile.removeFollower(resolveUser(user))
        }
    }
}
