import "FIND"
import "FindRent"

/// A user's unused storage credit, in FLOW.
access(all) fun main(user: String): UFix64 {
    return FindRent.getCredit(FIND.resolveOrPanic(user))
}
