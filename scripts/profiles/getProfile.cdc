import "FIND"
import "FindReports"

/// A user's profile, with one app's overrides if it is named.
access(all) fun main(user: String, app: String?): FindReports.UserProfile? {
    if let address = FIND.resolve(user) {
        return FindReports.getProfile(address, app: app)
    }
    return nil
}
