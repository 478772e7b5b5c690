#include("publicProfile")
#include("publicResolve")

/// Stops following users, and passes over those whom the signer does not follow.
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
            if profile.follows(other) {
                if getAccount(other).capabilities.borrow<&{Profile.Public}>(Profile.publicPath) == nil {
                    panic("PROFILE_NOT_FOUND: \(other) has no profile, which the public .find needs to end a follow")
                }
                profile.unfollow(other)
            }
        }
    }
}
