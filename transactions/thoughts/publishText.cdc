import "FungibleToken"
import "FlowToken"
import "FindThoughts"

/// Publishes a thought that has only text. It loads less than `publishThought`, and so costs less.
transaction(header: String, body: String, tags: [String], kind: String) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindThoughts.Post
    ) &Account) {
        if signer.storage.type(at: FindThoughts.CollectionStoragePath) == nil {
            signer.storage.save(<-FindThoughts.createEmptyCollection(), to: FindThoughts.CollectionStoragePath)
            if !signer.capabilities.exists(FindThoughts.CollectionPublicPath) {
                let thoughts = signer.capabilities.storage
                    .issue<&FindThoughts.Collection>(FindThoughts.CollectionStoragePath)
                signer.capabilities.publish(thoughts, at: FindThoughts.CollectionPublicPath)
            }
        }
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let _ = FindThoughts.publish(
            signer,
            author: signer.address,
            header: header,
            body: body,
            tags: tags,
            kind: kind,
            attachments: nil,
            rent: rent
        )
    }
}
