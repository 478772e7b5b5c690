import "FindThoughts"

#include("publicRealThoughts")

access(all) struct IndexedMedia {
    access(all) let url: String
    access(all) let mediaType: String

    init(url: String, mediaType: String) {
        self.url = url
        self.mediaType = mediaType
    }
}

access(all) struct IndexedNft {
    access(all) let holder: Address
    access(all) let type: String
    access(all) let id: UInt64

    init(holder: Address, type: Type, id: UInt64) {
        self.holder = holder
        self.type = type.identifier
        self.id = id
    }
}

access(all) struct IndexedThought {
    access(all) let header: String
    access(all) let body: String
    access(all) let tags: [String]
    access(all) let hidden: Bool
    access(all) let created: UFix64
    access(all) let lastUpdated: UFix64?
    access(all) let quoteOf: UInt64?
    access(all) let quotedAuthor: Address?
    access(all) let reactions: {Address: String}
    access(all) let medias: [IndexedMedia]
    access(all) var nft: IndexedNft?

    init(_ thought: &{FindThoughts.ThoughtPublic}) {
        let quote = thought.getQuotedThought()
        self.header = thought.header
        self.body = thought.body
        self.tags = *thought.tags
        self.hidden = thought.getHide()
        self.created = thought.created
        self.lastUpdated = thought.lastUpdated
        self.quoteOf = quote?.id
        self.quotedAuthor = quote?.owner()
        self.reactions = *thought.reacted
        self.medias = []
        self.nft = nil
        for media in thought.medias {
            self.medias.append(IndexedMedia(url: media.file.uri(), mediaType: media.mediaType))
        }
        for pointer in thought.nft {
            self.nft = IndexedNft(holder: pointer.owner(), type: pointer.itemType, id: pointer.id)
        }
    }
}

/// A thought for each author and id. Nil if the author does not have it, or has only been handed another's collection.
access(all) fun main(authors: [Address], ids: [UInt64]): [IndexedThought?] {
    let found: [IndexedThought?] = []
    for at, author in authors {
        let collection = realThoughtsOf(author)
        found.append(nil)
        if let thought = collection?.contains(ids[at]) == true ? collection?.borrowThoughtPublic(ids[at]) : nil {
            found[at] = thought.creator == author ? IndexedThought(thought) : nil
        }
    }
    return found
}
