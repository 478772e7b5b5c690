#include("publicThoughts")

/// Changes what is given of the text of one of the signer's thoughts.
transaction(id: UInt64, header: String?, body: String?, tags: [String]?) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        capThought(header: header, body: body, tags: tags)
        let thoughts = setUpThoughts(signer)
        let thought = borrowThought(id, by: signer.address)
        thoughts.borrow(id).edit(
            header: header ?? thought.header,
            body: body ?? thought.body,
            tags: tags ?? thought.getTags()
        )
        let isBare = thought.medias.length == 0 && thought.nft.length == 0 && thought.getQuotedThought() == nil
        if isBare && thought.header == "" && thought.body == "" {
            panic("THOUGHT_INVALID: a thought needs some content")
        }
    }
}
