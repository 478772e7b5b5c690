import "FIND"
import "Profile"

/// Gives one of the collection's names to an account, which must have set itself up.
access(all) fun moveName(_ name: String, from: auth(FIND.LeaseOwner) &FIND.LeaseCollection, to: Address) {
    let profile = getAccount(to).capabilities.get<&{Profile.Public}>(Profile.publicPath)
    let leases = getAccount(to).capabilities.get<&FIND.LeaseCollection>(FIND.LeasePublicPath)
    if !profile.check() || !leases.check() {
        // Flow itself aborts this read if there is no such account.
        assert(getAccount(to).storage.used > 0, message: "ACCOUNT_NOT_FOUND: there is no account \(to)")
        panic("NO_RECEIVER: \(to) cannot hold a name yet. Ask them to create a profile first")
    }
    from.move(name: name, profile: profile, to: leases)
}
