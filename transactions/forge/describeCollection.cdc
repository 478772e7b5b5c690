import "FungibleToken"
import "FlowToken"
import "FindForge"

/// Describes the collection that is minted under one of the signer's names.
transaction(
    name: String,
    title: String,
    description: String,
    externalUrl: String,
    squareImage: String,
    bannerImage: String,
    socials: {String: String}
) {
    prepare(signer: auth(BorrowValue, FindForge.Create) &Account) {
        FindForge.describe(
            signer,
            name: name,
            title: title,
            description: description,
            externalUrl: externalUrl,
            squareImage: squareImage,
            bannerImage: bannerImage,
            socials: socials,
            rent: signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        )
    }
}
