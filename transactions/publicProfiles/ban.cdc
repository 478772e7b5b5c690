#include("publicProfile")
#include("publicResolve")

/// Takes users off the signer's list of followers, and keeps them off it.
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
            let other = resolveUser(user)
            assert(other != signer.address, message: "FOLLOW_INVALID: an account cannot ban itself")
            profile.addBan(other)
            profile.removeFollower(other)
        }
    }
}
