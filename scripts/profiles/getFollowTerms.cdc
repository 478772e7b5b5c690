import "FIND"
import "FindFollows"

/// What it takes to follow a user.
access(all) fun main(user: String): FindFollows.Terms {
    return FindFollows.getTerms(FIND.resolveOrPanic(user))
}
