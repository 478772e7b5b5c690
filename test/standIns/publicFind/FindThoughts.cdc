import "MetadataViews"
import "Clock"
import "FIND"
import "FindMarket"
import "FindViews"

/// Stands in for the public .find's thoughts: their interface, events and habits. It caps nothing and heeds no ban.
access(all) contract FindThoughts {
    access(all) entitlement Owner

    access(all) let CollectionStoragePath: StoragePath
    access(all) let CollectionPublicPath: PublicPath

    access(all) event Published(
        id: UInt64, creator: Address, creatorName: String?, header: String, message: String, medias: [String],
        nfts: [FindMarket.NFTInfo], tags: [String], quoteOwner: Address?, quoteId: UInt64?
    )
    access(all) event Edited(
        id: UInt64, creator: Address, creatorName: String?, header: String, message: String, medias: [String],
        hide: Bool, tags: [String]
    )
    access(all) event Deleted(
        id: UInt64, creator: Address, creatorName: String?, header: String, message: String, medias: [String],
        tags: [String]
    )
    access(all) event Reacted(
        id: UInt64, by: Address, byName: String?, creator: Address, creatorName: String?, header: String,
        reaction: String?, totalCount: {String: Int}
    )

    access(all) struct ThoughtPointer {
        access(all) let id: UInt64
        access(self) let thoughts: Capability<&Collection>

        /// Aborts if the account has no collection, but takes any id.
        init(creator: Address, id: UInt64) {
            self.id = id
            self.thoughts = getAccount(creator).capabilities.get<&Collection>(FindThoughts.CollectionPublicPath)
            assert(self.thoughts.check(), message: "that account has no thoughts")
        }

        access(all) fun owner(): Address { return self.thoughts.address }
        access(all) fun valid(): Bool { return self.thoughts.borrow()?.contains(self.id) ?? false }

        access(all) fun borrowThoughtPublic(): &{ThoughtPublic}? {
            return self.valid() ? self.thoughts.borrow()?.borrowThoughtPublic(self.id) : nil
        }
    }

    access(all) resource interface ThoughtPublic {
        access(all) let id: UInt64
        access(all) let creator: Address
        access(all) var header: String
        access(all) var body: String
        access(all) let created: UFix64
        access(all) var lastUpdated: UFix64?
        access(all) let medias: [MetadataViews.Media]
        access(all) let nft: [FindViews.ViewReadPointer]
        access(all) var tags: [String]
        access(all) var reacted: {Address: String}
        access(all) var reactions: {String: Int}
        access(all) fun getQuotedThought(): ThoughtPointer?
        access(all) fun getHide(): Bool
        access(all) fun getTags(): [String] { return self.tags }
        access(all) fun getNFTS(): [FindViews.ViewReadPointer] { return self.nft }
        access(contract) fun take(_ reaction: String?, from: Address)
    }

    access(all) resource Thought: ThoughtPublic {
        access(all) let id: UInt64
        access(all) let creator: Address
        access(all) var header: String
        access(all) var body: String
        access(all) let created: UFix64
        access(all) var lastUpdated: UFix64?
        access(all) let medias: [MetadataViews.Media]
        access(all) let nft: [FindViews.ViewReadPointer]
        access(all) var tags: [String]
        access(all) var reacted: {Address: String}
        access(all) var reactions: {String: Int}
        access(self) let quote: ThoughtPointer?
        access(self) var hidden: Bool

        init(
            _ creator: Address, _ header: String, _ body: String, _ tags: [String],
            _ media: MetadataViews.Media?, _ nft: FindViews.ViewReadPointer?, _ quote: ThoughtPointer?
        ) {
            self.id = self.uuid
            self.creator = creator
            self.header = header
            self.body = body
            self.tags = tags
            self.medias = media == nil ? [] : [media!]
            self.nft = nft == nil ? [] : [nft!]
            self.quote = quote
            self.created = Clock.time()
            self.lastUpdated = nil
            self.reacted = {}
            self.reactions = {}
            self.hidden = false
        }

        access(all) fun getQuotedThought(): ThoughtPointer? { return self.quote }
        access(all) fun getHide(): Bool { return self.hidden }

        access(contract) fun urls(): [String] {
            return self.medias.length == 0 ? [] : [self.medias[0].file.uri()]
        }

        access(Owner) fun edit(header: String, body: String, tags: [String]) {
            self.header = header
            self.body = body
            self.tags = tags
            self.lastUpdated = Clock.time()
            self.hide(self.hidden)
        }

        /// Has the same event as an edit.
        access(Owner) fun hide(_ hidden: Bool) {
            self.hidden = hidden
            emit Edited(
                id: self.id, creator: self.creator, creatorName: FIND.reverseLookup(self.creator), header: self.header,
                message: self.body, medias: self.urls(), hide: hidden, tags: self.tags
            )
        }

        access(contract) fun take(_ reaction: String?, from: Address) {
            self.reacted[from] = reaction
            self.reactions = {}
            for each in self.reacted.values {
                self.reactions[each] = (self.reactions[each] ?? 0) + 1
            }
            emit Reacted(
                id: self.id, by: from, byName: FIND.reverseLookup(from), creator: self.creator,
                creatorName: FIND.reverseLookup(self.creator), header: self.header, reaction: reaction,
                totalCount: self.reactions
            )
        }
    }

    access(all) resource interface CollectionPublic {
        access(all) fun contains(_ id: UInt64): Bool
        access(all) fun borrowThoughtPublic(_ id: UInt64): &{ThoughtPublic}
    }

    access(all) resource Collection: CollectionPublic {
        access(self) let thoughts: @{UInt64: Thought}

        init() {
            self.thoughts <- {}
        }

        access(all) fun getIDs(): [UInt64] { return self.thoughts.keys }
        access(all) fun contains(_ id: UInt64): Bool { return self.thoughts.containsKey(id) }
        access(Owner) fun hide(id: UInt64, hide: Bool) { self.borrow(id).hide(hide) }

        access(all) fun borrowThoughtPublic(_ id: UInt64): &{ThoughtPublic} {
            return (&self.thoughts[id] as &Thought?) ?? panic("no Thought with ID \(id)")
        }

        access(Owner) fun borrow(_ id: UInt64): auth(Owner) &Thought {
            return (&self.thoughts[id] as auth(Owner) &Thought?) ?? panic("no Thought with ID \(id)")
        }

        access(Owner) fun publish(
            header: String, body: String, tags: [String],
            media: MetadataViews.Media?, nftPointer: FindViews.ViewReadPointer?, quote: ThoughtPointer?
        ) {
            let author = self.owner!.address
            let made <- create Thought(author, header, body, tags, media, nftPointer, quote)
            let nfts = made.nft.map(fun (pointer: FindViews.ViewReadPointer): FindMarket.NFTInfo {
                return FindMarket.NFTInfo(pointer.getViewResolver(), id: pointer.id, detail: true)
            })
            emit Published(
                id: made.id, creator: author, creatorName: FIND.reverseLookup(author), header: header, message: body,
                medias: made.urls(), nfts: nfts, tags: tags, quoteOwner: quote?.owner(), quoteId: quote?.id
            )
            self.thoughts[made.id] <-! made
        }

        access(Owner) fun delete(_ id: UInt64) {
            let gone <- self.thoughts.remove(key: id) ?? panic("no Thought with ID \(id)")
            emit Deleted(
                id: id, creator: gone.creator, creatorName: FIND.reverseLookup(gone.creator), header: gone.header,
                message: gone.body, medias: gone.urls(), tags: gone.tags
            )
            destroy gone
        }

        access(Owner) fun react(user: Address, id: UInt64, reaction: String?) {
            let theirs = FindThoughts.getFindThoughtsCapability(user).borrow() ?? panic("that account has no thoughts")
            theirs.borrowThoughtPublic(id).take(reaction, from: self.owner!.address)
        }
    }

    access(all) fun createEmptyCollection(): @Collection {
        return <-create Collection()
    }

    access(all) fun getFindThoughtsCapability(_ user: Address): Capability<&{CollectionPublic}> {
        return getAccount(user).capabilities.get<&{CollectionPublic}>(self.CollectionPublicPath)
    }

    init() {
        self.CollectionStoragePath = /storage/FindThoughts
        self.CollectionPublicPath = /public/FindThoughts
    }
}
