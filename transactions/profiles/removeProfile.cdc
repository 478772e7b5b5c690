import "Profile"

/// Removes the signer's profile. Their names, follows and wallets stay.
transaction {
    prepare(signer: auth(Profile.Edit) &Account) {
        Profile.removeProfile(signer)
    }
}
