import "Profile"

/// Removes the signer's profile. Their names, follows and wallets stay.
transaction {
    prepare(signer: auth(LoadValue, UnpublishCapability, Profile.Edit) &Account) {
        Profile.removeProfile(signer)
        // A wallet that borrows the profile should find none, and not one whose getters abort.
        let storagePath = Profile.getStoragePath(signer.address)
        if signer.storage.type(at: storagePath) == Type<@Profile.User>() {
            for path in [Profile.getPublicPath(signer.address), Profile.publicReceiverPath] {
                // The receiver may be that of a profile on the public .find.
                if signer.capabilities.borrow<&Profile.User>(path) != nil {
                    let _ = signer.capabilities.unpublish(path)
                }
            }
            destroy signer.storage.load<@Profile.User>(from: storagePath)
        }
    }
}
