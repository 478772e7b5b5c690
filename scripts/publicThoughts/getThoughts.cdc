import "FindThoughts"
import "Profile"

#include("publicAddressOf")
#include("publicNameOf")

access(all) struct PublicThought {
    access(all) let id: UInt64
    access(all) let creator: Address
    access(all) let creatorName: String?
    access(all) let creatorProfileName: String?
    access(all) let creatorAvatar: String?
    access(all) let header: String?
    access(all) let body: String?
    access(all) let created: UFix64
    access(all) let lastUpdated: UFix64?
    access(all) let medias: {String: String}
    access(all) let tags: [String]
    access(all) let reactions: {String: Int}
    /// Each account's reaction.
    access(all) let reactors: {Address: String}
    access(all) let quoteOf: UInt64?
    access(all) let quotedThought: PublicThought?
    access(all) let hidden: Bool

    init(_ thought: &{FindThoughts.ThoughtPublic}, depth: Int) {
        let isShown = !thought.getHide()
        let profile = getAccount(thought.creator).capabilities.borrow<&{Profile.Public}>(Profile.publicPath)
        let quote = thought.getQuotedThought()
        self.id = thought.id
        self.creator = thought.creator
        self.creatorName = nameOf(thought.creator)
        self.creatorProfileName = profile?.getName()
        self.creatorAvatar = profile?.getAvatar()
        self.header = isShown ? thought.header : nil
        self.body = isShown ? thought.body : nil
        self.created = thought.created
        self.lastUpdated = thought.lastUpdated
        self.medias = {}
        self.tags = isShown ? *thought.tags : []
        self.reactions = *thought.reactions
        self.reactors = *thought.reacted
        self.quoteOf = quote?.id
        let quoted = isShown && depth > 0 && quote?.valid() == true ? quote?.borrowThoughtPublic() ?? nil : nil
        self.quotedThought = report(quoted, depth: depth - 1)
        self.hidden = !isShown
        if isShown {
            for media in thought.medias {
                self.medias[media.file.uri()] = media.mediaType
            }
        }
    }
}

access(all) fun report(_ found: &{FindThoughts.ThoughtPublic}?, depth: Int): PublicThought? {
    if let thought = found {
        return PublicThought(thought, depth: depth)
    }
    return nil
}

/// Nil for an id that the author does not have.
access(all) fun main(author: String, ids: [UInt64]): [PublicThought?] {
    var collection: &{FindThoughts.CollectionPublic}? = nil
    if let address = addressOf(author) {
        // Anyone can implement the interface, and name another as the creator.
        collection = getAccount(address).capabilities
            .borrow<&FindThoughts.Collection>(FindThoughts.CollectionPublicPath)
    }
    return ids.map(fun (id: UInt64): PublicThought? {
        return collection?.contains(id) == true ? report(collection?.borrowThoughtPublic(id), depth: 2) : nil
    })
}
