import "Profile"

/// Anyone can publish a type of their own at a profile's path, and its answers could be anything.
access(all) fun realProfileOf(_ address: Address): &Profile.User? {
    if let published = getAccount(address).capabilities.borrow<&{Profile.Public}>(Profile.publicPath) {
        return published as? &Profile.User
    }
    return nil
}
