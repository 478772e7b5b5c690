import "FIND"
import "FindFollows"

/// Removes followers of the signer. They may follow again.
transaction(users: [String]) {
    prepare(signer: auth(FindFollows.Manage) &Account) {
        for user in users {
            FindFollows.removeFollower(signer, follower: FIND.resolveOrPanic(user))
        }
    }
}
