import "Profile"

/// Removes the signer's profile. Their names, follows and wallets stay.
transaction {
    prepare(signer: auth(LoadValue, UnpublishCapability, Profile.Edit) &Account) {
        Profile.removeProfile(signer)
        // A wallet that borrows the profile should find none, and not one whose getters abort.
        if signer.storage.type(at: Profile.storagePath) == Type<@Profile.User>() {
            destroy signer.storage.load<@Profile.User>(from: Profile.storagePath)
            for path in [Profile.publicPath, Profile.publicReceiverPath] {
                let _ = signer.capabilities.unpublish(path)
            }
        }
    }
}
