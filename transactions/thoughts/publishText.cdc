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
        let thoughtsPath = FindThoughts.getStoragePath(signer.address)
        if signer.storage.type(at: thoughtsPath) == nil {
            signer.storage.save(<-FindThoughts.createEmptyCollection(), to: thoughtsPath)
            let publicPath = FindThoughts.getPublicPath(signer.address)
            if !signer.capabilities.exists(publicPath) {
                let thoughts = signer.capabilities.storage.issue<&FindThoughts.Collection>(thoughtsPath)
                signer.capabilities.publish(thoughts, at: publicPath)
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
