import "FungibleToken"
import "FlowToken"
import "FIND"
import "Profile"

/// Changes what is given in the signer's profile, which it creates if need be, or in one that they are a delegate for.
/// Links are keyed by their titles.
transaction(
    onBehalfOf: String?,
    createdAt: String,
    texts: {String: String?},
    tags: [String]?,
    linkTypes: {String: String},
    linkUrls: {String: String},
    removeLinks: [String],
    isPrivate: Bool?,
    allowStoringFollowers: Bool?
) {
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
            Profile.ensureProfile(signer, name: (texts["name"] ?? nil) ?? "", createdAt: createdAt, rent: rent)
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
        let links = linkUrls.keys.map(fun (title: String): Profile.Link {
            return Profile.Link(title: title, type: linkTypes[title] ?? "link", url: linkUrls[title] ?? "")
        })
        Profile.edit(
            signer,
            account: account,
            texts: texts,
            tags: tags,
            links: links,
            removeLinks: removeLinks,
            isPrivate: isPrivate,
            allowStoringFollowers: allowStoringFollowers,
            rent: rent
        )
    }
}
