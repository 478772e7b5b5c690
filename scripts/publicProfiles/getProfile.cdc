import "Profile"

#include("publicAddressOf")
#include("publicNameOf")

access(all) struct PublicProfile {
    access(all) let report: Profile.UserReport
    /// The name in the report may have moved on. This one resolves to the account.
    access(all) let findName: String?
    access(all) let isPrivate: Bool

    view init(report: Profile.UserReport, findName: String?, isPrivate: Bool) {
        self.report = report
        self.findName = findName
        self.isPrivate = isPrivate
    }
}

/// A user's profile, with all of their follows.
access(all) fun main(user: String): PublicProfile? {
    if let address = addressOf(user) {
        if let profile = getAccount(address).capabilities.borrow<&{Profile.Public}>(Profile.publicPath) {
            return PublicProfile(
                report: profile.asReport(),
                findName: nameOf(address),
                isPrivate: profile.isPrivateModeEnabled()
            )
        }
    }
    return nil
}
