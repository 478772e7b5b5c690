import "FIND"
import "FindCredentials"

/// As its issuer, takes a credential back.
transaction(user: String, slug: String) {
    prepare(signer: auth(FindCredentials.Issue) &Account) {
        FindCredentials.revoke(signer, account: FIND.resolveOrPanic(user), slug: slug)
    }
}
