import "FungibleToken"
import "FlowToken"
import "MetadataViews"
import "Clock"
import "FindAdmin"
import "FindCatalog"
import "FindDelegates"
import "FindGraph"
import "FindIndex"
import "FindLabels"
import "FindLimits"
import "FindNFT"
import "FindRent"
import "FindThoughtAudience"
import "FindViews"

/// On-chain posts, replies, mirrors and reactions, in the interface of .find.
///
/// Thoughts are kept here and not in their authors' accounts, so a full account can be replied and reacted to.
access(all) contract FindThoughts {

    // Entitlement, events and paths

    /// On an account reference: post and react as that account, or as its delegate.
    access(all) entitlement Post

    /// A mirror has `mirrorOf` and no content.
    access(all) event Published(
        id: UInt64,
        creator: Address,
        header: String,
        body: String,
        tags: [String],
        kind: String,
        category: String?,
        medias: [String],
        mediaTypes: [String],
        nft: NFTPointer?,
        quoteOf: UInt64?,
        replyTo: UInt64?,
        mirrorOf: UInt64?,
        created: UFix64
    )
    access(all) event Edited(
        id: UInt64,
        creator: Address,
        header: String,
        body: String,
        tags: [String],
        lastUpdated: UFix64
    )
    access(all) event HiddenSet(id: UInt64, creator: Address, hidden: Bool)
    access(all) event Deleted(id: UInt64, creator: Address)
    /// A nil reaction undid it.
    access(all) event Reacted(id: UInt64, creator: Address, by: Address, reaction: String?)

    access(all) let CollectionStoragePath: StoragePath
    access(all) let CollectionPublicPath: PublicPath

    // What a thought can carry or point at

    /// The NFT that an author wants to point at. `collection` is an alias in the catalog, or the identifier of a type.
    access(all) struct NFTChoice {
        access(all) let holder: Address
        access(all) let collection: String
        access(all) let id: UInt64

        view init(holder: Address, collection: String, id: UInt64) {
            self.holder = holder
            self.collection = collection
            self.id = id
        }
    }

    /// An NFT as it was when the thought was published, so that reading runs none of its code.
    access(all) struct NFTPointer {
        access(all) let holder: Address
        access(all) let type: String
        access(all) let id: UInt64
        access(all) let name: String?
        access(all) let thumbnail: String?

        init(holder: Address, collection: String, id: UInt64) {
            let type = FindCatalog.getNFTType(collection)
            let nft = FindViews.findPublicNFT(holder, type: type, id: id)
                ?? panic("NFT_NOT_FOUND: \(holder) shows no \(type.identifier) \(id)")
            let display = MetadataViews.getDisplay(nft)
            let thumbnail = display?.thumbnail?.uri()
            self.holder = holder
            self.type = nft.getType().identifier
            self.id = id
            self.name = (display?.name ?? "").utf8.length <= 256 ? display?.name : nil
            self.thumbnail = (thumbnail ?? "").utf8.length <= 1024 ? thumbnail : nil
        }
    }

    /// What a thought may have beside its text. `publish` checks all of it.
    access(all) struct Attachments {
        access(all) let category: String?
        access(all) let mediaUrls: [String]
        access(all) let mediaTypes: [String]
        access(all) let nft: NFTChoice?
        access(all) let quoteOf: UInt64?
        access(all) let replyTo: UInt64?
        access(all) let mirrorOf: UInt64?
        /// For the rules of the thoughts that it responds to.
        access(all) let proof: {String: String}

        view init(
            category: String?,
            mediaUrls: [String],
            mediaTypes: [String],
            nft: NFTChoice?,
            quoteOf: UInt64?,
            replyTo: UInt64?,
            mirrorOf: UInt64?,
            proof: {String: String}
        ) {
            self.category = category
            self.mediaUrls = mediaUrls
            self.mediaTypes = mediaTypes
            self.nft = nft
            self.quoteOf = quoteOf
            self.replyTo = replyTo
            self.mirrorOf = mirrorOf
            self.proof = proof
        }
    }

    access(all) struct ThoughtPointer {
        access(all) let id: UInt64
        access(self) let creator: Address

        view init(creator: Address, id: UInt64) {
            self.id = id
            self.creator = creator
        }

        access(all) view fun owner(): Address {
            return self.creator
        }

        access(all) view fun valid(): Bool {
            return self.borrowThoughtPublic() != nil
        }

        access(all) view fun borrowThoughtPublic(): &{ThoughtPublic}? {
            let thought = FindThoughts.findThought(self.id)
            return thought?.creator == self.creator ? thought : nil
        }
    }

    // A thought, and the collection through which .find's interface reaches it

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
        access(all) view fun getQuotedThought(): ThoughtPointer?
        access(all) view fun getHide(): Bool

        // These have bodies so that others' implementations, which lack them, stay valid.
        access(all) view fun getTags(): [String] { return self.tags }
        access(all) view fun getReactions(): {String: Int} { return self.reactions }

        access(all) fun getNFTS(): [FindViews.ViewReadPointer] {
            if let nft = FindThoughts.findThought(self.id)?.getNFT() ?? nil {
                let type = CompositeType(nft.type) ?? Type<Void>()
                return [FindViews.ViewReadPointer(holder: nft.holder, itemType: type, id: nft.id)]
            }
            return []
        }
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
        /// What most thoughts lack is kept here, since every field makes publishing dearer.
        access(contract) let extra: {String: AnyStruct}

        init(id: UInt64, creator: Address, header: String, body: String, tags: [String], created: UFix64) {
            self.id = id
            self.creator = creator
            self.header = header
            self.body = body
            self.created = created
            self.lastUpdated = nil
            self.medias = []
            self.tags = tags
            self.reacted = {}
            self.reactions = {}
            self.extra = {}
        }

        access(all) view fun getHide(): Bool { return self.extra.containsKey("hidden") }
        access(all) view fun isDeleted(): Bool { return self.extra.containsKey("deleted") }
        access(all) view fun getKind(): String { return self.extra["kind"] as? String ?? "post" }
        access(all) view fun getCategory(): String? { return self.extra["category"] as? String }
        access(all) view fun getNFT(): NFTPointer? { return self.extra["nft"] as? NFTPointer }
        access(all) view fun getMedias(): [MetadataViews.Media] { return self.medias }
        access(all) view fun getQuoteOf(): UInt64? { return self.getQuotedThought()?.id }
        access(all) view fun getReplyTo(): UInt64? { return self.extra["replyTo"] as? UInt64 }
        access(all) view fun getMirrorOf(): UInt64? { return self.extra["mirrorOf"] as? UInt64 }
        access(all) view fun getQuotedThought(): ThoughtPointer? { return self.extra["quote"] as? ThoughtPointer }

        access(all) view fun hasContent(): Bool {
            return self.header != ""
                || self.body != ""
                || self.medias.length > 0
                || self.extra.containsKey("nft")
                || self.extra.containsKey("quote")
        }

        /// The list that it is in, beside its author's.
        access(all) view fun getList(): String {
            if let parent = self.getReplyTo() {
                return "replies \(parent)"
            }
            if let original = self.getMirrorOf() {
                return "mirrors \(original)"
            }
            return "\(self.creator) \(self.getKind())"
        }

        access(contract) fun set(_ key: String, to value: AnyStruct?) {
            if value == nil {
                self.extra.remove(key: key)
            } else {
                self.extra[key] = value
            }
        }

        access(contract) fun addMedias(_ medias: [MetadataViews.Media]) {
            self.medias.appendAll(medias)
        }

        access(contract) fun setText(header: String, body: String, tags: [String]) {
            self.header = header
            self.body = body
            self.tags = tags
            self.touch()
        }

        /// Each version has a second of its own, by which a collector names the one that they read.
        access(contract) fun touch() {
            let now = Clock.time()
            let earliest = (self.lastUpdated ?? 0.0) + 1.0
            self.lastUpdated = now > earliest ? now : earliest
        }

        /// The resource stays, since destroying its reactions would cost more the more there are.
        access(contract) fun erase() {
            self.setText(header: "", body: "", tags: [])
            while self.medias.length > 0 {
                self.medias.removeLast()
            }
            self.extra.remove(key: "nft")
            self.extra["deleted"] = true
        }

        access(contract) fun setReaction(_ reaction: String?, by account: Address) {
            if let earlier = self.reacted.remove(key: account) {
                let count = (self.reactions[earlier] ?? 1) - 1
                self.reactions[earlier] = count == 0 ? nil : count
            }
            if let given = reaction {
                self.reacted[account] = given
                self.reactions[given] = (self.reactions[given] ?? 0) + 1
                FindLimits.checkCount(self.reactions.length, field: "a thought's different reactions", max: 64)
            }
        }
    }

    access(all) resource interface CollectionPublic {
        access(all) view fun contains(_ id: UInt64): Bool
        access(all) fun getIDs(): [UInt64]
        access(all) view fun borrowThoughtPublic(_ id: UInt64): &{ThoughtPublic}
    }

    /// A wallet's window on the thoughts of the account that stores it. It holds nothing and grants nothing.
    access(all) resource Collection: CollectionPublic {
        access(all) view fun contains(_ id: UInt64): Bool {
            let creator = FindThoughts.findThought(id)?.creator
            return creator != nil && creator == self.owner?.address
        }

        access(all) fun getIDs(): [UInt64] {
            let ids = FindThoughts.borrowList(self.owner?.address?.toString() ?? "")?.getAll() ?? []
            return ids.map(fun (id: AnyStruct): UInt64 { return id as! UInt64 })
                .filter(view fun (id: UInt64): Bool { return FindThoughts.findThought(id) != nil })
        }

        access(all) view fun borrowThoughtPublic(_ id: UInt64): &{ThoughtPublic} {
            assert(self.contains(id), message: "THOUGHT_NOT_FOUND: this account has no thought \(id)")
            return FindThoughts.borrowThought(id)
        }
    }

    // State and look-ups

    access(self) let thoughts: @{UInt64: Thought}
    /// Thought ids under "<author>", "<author> <kind>", "replies <id>" and "mirrors <id>".
    /// The first two include deleted thoughts. Addresses under "reactions <id>".
    access(self) let lists: {String: FindIndex.Index}
    /// Each reaction's place in its list, by thought and account.
    access(self) let reactionIds: {String: UInt64}
    access(self) var lastId: UInt64

    access(all) fun createEmptyCollection(): @Collection {
        return <-create Collection()
    }

    access(all) view fun getFindThoughtsCapability(_ user: Address): Capability<&{CollectionPublic}> {
        return getAccount(user).capabilities.get<&{CollectionPublic}>(self.getPublicPath(user))
    }

    /// The usual path, unless the account has something else there, as one that uses the public .find does.
    access(all) view fun getStoragePath(_ account: Address): StoragePath {
        let storage = getAccount(account).storage
        let stored = storage.type(at: self.CollectionStoragePath)
        return stored == Type<@Collection>() || (stored == nil && storage.type(at: /storage/findkitThoughts) == nil)
            ? self.CollectionStoragePath
            : /storage/findkitThoughts
    }

    access(all) view fun getPublicPath(_ account: Address): PublicPath {
        return self.getStoragePath(account) == self.CollectionStoragePath
            ? self.CollectionPublicPath
            : /public/findkitThoughts
    }

    /// Nil if it was deleted.
    access(all) view fun findThought(_ id: UInt64): &Thought? {
        let thought = &self.thoughts[id] as &Thought?
        return thought?.isDeleted() == false ? thought : nil
    }

    access(all) view fun borrowThought(_ id: UInt64): &Thought {
        return self.findThought(id) ?? panic("THOUGHT_NOT_FOUND: there is no thought \(id)")
    }

    /// One that can be responded to or collected.
    access(all) view fun borrowOriginal(_ id: UInt64): &Thought {
        let thought = self.borrowThought(id)
        if let original = thought.getMirrorOf() {
            panic("THOUGHT_IS_MIRROR: thought \(id) is a mirror. Use the original, \(original)")
        }
        if thought.getHide() {
            panic("THOUGHT_HIDDEN: its author has hidden thought \(id)")
        }
        return thought
    }

    access(all) view fun borrowList(_ list: String): &FindIndex.Index? {
        return &self.lists[list]
    }

    // Publishing

    /// Returns its id. `kind` is a label such as "post", "blog", "audio", "video" or "photo".
    access(all) fun publish(
        _ signer: auth(Post) &Account,
        author: Address,
        header: String,
        body: String,
        tags: [String],
        kind: String,
        attachments: Attachments?,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): UInt64 {
        // This runs the NFT's own code, which could publish too, so it comes before the id is taken.
        var nft: NFTPointer? = nil
        if let choice = attachments?.nft ?? nil {
            nft = NFTPointer(holder: choice.holder, collection: choice.collection, id: choice.id)
        }
        FindAdmin.assertPublishing()
        let payer = signer.address
        FindDelegates.assertActs(payer, account: author, right: "post")
        let id = self.lastId + 1
        let created = Clock.time()
        self.lastId = id
        var bytes = 600 + self.measure(header: header, body: body, tags: tags)
        let thought <- create Thought(id: id, creator: author, header: header, body: body, tags: tags, created: created)
        if kind != "post" {
            assert(
                FindLabels.isLabel(kind, characters: FindLabels.getAlphabet(), min: 1, max: 32),
                message: "THOUGHT_INVALID: a kind has 1 to 32 of a-z, 0-9, \"-\" and \"_\""
            )
            thought.set("kind", to: kind)
            bytes = bytes + 100
        }
        if let given = attachments {
            bytes = bytes + self.attach(given, nft: nft, to: &thought as &Thought, payer: payer, rent: rent)
        } else if header == "" && body == "" {
            panic("THOUGHT_INVALID: a thought needs some content")
        }
        bytes = bytes
            + self.enter(author.toString(), id: id, value: id)
            + self.enter(attachments == nil ? "\(author) \(kind)" : thought.getList(), id: id, value: id)
        self.thoughts[id] <-! thought
        FindRent.charge(payer, bytes: bytes, rent: rent)
        emit Published(
            id: id,
            creator: author,
            header: header,
            body: body,
            tags: tags,
            kind: kind,
            category: attachments?.category ?? nil,
            medias: attachments?.mediaUrls ?? [],
            mediaTypes: attachments?.mediaTypes ?? [],
            nft: nft,
            quoteOf: attachments?.quoteOf ?? nil,
            replyTo: attachments?.replyTo ?? nil,
            mirrorOf: attachments?.mirrorOf ?? nil,
            created: created
        )
        return id
    }

    /// Checks each attachment, asks the authors' rules, and returns the bytes added.
    access(self) fun attach(
        _ given: Attachments,
        nft: NFTPointer?,
        to thought: &Thought,
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): Int {
        let hasContent = thought.hasContent() || given.mediaUrls.length > 0 || nft != nil || given.quoteOf != nil
        if given.mirrorOf == nil {
            assert(hasContent, message: "THOUGHT_INVALID: a thought needs some content")
        } else {
            let isBare = !hasContent && given.replyTo == nil && thought.tags.length == 0 && given.category == nil
            assert(isBare, message: "THOUGHT_INVALID: a mirror has no content")
        }
        var bytes = FindLimits.measureText(given.category ?? "", field: "category", max: 64) + 100
        thought.set("category", to: given.category)
        assert(given.mediaUrls.length == given.mediaTypes.length, message: "THOUGHT_INVALID: each media needs a type")
        thought.addMedias(FindNFT.toMedias(urls: given.mediaUrls, types: given.mediaTypes))
        for index, url in given.mediaUrls {
            bytes = bytes + 300 + url.utf8.length + given.mediaTypes[index].utf8.length
        }
        if let pointer = nft {
            thought.set("nft", to: pointer)
            bytes = bytes + 1800 + pointer.type.length
        }
        let targets = {"quote": given.quoteOf, "reply": given.replyTo, "mirror": given.mirrorOf}
        for action in targets {
            if let id = targets[action] ?? nil {
                let author = self.borrowOriginal(id).creator
                FindThoughtAudience.admit(
                    action,
                    actor: thought.creator,
                    thoughtId: id,
                    author: author,
                    proof: given.proof,
                    payer: payer,
                    rent: rent
                )
                if action == "quote" {
                    thought.set("quote", to: ThoughtPointer(creator: author, id: id))
                } else {
                    thought.set(action == "reply" ? "replyTo" : "mirrorOf", to: id)
                }
                bytes = bytes + 200
            }
        }
        return bytes
    }

    // What an author or a delegate can change later

    /// Changes only what is given.
    access(all) fun edit(
        _ signer: auth(Post) &Account,
        id: UInt64,
        header: String?,
        body: String?,
        tags: [String]?,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        FindAdmin.assertPublishing()
        let thought = self.borrowOwn(id, actor: signer.address)
        assert(thought.getMirrorOf() == nil, message: "THOUGHT_IS_MIRROR: a mirror has no content")
        let sizeBefore = self.measureText(thought)
        thought.setText(header: header ?? thought.header, body: body ?? thought.body, tags: tags ?? *thought.tags)
        assert(thought.hasContent(), message: "THOUGHT_INVALID: a thought needs some content")
        let bytes = self.measureText(thought) - sizeBefore
        FindRent.settle(bytes > 0 ? signer.address : thought.creator, bytes: bytes, rent: rent)
        self.announceEdit(thought)
    }

    /// Starts a new version with the same text, so that a collect that names the last one fails.
    access(account) fun touch(_ thought: &Thought) {
        thought.touch()
        self.announceEdit(thought)
    }

    access(self) fun announceEdit(_ thought: &Thought) {
        emit Edited(
            id: thought.id,
            creator: thought.creator,
            header: thought.header,
            body: thought.body,
            tags: *thought.tags,
            lastUpdated: thought.lastUpdated ?? thought.created
        )
    }

    access(all) fun setAudience(
        _ signer: auth(Post) &Account,
        id: UInt64,
        audience: FindThoughtAudience.Audience,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        FindAdmin.assertRunning()
        FindThoughtAudience.set(
            audience,
            thoughtId: id,
            author: self.borrowOwn(id, actor: signer.address).creator,
            payer: signer.address,
            rent: rent
        )
    }

    /// Hiding and deleting work while paused. Neither takes anything out of the chain's history.
    access(all) fun setHidden(_ signer: auth(Post) &Account, id: UInt64, hidden: Bool) {
        if !hidden {
            FindAdmin.assertPublishing()
        }
        let thought = self.borrowOwn(id, actor: signer.address)
        thought.set("hidden", to: hidden ? true : nil)
        emit HiddenSet(id: id, creator: thought.creator, hidden: hidden)
    }

    access(all) fun delete(_ signer: auth(Post) &Account, id: UInt64) {
        let thought = self.borrowOwn(id, actor: signer.address)
        // Replies and mirrors are counted.
        // An author's lists keep the id, since finding it costs more the longer they are.
        if thought.getReplyTo() != nil || thought.getMirrorOf() != nil {
            self.borrowList(thought.getList())?.remove(id: id)
        }
        // Part of the deposit stays, for the marks that deleting leaves.
        let freed = self.measureText(thought) - 350
        FindRent.settle(thought.creator, bytes: freed > 0 ? -freed : 0, rent: nil)
        thought.erase()
        emit Deleted(id: id, creator: thought.creator)
    }

    access(self) view fun borrowOwn(_ id: UInt64, actor: Address): &Thought {
        let thought = self.borrowThought(id)
        FindDelegates.assertActs(actor, account: thought.creator, right: "post")
        return thought
    }

    // Reactions

    /// An account has one reaction to a thought, of up to 16 characters. Nil undoes it, which always works.
    access(all) fun react(
        _ signer: auth(Post) &Account,
        account: Address,
        id: UInt64,
        reaction: String?,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        FindDelegates.assertActs(signer.address, account: account, right: "post")
        let thought = reaction == nil
            ? (&self.thoughts[id] as &Thought?) ?? panic("THOUGHT_NOT_FOUND: there is no thought \(id)")
            : self.borrowOriginal(id)
        let key = "\(id)\(account)"
        let earlier = self.reactionIds[key]
        if let given = reaction {
            FindAdmin.assertRunning()
            FindGraph.assertNotBanned(account, by: thought.creator)
            assert(given != "", message: "THOUGHT_INVALID: a reaction cannot be empty")
            FindLimits.checkText(given, field: "reaction", max: 16)
            if earlier == nil {
                self.lastId = self.lastId + 1
                self.reactionIds[key] = self.lastId
                FindRent.charge(
                    signer.address,
                    bytes: 350 + self.enter("reactions \(id)", id: self.lastId, value: account),
                    rent: rent
                )
            }
        } else if let reactionId = earlier {
            self.reactionIds[key] = nil
            self.borrowList("reactions \(id)")?.remove(id: reactionId)
            FindRent.settle(account, bytes: -350, rent: nil)
        } else {
            return
        }
        thought.setReaction(reaction, by: account)
        emit Reacted(id: id, creator: thought.creator, by: account, reaction: reaction)
    }

    // Sizes for the rent, and lists

    access(self) view fun measureText(_ thought: &Thought): Int {
        return self.measure(header: thought.header, body: thought.body, tags: *thought.tags)
    }

    access(self) view fun measure(header: String, body: String, tags: [String]): Int {
        let bytes = FindLimits.measureText(header, field: "header", max: 256)
            + FindLimits.measureText(body, field: "body", max: 10_000)
            + FindLimits.measureTags(tags, max: 16)
        // Flow moves a long text into a register of its own, which takes room too.
        return bytes > 128 ? bytes + 250 : bytes
    }

    /// Returns the bytes of any list that it had to start.
    access(self) fun enter(_ list: String, id: UInt64, value: AnyStruct): Int {
        if let index = self.borrowList(list) {
            index.append(id: id, value: value)
            return 0
        }
        self.lists[list] = FindIndex.Index()
        return 400 + self.enter(list, id: id, value: value)
    }

    init() {
        self.CollectionStoragePath = /storage/FindThoughts
        self.CollectionPublicPath = /public/FindThoughts
        self.thoughts <- {}
        self.lists = {}
        self.reactionIds = {}
        self.lastId = 0
    }
}
