import "FungibleToken"
import "FlowToken"
import "FIND"
import "Profile"

/// Sets the texts that one app shows in place of a profile's own. Nil ends an override.
transaction(onBehalfOf: String?, app: String, texts: {String: String?}) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        Profile.Edit
    ) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let account = FIND.resolveIfGiven(onBehalfOf) ?? signer.address
        if account == signer.address {
            Profile.ensureProfile(signer, name: "", createdAt: app, rent: rent)
            let profilePath = Profile.getStoragePath(signer.address)
            if signer.storage.type(at: profilePath) == nil {
                signer.storage.save(<-Profile.createUser(signer.address), to: profilePath)
                let publicPath = Profile.getPublicPath(signer.address)
                // If one was deleted, its capabilities point to the new one.
                if !signer.capabilities.exists(publicPath) {
                    let user = signer.capabilities.storage.issue<&Profile.User>(profilePath)
                    signer.capabilities.publish(user, at: publicPath)
                    if !signer.capabilities.exists(Profile.publicReceiverPath) {
                        signer.capabilities.publish(user, at: Profile.publicReceiverPath)
                    }
                }
            }
        }
        Profile.setOverrides(signer, account: account, app: app, texts: texts, rent: rent)
    }
}
