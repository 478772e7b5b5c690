import "FIND"
import "FindDelegates"

/// The rights of each of a user's delegates.
access(all) fun main(user: String): {Address: [String]} {
    return FindDelegates.getDelegates(FIND.resolveOrPanic(user))
}
