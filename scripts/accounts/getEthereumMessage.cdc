import "FIND"
import "FindEthereum"

/// What an Ethereum account signs to be linked to a user.
access(all) fun main(user: String): String {
    return FindEthereum.getMessage(FIND.resolveOrPanic(user))
}
