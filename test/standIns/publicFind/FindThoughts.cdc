import "MetadataViews"

/// The published interface of .find's thoughts, and `createCollection` and `add` to set a test up.
access(all) contract FindThoughts {
    access(all) let CollectionStoragePath: StoragePath
    access(all) let CollectionPublicPath: PublicPath

    access(all) struct ThoughtPointer {
        access(all) let id: UInt64
        access(self) let creator: Address

        init(creator: Address, id: UInt64) {
            self.id = id
            self.creator = creator
        }

        access(all) fun owner(): Address {
            return self.creator
        }

        access(all) fun valid(): Bool {
            return self.borrowThoughtPublic() != nil
        }

        access(all) fun borrowThoughtPublic(): &{ThoughtPublic}? {
            let collection = FindThoughts.getFindThoughtsCapability(self.creator).borrow()!
            return collection.contains(self.id) ? collection.borrowThoughtPublic(self.id) : nil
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
        access(all) var tags: [String]
        access(all) var reacted: {Address: String}
        access(all) var reactions: {String: Int}
        access(all) fun getQuotedThought(): ThoughtPointer?
        access(all) fun getHide(): Bool
    }

    access(all) resource Thought: ThoughtPublic {
        access(all) let id: UInt64
        access(all) let creator: Address
        access(all) var header: String
        access(all) var body: String
        access(all) let created: UFix64
        access(all) var lastUpdated: UFix64?
        access(all) let medias: [MetadataViews.Media]
        access(all) var tags: [String]
        access(all) var reacted: {Address: String}
        access(all) var reactions: {String: Int}
        access(self) let quote: ThoughtPointer?
        access(self) let hidden: Bool

        init(id: UInt64, creator: Address, created: UFix64, quote: ThoughtPointer?, hidden: Bool) {
            self.id = id
            self.creator = creator
            self.header = "Thought \(id)"
            self.body = "Hello"
            self.created = created
            self.lastUpdated = nil
            self.medias = [
                MetadataViews.Media(file: MetadataViews.IPFSFile(cid: "bafy", path: nil), mediaType: "image/png")
            ]
            self.tags = ["early"]
            self.reacted = {creator: "fire"}
            self.reactions = {"fire": 1}
            self.quote = quote
            self.hidden = hidden
        }

        access(all) fun getQuotedThought(): ThoughtPointer? {
            return self.quote
        }

        access(all) fun getHide(): Bool {
            return self.hidden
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

        access(all) fun getIDs(): [UInt64] {
            return self.thoughts.keys
        }

        access(all) fun contains(_ id: UInt64): Bool {
            return self.thoughts.containsKey(id)
        }

        /// Aborts if there is none.
        access(all) fun borrowThoughtPublic(_ id: UInt64): &{ThoughtPublic} {
            return (&self.thoughts[id] as &Thought?)!
        }

        access(all) fun add(id: UInt64, created: UFix64, quote: ThoughtPointer?, hidden: Bool) {
            self.thoughts[id] <-! create Thought(
                id: id,
                creator: self.owner!.address,
                created: created,
                quote: quote,
                hidden: hidden
            )
        }
    }

    access(all) fun createCollection(): @Collection {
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
