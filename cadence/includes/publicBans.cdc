import "Profile"

access(all) fun profileOf(_ address: Address): &Profile.User? {
    return getAccount(address).capabilities.borrow<&Profile.User>(Profile.publicPath)
}

/// The public .find lets a banned account follow, quote, react and offer.
access(all) fun assertWelcome(_ account: Address, at: Address) {
    if profileOf(at)?.isBanned(account) == true {
        panic("BANNED: \(at) has banned \(account)")
    }
}
