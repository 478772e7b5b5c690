import "FIND"
import "FindFollows"

/// Stops following users.
transaction(unfollows: [String], onBehalfOf: String?) {
    prepare(signer: auth(FindFollows.Follow) &Account) {
        let follower = FIND.resolveIfGiven(onBehalfOf) ?? signer.address
        for user in unfollows {
            FindFollows.unfollow(signer, follower: follower, following: FIND.resolveOrPanic(user))
        }
    }
}
