import "FIND"
import "Profile"

access(all) struct PublicProfile {
    access(all) let report: Profile.UserReport
    access(all) let isPrivate: Bool

    view init(report: Profile.UserReport, isPrivate: Bool) {
        self.report = report
        self.isPrivate = isPrivate
    }
}

/// A user's profile, with all of their follows.
access(all) fun main(user: String): PublicProfile? {
    if let address = FIND.resolve(user) {
        if let profile = getAccount(address).capabilities.borrow<&{Profile.Public}>(Profile.publicPath) {
            return PublicProfile(report: profile.asReport(), isPrivate: profile.isPrivateModeEnabled())
        }
    }
    return nil
}
