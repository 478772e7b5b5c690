#include("publicResolve")
#include("publicThoughts")

/// Gives each thought its reaction, which is stored in its author's account. Nil undoes one.
transaction(authors: [String], ids: [UInt64], reactions: [String?]) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let thoughts = setUpThoughts(signer)
        for index, id in ids {
            let author = resolveUser(authors[index])
            let thought = borrowThought(id, by: author)
            let reaction = reactions[index]
            if reaction != nil {
                assertMayRespond(signer.address, to: thought)
                assert(reaction != "", message: "THOUGHT_INVALID: a reaction cannot be empty")
                capText(reaction, "reaction", at: 16)
            } else if !thought.reacted.containsKey(signer.address) {
                continue
            }
            if breaksLookup(author) {
                panic("PROFILE_NOT_FOUND: \(author) has leases and no profile, so their thoughts take no reaction")
            }
            let kinds = thought.reactions.length
            thoughts.react(user: author, id: id, reaction: reaction)
            if thought.reactions.length > kinds {
                capCount(kinds + 1, "a thought's different reactions", at: 64)
            }
        }
    }
}
