import "FIND"
import "FindFollows"

/// Ends the signer's bans of users.
transaction(users: [String]) {
    prepare(signer: auth(FindFollows.Manage) &Account) {
        for user in users {
            FindFollows.unban(signer, account: FIND.resolveOrPanic(user))
        }
    }
}
