import "FungibleToken"
import "FlowToken"
import "FindForge"

/// Describes the collection that is minted under one of the signer's names.
transaction(name: String, title: String, description: String, externalUrl: String, squareImage: String, bannerImage: String, socials: {String: String}) {
    prepare(signer: auth(BorrowValue, FindForge.Create) &Account) {
        let collection = FindForge.Description(
            title: title,
            description: description,
            externalUrl: externalUrl,
            squareImage: squareImage,
            bannerImage: bannerImage,
            socials: socials
        )
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindForge.describe(signer, name: name, description: collection, rent: rent)
    }
}
