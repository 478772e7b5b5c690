import "FIND"
import "FindReports"

/// A page of a user's taken and locked names, the latest to arrive first.
access(all) fun main(user: String, cursor: UInt64?, limit: Int): FindReports.LeasePage {
    return FindReports.getLeases(FIND.resolveOrPanic(user), cursor: cursor, limit: limit)
}
