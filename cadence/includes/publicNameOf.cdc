import "FIND"
import "Profile"

/// The account's primary name, checked forward. The contract's own answer aborts for an account without a profile, and
/// can come from a cache that is out of date: it may be a name that was moved away, or none although one was renewed.
access(all) fun nameOf(_ address: Address): String? {
    let published = getAccount(address).capabilities
    let firstHeld = fun (_ names: [String]): String? {
        for name in names {
            if FIND.validateFindName(name) && FIND.lookupAddress(name) == address {
                return name
            }
        }
        return nil
    }
    if let profile = published.borrow<&{Profile.Public}>(Profile.publicPath) {
        return firstHeld([FIND.reverseLookup(address) ?? "", profile.getFindName()])
            ?? firstHeld(published.borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath)?.getLeases() ?? [])
    }
    return nil
}
