import "FindProfiles"
import "FindRegistry"
import "FindThoughtAudience"
import "FindThoughtCollect"
import "FindThoughts"

access(all) struct Reactor {
    access(all) let address: Address
    access(all) let name: String?

    view init(address: Address, name: String?) {
        self.address = address
        self.name = name
    }
}

access(all) struct Collecting {
    access(all) let open: Bool
    access(all) let collected: UInt64
    access(all) let terms: FindThoughtCollect.Terms

    view init(open: Bool, collected: UInt64, terms: FindThoughtCollect.Terms) {
        self.open = open
        self.collected = collected
        self.terms = terms
    }
}

/// A hidden thought shows no content.
access(all) struct Thought {
    access(all) let id: UInt64
    access(all) let creator: Address
    access(all) let creatorName: String?
    access(all) let creatorProfileName: String?
    access(all) let creatorAvatar: String?
    access(all) let header: String?
    access(all) let body: String?
    access(all) let created: UFix64
    access(all) let lastUpdated: UFix64?
    /// Media types, by URL.
    access(all) let medias: {String: String}
    access(all) let nft: [FindThoughts.NFTPointer]
    access(all) let tags: [String]
    access(all) let kind: String
    access(all) let category: String?
    /// How many gave each reaction.
    access(all) let reactions: {String: Int}
    /// The latest 10 to react, by reaction.
    access(all) let reacted: {String: [Reactor]}
    /// The same, by their names or addresses.
    access(all) let reactedUsers: {String: [String]}
    access(all) let quoteOf: UInt64?
    access(all) let replyTo: UInt64?
    access(all) let mirrorOf: UInt64?
    /// What it quotes or mirrors, two levels deep. Null if that was deleted, or lies deeper.
    access(all) let quotedThought: Thought?
    access(all) let replyCount: Int
    access(all) let mirrorCount: Int
    access(all) let hidden: Bool
    access(all) let audience: FindThoughtAudience.Audience?
    access(all) let collecting: Collecting?

    init(_ thought: &FindThoughts.Thought, depth: Int) {
        let id = thought.id
        let isShown = !thought.getHide()
        let profile = FindProfiles.borrowRecord(thought.creator)
        self.id = id
        self.creator = thought.creator
        self.creatorName = FindRegistry.getPrimaryName(thought.creator)
        self.creatorProfileName = profile?.getText("name")
        self.creatorAvatar = profile?.getText("avatar")
        self.header = isShown ? thought.header : nil
        self.body = isShown ? thought.body : nil
        self.created = thought.created
        self.lastUpdated = thought.lastUpdated
        self.medias = {}
        self.nft = []
        self.tags = isShown ? *thought.tags : []
        self.kind = thought.getKind()
        self.category = isShown ? thought.getCategory() : nil
        self.reactions = *thought.reactions
        self.reacted = {}
        self.reactedUsers = {}
        self.quoteOf = thought.getQuoteOf()
        self.replyTo = thought.getReplyTo()
        self.mirrorOf = thought.getMirrorOf()
        self.quotedThought = isShown && depth > 0 ? report(self.quoteOf ?? self.mirrorOf ?? 0, depth: depth - 1) : nil
        self.replyCount = FindThoughts.borrowList("replies \(id)")?.getCount() ?? 0
        self.mirrorCount = FindThoughts.borrowList("mirrors \(id)")?.getCount() ?? 0
        self.hidden = !isShown
        self.audience = FindThoughtAudience.getAudience(id)
        self.collecting = getCollecting(id, isShown: isShown)
        if isShown {
            self.addAttachments(thought)
        }
        self.addReactors(thought)
    }

    access(self) fun addAttachments(_ thought: &FindThoughts.Thought) {
        for media in thought.getMedias() {
            self.medias[media.file.uri()] = media.mediaType
        }
        if let nft = thought.getNFT() {
            self.nft.append(nft)
        }
    }

    access(self) fun addReactors(_ thought: &FindThoughts.Thought) {
        for value in FindThoughts.borrowList("reactions \(thought.id)")?.getPage(cursor: nil, limit: 10)?.values ?? [] {
            let address = value as! Address
            let name = FindRegistry.getPrimaryName(address)
            let reaction = thought.reacted[address] ?? ""
            self.reacted[reaction] = (self.reacted[reaction] ?? []).concat([Reactor(address: address, name: name)])
            self.reactedUsers[reaction] = (self.reactedUsers[reaction] ?? []).concat([name ?? address.toString()])
        }
    }
}

access(all) fun getCollecting(_ id: UInt64, isShown: Bool): Collecting? {
    if let terms = FindThoughtCollect.getTerms(id) {
        return Collecting(
            open: isShown && FindThoughtCollect.isOpen(id),
            collected: FindThoughtCollect.getCount(id),
            terms: terms
        )
    }
    return nil
}

access(all) fun report(_ id: UInt64, depth: Int): Thought? {
    if let thought = FindThoughts.findThought(id) {
        return Thought(thought, depth: depth)
    }
    return nil
}

/// Nil for one that does not exist or was deleted.
access(all) fun main(ids: [UInt64]): [Thought?] {
    return ids.map(fun (id: UInt64): Thought? {
        return report(id, depth: 2)
    })
}
