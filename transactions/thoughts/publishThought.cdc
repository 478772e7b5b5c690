import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindThoughtAudience"
import "FindThoughtRules"
import "FindThoughts"

/// Publishes a thought, a reply or a mirror. The rule tables are keyed by "reply", "quote" and "mirror".
transaction(
    onBehalfOf: String?,
    header: String,
    body: String,
    tags: [String],
    kind: String,
    category: String?,
    mediaUrls: [String],
    mediaTypes: [String],
    nftHolder: String?,
    nftType: String?,
    nftId: UInt64,
    quoteOf: UInt64?,
    replyTo: UInt64?,
    mirrorOf: UInt64?,
    proof: {String: String},
    ruleHosts: {String: Address},
    rulePaths: {String: String},
    ruleSettings: {String: {String: String}},
    replyInterval: UInt32
) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindThoughts.Post
    ) &Account) {
        let author = FIND.resolveIfGiven(onBehalfOf) ?? signer.address
        if author == signer.address {
            let thoughtsPath = FindThoughts.getStoragePath(signer.address)
            if signer.storage.type(at: thoughtsPath) == nil {
                signer.storage.save(<-FindThoughts.createEmptyCollection(), to: thoughtsPath)
                let publicPath = FindThoughts.getPublicPath(signer.address)
                if !signer.capabilities.exists(publicPath) {
                    let thoughts = signer.capabilities.storage.issue<&FindThoughts.Collection>(thoughtsPath)
                    signer.capabilities.publish(thoughts, at: publicPath)
                }
            }
        }
        var nft: FindThoughts.NFTChoice? = nil
        if let collection = nftType {
            nft = FindThoughts.NFTChoice(
                holder: FIND.resolveIfGiven(nftHolder) ?? author,
                collection: collection,
                id: nftId
            )
        }
        let attachments = FindThoughts.Attachments(
            category: category,
            mediaUrls: mediaUrls,
            mediaTypes: mediaTypes,
            nft: nft,
            quoteOf: quoteOf,
            replyTo: replyTo,
            mirrorOf: mirrorOf,
            proof: proof
        )
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let id = FindThoughts.publish(
            signer,
            author: author,
            header: header,
            body: body,
            tags: tags,
            kind: kind,
            attachments: attachments,
            rent: rent
        )
        if ruleHosts.length > 0 || replyInterval > 0 {
            let conditions = FindThoughtRules.makeConditions(hosts: ruleHosts, paths: rulePaths, settings: ruleSettings)
            FindThoughts.setAudience(
                signer,
                id: id,
                audience: FindThoughtAudience.Audience(conditions: conditions, replyInterval: replyInterval),
                rent: rent
            )
        }
    }
}
