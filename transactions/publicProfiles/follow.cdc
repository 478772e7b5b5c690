#include("publicBans")
#include("publicLimits")
#include("publicProfile")
#include("publicResolve")

/// Follows users, each with these tags. It stores a follower in each of their accounts.
transaction(users: [String], tags: [String]) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        capTags(tags, at: 8)
        let profile = setUpProfile(signer)
        for user in users {
            let other = resolveUser(user)
            assert(other != signer.address, message: "FOLLOW_INVALID: an account cannot follow itself")
            if profileOf(other) == nil {
                panic("PROFILE_NOT_FOUND: \(other) has no profile, which the public .find needs for a follow")
            }
            assertWelcome(signer.address, at: other)
            profile.follow(other, tags: tags)
        }
    }
}
