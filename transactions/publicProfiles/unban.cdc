#include("publicProfile")
#include("publicResolve")

/// Ends the signer's bans of users.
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
            profile.removeBan(resolveUser(user))
        }
    }
}
