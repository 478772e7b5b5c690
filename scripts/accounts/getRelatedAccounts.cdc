import "FIND"
import "FindReports"

/// A user's related accounts.
access(all) fun main(user: String): [FindReports.RelatedAccount] {
    return FindReports.getRelatedAccounts(FIND.resolveOrPanic(user))
}
