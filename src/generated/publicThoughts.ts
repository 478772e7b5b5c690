// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

export interface ShownNft {
  holder: Address;
  type: string;
  id: bigint;
  name: string | null;
  thumbnail: string | null;
}

function decodeShownNft(value: CadenceValue): ShownNft {
  return decode.struct<ShownNft>(value, {
    holder: decode.address,
    type: decode.string,
    id: decode.id,
    name: decode.optional(decode.string),
    thumbnail: decode.optional(decode.string),
  });
}

export interface PublicThought {
  id: bigint;
  creator: Address;
  creatorName: string | null;
  creatorProfileName: string | null;
  creatorAvatar: string | null;
  header: string | null;
  body: string | null;
  created: Date;
  lastUpdated: Date | null;
  medias: Record<string, string>;
  tags: string[];
  reactions: Record<string, number>;
  /** Each account's reaction. */
  reactors: Record<string, string>;
  quoteOf: bigint | null;
  quotedThought: PublicThought | null;
  hidden: boolean;
}

function decodePublicThought(value: CadenceValue): PublicThought {
  return decode.struct<PublicThought>(value, {
    id: decode.id,
    creator: decode.address,
    creatorName: decode.optional(decode.string),
    creatorProfileName: decode.optional(decode.string),
    creatorAvatar: decode.optional(decode.string),
    header: decode.optional(decode.string),
    body: decode.optional(decode.string),
    created: decode.time,
    lastUpdated: decode.optional(decode.time),
    medias: decode.dictionary(decode.string),
    tags: decode.array(decode.string),
    reactions: decode.dictionary(decode.number),
    reactors: decode.dictionary(decode.string),
    quoteOf: decode.optional(decode.id),
    quotedThought: decode.optional(decodePublicThought),
    hidden: decode.bool,
  });
}

/** The NFTs that each thought points at. `withDisplay` runs their own code, which may abort. */
export const getNfts: Script<
  { authors: ReadonlyArray<string>; ids: ReadonlyArray<IdInput>; withDisplay: boolean },
  ShownNft[][]
> = {
  name: "publicThoughts/getNfts",
  parameters: [
    ["authors", { array: "Address" }],
    ["ids", { array: "UInt64" }],
    ["withDisplay", "Bool"],
  ],
  cadence: `import "FindThoughts"
import "FindViews"

access(all) struct ShownNft {
    access(all) let holder: Address
    access(all) let type: String
    access(all) let id: UInt64
    access(all) let name: String?
    access(all) let thumbnail: String?

    init(_ pointer: FindViews.ViewReadPointer, withDisplay: Bool) {
        let display = withDisplay && pointer.valid() ? pointer.getDisplay() : nil
        self.holder = pointer.owner()
        self.type = pointer.itemType.identifier
        self.id = pointer.id
        self.name = display?.name
        self.thumbnail = display?.thumbnail?.uri()
    }
}

/// The NFTs that each thought points at. \`withDisplay\` runs their own code, which may abort.
access(all) fun main(authors: [Address], ids: [UInt64], withDisplay: Bool): [[ShownNft]] {
    let shown: [[ShownNft]] = []
    for index, id in ids {
        let thought = FindThoughts.ThoughtPointer(creator: authors[index], id: id).borrowThoughtPublic()
        shown.append((thought?.getNFTS() ?? []).map(fun (pointer: FindViews.ViewReadPointer): ShownNft {
            return ShownNft(pointer, withDisplay: withDisplay)
        }))
    }
    return shown
}
`,
  decode: (value) => decode.array(decode.array(decodeShownNft))(value),
};

/** Each account's reaction to a thought. */
export const getReactions: Script<{ author: string; id: IdInput }, Record<string, string>> = {
  name: "publicThoughts/getReactions",
  parameters: [
    ["author", "String"],
    ["id", "UInt64"],
  ],
  cadence: `import "FindThoughts"
import "FIND"

/// Each account's reaction to a thought.
access(all) fun main(author: String, id: UInt64): {Address: String} {
    let address = resolveUser(author)
    let thought = FindThoughts.getFindThoughtsCapability(address).check()
        ? FindThoughts.ThoughtPointer(creator: address, id: id).borrowThoughtPublic()
        : nil
    return *(thought ?? panic("THOUGHT_NOT_FOUND: \\(address) has no thought \\(id)")).reacted
}

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
}

/// The account of a name or an address in its normal form. "0x1234abcd" can be either there, and is an address only
/// while it is free as a name.
access(all) fun addressOf(_ user: String): Address? {
    if let short = FIND.validateFindName(user) ? Address.fromString(user) : nil {
        if FIND.status(user).status == FIND.LeaseStatus.FREE {
            return short
        }
    }
    return FIND.resolve(user)
}
`,
  decode: (value) => decode.dictionary(decode.string)(value),
};

/** The ids of all of a user's thoughts, by when each was published. */
export const getThoughtIds: Script<{ author: string }, Record<string, Amount>> = {
  name: "publicThoughts/getThoughtIds",
  parameters: [["author", "String"]],
  cadence: `import "FindThoughts"
import "FIND"

/// The ids of all of a user's thoughts, by when each was published.
access(all) fun main(author: String): {UInt64: UFix64} {
    let address = resolveUser(author)
    let created: {UInt64: UFix64} = {}
    // \`getIDs\` is on the collection itself, which the public capability may not show.
    let account = getAuthAccount<auth(BorrowValue) &Account>(address)
    if account.storage.type(at: FindThoughts.CollectionStoragePath) != Type<@FindThoughts.Collection>() {
        return created
    }
    if let collection = account.storage.borrow<&FindThoughts.Collection>(from: FindThoughts.CollectionStoragePath) {
        for id in collection.getIDs() {
            created[id] = collection.borrowThoughtPublic(id).created
        }
    }
    return created
}

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
}

/// The account of a name or an address in its normal form. "0x1234abcd" can be either there, and is an address only
/// while it is free as a name.
access(all) fun addressOf(_ user: String): Address? {
    if let short = FIND.validateFindName(user) ? Address.fromString(user) : nil {
        if FIND.status(user).status == FIND.LeaseStatus.FREE {
            return short
        }
    }
    return FIND.resolve(user)
}
`,
  decode: (value) => decode.dictionary(decode.amount)(value),
};

/** Nil for an id that the author does not have. */
export const getThoughts: Script<{ author: string; ids: ReadonlyArray<IdInput> }, (PublicThought | null)[]> = {
  name: "publicThoughts/getThoughts",
  parameters: [
    ["author", "String"],
    ["ids", { array: "UInt64" }],
  ],
  cadence: `import "FindThoughts"
import "Profile"
import "FIND"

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

/// The account of a name or an address in its normal form. "0x1234abcd" can be either there, and is an address only
/// while it is free as a name.
access(all) fun addressOf(_ user: String): Address? {
    if let short = FIND.validateFindName(user) ? Address.fromString(user) : nil {
        if FIND.status(user).status == FIND.LeaseStatus.FREE {
            return short
        }
    }
    return FIND.resolve(user)
}

/// The account's primary name, checked forward. The contract's own answer aborts for an account without a profile, and
/// can come from a cache that is out of date: it may be a name that was moved away, or none although one was renewed.
access(all) fun nameOf(_ address: Address): String? {
    let published = getAccount(address).capabilities
    let firstHeld = fun (_ names: [String]): String? {
        for name in names {
            if FIND.validateFindName(name) && FIND.lookupAddress(name) == address {
                return name
            }
        }
        return nil
    }
    if let profile = published.borrow<&{Profile.Public}>(Profile.publicPath) {
        return firstHeld([FIND.reverseLookup(address) ?? "", profile.getFindName()])
            ?? firstHeld(published.borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath)?.getLeases() ?? [])
    }
    return nil
}
`,
  decode: (value) => decode.array(decode.optional(decodePublicThought))(value),
};

/** Deletes thoughts of the signer. */
export const deleteThoughts: Transaction<{ ids: ReadonlyArray<IdInput> }> = {
  name: "publicThoughts/deleteThoughts",
  parameters: [["ids", { array: "UInt64" }]],
  cadence: `import "FIND"
import "FindThoughts"
import "Profile"
import "FungibleToken"
import "FlowToken"

/// Deletes thoughts of the signer.
transaction(ids: [UInt64]) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let thoughts = setUpThoughts(signer)
        for id in ids {
            assert(thoughts.contains(id), message: "THOUGHT_NOT_FOUND: \\(signer.address) has no thought \\(id)")
            thoughts.delete(id)
        }
    }
}

/// The signer's thoughts on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpThoughts(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FindThoughts.Owner) &FindThoughts.Collection {
    if breaksLookup(signer.address) {
        let _ = setUpProfile(signer)
    }
    let path = FindThoughts.CollectionStoragePath
    if isUnsaved(signer, Type<@FindThoughts.Collection>(), at: path) {
        signer.storage.save(<-FindThoughts.createEmptyCollection(), to: path)
    }
    if signer.capabilities.borrow<&FindThoughts.Collection>(FindThoughts.CollectionPublicPath) == nil {
        clearPublicPath(signer, FindThoughts.CollectionPublicPath)
        let capability = signer.capabilities.storage.issue<&FindThoughts.Collection>(path)
        signer.capabilities.publish(capability, at: FindThoughts.CollectionPublicPath)
    }
    return signer.storage.borrow<auth(FindThoughts.Owner) &FindThoughts.Collection>(from: path)
        ?? panic("THOUGHT_NOT_FOUND: \\(signer.address) has no thoughts")
}

/// Each event of a thought names its accounts by \`FIND.reverseLookup\`, which aborts on leases with no profile.
access(all) fun breaksLookup(_ address: Address): Bool {
    return profileOf(address) == nil
        && getAccount(address).capabilities.borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath) != nil
}

access(all) fun borrowThought(_ id: UInt64, by: Address): &{FindThoughts.ThoughtPublic} {
    if let thoughts = getAccount(by).capabilities.borrow<&FindThoughts.Collection>(FindThoughts.CollectionPublicPath) {
        if thoughts.contains(id) {
            return thoughts.borrowThoughtPublic(id)
        }
    }
    panic("THOUGHT_NOT_FOUND: \\(by) has no thought \\(id)")
}

access(all) fun assertMayRespond(_ account: Address, to: &{FindThoughts.ThoughtPublic}) {
    assert(!to.getHide(), message: "THOUGHT_HIDDEN: its author has hidden thought \\(to.id)")
    assertWelcome(account, at: to.creator)
}

access(all) fun capThought(header: String?, body: String?, tags: [String]?) {
    capText(header, "header", at: 256)
    capText(body, "body", at: 10_000)
    capTags(tags ?? [], at: 16)
}

access(all) fun profileOf(_ address: Address): &Profile.User? {
    return getAccount(address).capabilities.borrow<&Profile.User>(Profile.publicPath)
}

/// The public .find lets a banned account follow, quote, react and offer.
access(all) fun assertWelcome(_ account: Address, at: Address) {
    if profileOf(at)?.isBanned(account) == true {
        panic("BANNED: \\(at) has banned \\(account)")
    }
}

// The public .find caps few things, so findkit's transactions hold it to the caps that findkit states.

/// A character can be any size, so there is a cap on bytes too.
access(all) fun capText(_ text: String?, _ field: String, at: Int) {
    let given = text ?? ""
    if given.utf8.length > at * 4 || given.length > at {
        panic("TEXT_TOO_LONG: \\(field) holds at most \\(at) characters and \\(at * 4) bytes")
    }
}

access(all) fun capCount(_ count: Int, _ field: String, at: Int) {
    assert(count <= at, message: "TOO_MANY: \\(field) holds at most \\(at) entries, not \\(count)")
}

access(all) fun capTags(_ tags: [String], at: Int) {
    capCount(tags.length, "tags", at: at)
    for tag in tags {
        capText(tag, "a tag", at: 64)
    }
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Changes what is given of the text of one of the signer's thoughts. */
export const editThought: Transaction<{
  id: IdInput;
  header: string | null | undefined;
  body: string | null | undefined;
  tags: ReadonlyArray<string> | null | undefined;
}> = {
  name: "publicThoughts/editThought",
  parameters: [
    ["id", "UInt64"],
    ["header", { optional: "String" }],
    ["body", { optional: "String" }],
    ["tags", { optional: { array: "String" } }],
  ],
  cadence: `import "FIND"
import "FindThoughts"
import "Profile"
import "FungibleToken"
import "FlowToken"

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

/// The signer's thoughts on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpThoughts(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FindThoughts.Owner) &FindThoughts.Collection {
    if breaksLookup(signer.address) {
        let _ = setUpProfile(signer)
    }
    let path = FindThoughts.CollectionStoragePath
    if isUnsaved(signer, Type<@FindThoughts.Collection>(), at: path) {
        signer.storage.save(<-FindThoughts.createEmptyCollection(), to: path)
    }
    if signer.capabilities.borrow<&FindThoughts.Collection>(FindThoughts.CollectionPublicPath) == nil {
        clearPublicPath(signer, FindThoughts.CollectionPublicPath)
        let capability = signer.capabilities.storage.issue<&FindThoughts.Collection>(path)
        signer.capabilities.publish(capability, at: FindThoughts.CollectionPublicPath)
    }
    return signer.storage.borrow<auth(FindThoughts.Owner) &FindThoughts.Collection>(from: path)
        ?? panic("THOUGHT_NOT_FOUND: \\(signer.address) has no thoughts")
}

/// Each event of a thought names its accounts by \`FIND.reverseLookup\`, which aborts on leases with no profile.
access(all) fun breaksLookup(_ address: Address): Bool {
    return profileOf(address) == nil
        && getAccount(address).capabilities.borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath) != nil
}

access(all) fun borrowThought(_ id: UInt64, by: Address): &{FindThoughts.ThoughtPublic} {
    if let thoughts = getAccount(by).capabilities.borrow<&FindThoughts.Collection>(FindThoughts.CollectionPublicPath) {
        if thoughts.contains(id) {
            return thoughts.borrowThoughtPublic(id)
        }
    }
    panic("THOUGHT_NOT_FOUND: \\(by) has no thought \\(id)")
}

access(all) fun assertMayRespond(_ account: Address, to: &{FindThoughts.ThoughtPublic}) {
    assert(!to.getHide(), message: "THOUGHT_HIDDEN: its author has hidden thought \\(to.id)")
    assertWelcome(account, at: to.creator)
}

access(all) fun capThought(header: String?, body: String?, tags: [String]?) {
    capText(header, "header", at: 256)
    capText(body, "body", at: 10_000)
    capTags(tags ?? [], at: 16)
}

access(all) fun profileOf(_ address: Address): &Profile.User? {
    return getAccount(address).capabilities.borrow<&Profile.User>(Profile.publicPath)
}

/// The public .find lets a banned account follow, quote, react and offer.
access(all) fun assertWelcome(_ account: Address, at: Address) {
    if profileOf(at)?.isBanned(account) == true {
        panic("BANNED: \\(at) has banned \\(account)")
    }
}

// The public .find caps few things, so findkit's transactions hold it to the caps that findkit states.

/// A character can be any size, so there is a cap on bytes too.
access(all) fun capText(_ text: String?, _ field: String, at: Int) {
    let given = text ?? ""
    if given.utf8.length > at * 4 || given.length > at {
        panic("TEXT_TOO_LONG: \\(field) holds at most \\(at) characters and \\(at * 4) bytes")
    }
}

access(all) fun capCount(_ count: Int, _ field: String, at: Int) {
    assert(count <= at, message: "TOO_MANY: \\(field) holds at most \\(at) entries, not \\(count)")
}

access(all) fun capTags(_ tags: [String], at: Int) {
    capCount(tags.length, "tags", at: at)
    for tag in tags {
        capText(tag, "a tag", at: 64)
    }
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Hides or shows thoughts of the signer. */
export const hideThoughts: Transaction<{ ids: ReadonlyArray<IdInput>; hidden: boolean }> = {
  name: "publicThoughts/hideThoughts",
  parameters: [
    ["ids", { array: "UInt64" }],
    ["hidden", "Bool"],
  ],
  cadence: `import "FIND"
import "FindThoughts"
import "Profile"
import "FungibleToken"
import "FlowToken"

/// Hides or shows thoughts of the signer.
transaction(ids: [UInt64], hidden: Bool) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let thoughts = setUpThoughts(signer)
        for id in ids {
            thoughts.hide(id: borrowThought(id, by: signer.address).id, hide: hidden)
        }
    }
}

/// The signer's thoughts on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpThoughts(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FindThoughts.Owner) &FindThoughts.Collection {
    if breaksLookup(signer.address) {
        let _ = setUpProfile(signer)
    }
    let path = FindThoughts.CollectionStoragePath
    if isUnsaved(signer, Type<@FindThoughts.Collection>(), at: path) {
        signer.storage.save(<-FindThoughts.createEmptyCollection(), to: path)
    }
    if signer.capabilities.borrow<&FindThoughts.Collection>(FindThoughts.CollectionPublicPath) == nil {
        clearPublicPath(signer, FindThoughts.CollectionPublicPath)
        let capability = signer.capabilities.storage.issue<&FindThoughts.Collection>(path)
        signer.capabilities.publish(capability, at: FindThoughts.CollectionPublicPath)
    }
    return signer.storage.borrow<auth(FindThoughts.Owner) &FindThoughts.Collection>(from: path)
        ?? panic("THOUGHT_NOT_FOUND: \\(signer.address) has no thoughts")
}

/// Each event of a thought names its accounts by \`FIND.reverseLookup\`, which aborts on leases with no profile.
access(all) fun breaksLookup(_ address: Address): Bool {
    return profileOf(address) == nil
        && getAccount(address).capabilities.borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath) != nil
}

access(all) fun borrowThought(_ id: UInt64, by: Address): &{FindThoughts.ThoughtPublic} {
    if let thoughts = getAccount(by).capabilities.borrow<&FindThoughts.Collection>(FindThoughts.CollectionPublicPath) {
        if thoughts.contains(id) {
            return thoughts.borrowThoughtPublic(id)
        }
    }
    panic("THOUGHT_NOT_FOUND: \\(by) has no thought \\(id)")
}

access(all) fun assertMayRespond(_ account: Address, to: &{FindThoughts.ThoughtPublic}) {
    assert(!to.getHide(), message: "THOUGHT_HIDDEN: its author has hidden thought \\(to.id)")
    assertWelcome(account, at: to.creator)
}

access(all) fun capThought(header: String?, body: String?, tags: [String]?) {
    capText(header, "header", at: 256)
    capText(body, "body", at: 10_000)
    capTags(tags ?? [], at: 16)
}

access(all) fun profileOf(_ address: Address): &Profile.User? {
    return getAccount(address).capabilities.borrow<&Profile.User>(Profile.publicPath)
}

/// The public .find lets a banned account follow, quote, react and offer.
access(all) fun assertWelcome(_ account: Address, at: Address) {
    if profileOf(at)?.isBanned(account) == true {
        panic("BANNED: \\(at) has banned \\(account)")
    }
}

// The public .find caps few things, so findkit's transactions hold it to the caps that findkit states.

/// A character can be any size, so there is a cap on bytes too.
access(all) fun capText(_ text: String?, _ field: String, at: Int) {
    let given = text ?? ""
    if given.utf8.length > at * 4 || given.length > at {
        panic("TEXT_TOO_LONG: \\(field) holds at most \\(at) characters and \\(at * 4) bytes")
    }
}

access(all) fun capCount(_ count: Int, _ field: String, at: Int) {
    assert(count <= at, message: "TOO_MANY: \\(field) holds at most \\(at) entries, not \\(count)")
}

access(all) fun capTags(_ tags: [String], at: Int) {
    capCount(tags.length, "tags", at: at)
    for tag in tags {
        capText(tag, "a tag", at: 64)
    }
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Publishes a thought, with at most one media, one NFT and one quote. */
export const publishThought: Transaction<{
  header: string;
  body: string;
  tags: ReadonlyArray<string>;
  mediaUrl: string | null | undefined;
  mediaType: string;
  nftHolder: string | null | undefined;
  nftType: string | null | undefined;
  nftId: IdInput;
  quoteAuthor: string | null | undefined;
  quoteOf: IdInput;
}> = {
  name: "publicThoughts/publishThought",
  parameters: [
    ["header", "String"],
    ["body", "String"],
    ["tags", { array: "String" }],
    ["mediaUrl", { optional: "String" }],
    ["mediaType", "String"],
    ["nftHolder", { optional: "String" }],
    ["nftType", { optional: "String" }],
    ["nftId", "UInt64"],
    ["quoteAuthor", { optional: "String" }],
    ["quoteOf", "UInt64"],
  ],
  cadence: `import "MetadataViews"
import "NonFungibleToken"
import "ViewResolver"
import "FindThoughts"
import "FindViews"
import "FINDNFTCatalog"
import "FIND"
import "Profile"
import "FungibleToken"
import "FlowToken"

/// Publishes a thought, with at most one media, one NFT and one quote.
transaction(
    header: String,
    body: String,
    tags: [String],
    mediaUrl: String?,
    mediaType: String,
    nftHolder: String?,
    nftType: String?,
    nftId: UInt64,
    quoteAuthor: String?,
    quoteOf: UInt64
) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        capThought(header: header, body: body, tags: tags)
        if header == "" && body == "" && (mediaUrl ?? nftType ?? quoteAuthor) == nil {
            panic("THOUGHT_INVALID: a thought needs some content")
        }
        let thoughts = setUpThoughts(signer)
        var media: MetadataViews.Media? = nil
        if let url = mediaUrl {
            capText(url, "a URL", at: 512)
            capText(mediaType, "a media type", at: 64)
            media = MetadataViews.Media(file: fileAt(url), mediaType: mediaType)
        }
        var nft: FindViews.ViewReadPointer? = nil
        if let collection = nftType {
            nft = pointAt(collection, id: nftId, holder: resolveUser(nftHolder ?? signer.address.toString()))
        }
        var quote: FindThoughts.ThoughtPointer? = nil
        if let user = quoteAuthor {
            let author = resolveUser(user)
            assertMayRespond(signer.address, to: borrowThought(quoteOf, by: author))
            quote = FindThoughts.ThoughtPointer(creator: author, id: quoteOf)
        }
        thoughts.publish(header: header, body: body, tags: tags, media: media, nftPointer: nft, quote: quote)
    }
}

access(all) fun fileAt(_ url: String): {MetadataViews.File} {
    // Splitting costs the text's bytes again for each match.
    let start = url.index(of: "://") + 3
    let scheme = start > 3 && start < url.length ? url.slice(from: 0, upTo: start) : ""
    if scheme == "https://" || scheme == "http://" {
        return MetadataViews.HTTPFile(url: url)
    }
    assert(scheme == "ipfs://", message: "URL_INVALID: a URL starts with ipfs://, https:// or http://")
    let place = url.slice(from: start, upTo: url.length)
    let end = place.index(of: "/")
    return end < 0
        ? MetadataViews.IPFSFile(cid: place, path: nil)
        : MetadataViews.IPFSFile(
            cid: place.slice(from: 0, upTo: end),
            path: place.slice(from: end + 1, upTo: place.length)
        )
}

/// \`collection\` is a name in the catalog, or the identifier of any NFT's type.
access(all) fun pointAt(_ collection: String, id: UInt64, holder: Address): FindViews.ViewReadPointer {
    let type = nftTypeOf(collection)
    let path = publicPathOf(type)
        ?? panic("COLLECTION_UNKNOWN: \\"\\(collection)\\" is not a name in the catalog, nor the type of an NFT")
    if let held = getAccount(holder).capabilities.borrow<&{NonFungibleToken.Collection}>(path) {
        // Some collections abort when asked for an NFT that they lack, and some keep theirs elsewhere.
        if (held.ownedNFTs.containsKey(id) || held.getIDs().contains(id)) && held.borrowNFT(id)?.getType() == type {
            let nft = held.borrowViewResolver(id: id)
                ?? panic("COLLECTION_UNKNOWN: the public .find needs borrowViewResolver, which \\(collection) lacks")
            // Its event holds the serial number as a \`UFix64\`.
            if (MetadataViews.getSerial(nft)?.number ?? 0) > UInt64(UFix64.max) {
                panic("NFT_TOO_LARGE: the public .find takes no serial number above \\(UInt64(UFix64.max))")
            }
            return FindViews.createViewReadPointer(address: holder, path: path, id: id)
        }
    }
    panic("NFT_NOT_FOUND: \\(holder) shows no \\(type.identifier) \\(id)")
}

access(all) fun publicPathOf(_ type: Type): PublicPath? {
    if let address = type.isSubtype(of: Type<@{NonFungibleToken.NFT}>()) ? type.address : nil {
        let host = getAccount(address).contracts.borrow<&{ViewResolver}>(name: type.contractName ?? "")
        let data = host?.resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
        return ((data ?? nil) as? MetadataViews.NFTCollectionData)?.publicPath
    }
    return nil
}

access(all) fun nftTypeOf(_ aliasOrType: String): Type {
    return FINDNFTCatalog.getCatalogEntry(collectionIdentifier: aliasOrType)?.nftType
        ?? (aliasOrType.split(separator: ".").length == 4 ? CompositeType(aliasOrType) : nil)
        ?? panic("COLLECTION_UNKNOWN: \\(aliasOrType) is neither in the catalog nor the type of an NFT")
}

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
}

/// The signer's thoughts on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpThoughts(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FindThoughts.Owner) &FindThoughts.Collection {
    if breaksLookup(signer.address) {
        let _ = setUpProfile(signer)
    }
    let path = FindThoughts.CollectionStoragePath
    if isUnsaved(signer, Type<@FindThoughts.Collection>(), at: path) {
        signer.storage.save(<-FindThoughts.createEmptyCollection(), to: path)
    }
    if signer.capabilities.borrow<&FindThoughts.Collection>(FindThoughts.CollectionPublicPath) == nil {
        clearPublicPath(signer, FindThoughts.CollectionPublicPath)
        let capability = signer.capabilities.storage.issue<&FindThoughts.Collection>(path)
        signer.capabilities.publish(capability, at: FindThoughts.CollectionPublicPath)
    }
    return signer.storage.borrow<auth(FindThoughts.Owner) &FindThoughts.Collection>(from: path)
        ?? panic("THOUGHT_NOT_FOUND: \\(signer.address) has no thoughts")
}

/// Each event of a thought names its accounts by \`FIND.reverseLookup\`, which aborts on leases with no profile.
access(all) fun breaksLookup(_ address: Address): Bool {
    return profileOf(address) == nil
        && getAccount(address).capabilities.borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath) != nil
}

access(all) fun borrowThought(_ id: UInt64, by: Address): &{FindThoughts.ThoughtPublic} {
    if let thoughts = getAccount(by).capabilities.borrow<&FindThoughts.Collection>(FindThoughts.CollectionPublicPath) {
        if thoughts.contains(id) {
            return thoughts.borrowThoughtPublic(id)
        }
    }
    panic("THOUGHT_NOT_FOUND: \\(by) has no thought \\(id)")
}

access(all) fun assertMayRespond(_ account: Address, to: &{FindThoughts.ThoughtPublic}) {
    assert(!to.getHide(), message: "THOUGHT_HIDDEN: its author has hidden thought \\(to.id)")
    assertWelcome(account, at: to.creator)
}

access(all) fun capThought(header: String?, body: String?, tags: [String]?) {
    capText(header, "header", at: 256)
    capText(body, "body", at: 10_000)
    capTags(tags ?? [], at: 16)
}

/// The account of a name or an address in its normal form. "0x1234abcd" can be either there, and is an address only
/// while it is free as a name.
access(all) fun addressOf(_ user: String): Address? {
    if let short = FIND.validateFindName(user) ? Address.fromString(user) : nil {
        if FIND.status(user).status == FIND.LeaseStatus.FREE {
            return short
        }
    }
    return FIND.resolve(user)
}

access(all) fun profileOf(_ address: Address): &Profile.User? {
    return getAccount(address).capabilities.borrow<&Profile.User>(Profile.publicPath)
}

/// The public .find lets a banned account follow, quote, react and offer.
access(all) fun assertWelcome(_ account: Address, at: Address) {
    if profileOf(at)?.isBanned(account) == true {
        panic("BANNED: \\(at) has banned \\(account)")
    }
}

// The public .find caps few things, so findkit's transactions hold it to the caps that findkit states.

/// A character can be any size, so there is a cap on bytes too.
access(all) fun capText(_ text: String?, _ field: String, at: Int) {
    let given = text ?? ""
    if given.utf8.length > at * 4 || given.length > at {
        panic("TEXT_TOO_LONG: \\(field) holds at most \\(at) characters and \\(at * 4) bytes")
    }
}

access(all) fun capCount(_ count: Int, _ field: String, at: Int) {
    assert(count <= at, message: "TOO_MANY: \\(field) holds at most \\(at) entries, not \\(count)")
}

access(all) fun capTags(_ tags: [String], at: Int) {
    capCount(tags.length, "tags", at: at)
    for tag in tags {
        capText(tag, "a tag", at: 64)
    }
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Gives each thought its reaction, which is stored in its author's account. Nil undoes one. */
export const reactToThoughts: Transaction<{
  authors: ReadonlyArray<string>;
  ids: ReadonlyArray<IdInput>;
  reactions: ReadonlyArray<string | null | undefined>;
}> = {
  name: "publicThoughts/reactToThoughts",
  parameters: [
    ["authors", { array: "String" }],
    ["ids", { array: "UInt64" }],
    ["reactions", { array: { optional: "String" } }],
  ],
  cadence: `import "FIND"
import "FindThoughts"
import "Profile"
import "FungibleToken"
import "FlowToken"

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
                panic("PROFILE_NOT_FOUND: \\(author) has leases and no profile, so their thoughts take no reaction")
            }
            let kinds = thought.reactions.length
            thoughts.react(user: author, id: id, reaction: reaction)
            if thought.reactions.length > kinds {
                capCount(kinds + 1, "a thought's different reactions", at: 64)
            }
        }
    }
}

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
}

/// The signer's thoughts on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpThoughts(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FindThoughts.Owner) &FindThoughts.Collection {
    if breaksLookup(signer.address) {
        let _ = setUpProfile(signer)
    }
    let path = FindThoughts.CollectionStoragePath
    if isUnsaved(signer, Type<@FindThoughts.Collection>(), at: path) {
        signer.storage.save(<-FindThoughts.createEmptyCollection(), to: path)
    }
    if signer.capabilities.borrow<&FindThoughts.Collection>(FindThoughts.CollectionPublicPath) == nil {
        clearPublicPath(signer, FindThoughts.CollectionPublicPath)
        let capability = signer.capabilities.storage.issue<&FindThoughts.Collection>(path)
        signer.capabilities.publish(capability, at: FindThoughts.CollectionPublicPath)
    }
    return signer.storage.borrow<auth(FindThoughts.Owner) &FindThoughts.Collection>(from: path)
        ?? panic("THOUGHT_NOT_FOUND: \\(signer.address) has no thoughts")
}

/// Each event of a thought names its accounts by \`FIND.reverseLookup\`, which aborts on leases with no profile.
access(all) fun breaksLookup(_ address: Address): Bool {
    return profileOf(address) == nil
        && getAccount(address).capabilities.borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath) != nil
}

access(all) fun borrowThought(_ id: UInt64, by: Address): &{FindThoughts.ThoughtPublic} {
    if let thoughts = getAccount(by).capabilities.borrow<&FindThoughts.Collection>(FindThoughts.CollectionPublicPath) {
        if thoughts.contains(id) {
            return thoughts.borrowThoughtPublic(id)
        }
    }
    panic("THOUGHT_NOT_FOUND: \\(by) has no thought \\(id)")
}

access(all) fun assertMayRespond(_ account: Address, to: &{FindThoughts.ThoughtPublic}) {
    assert(!to.getHide(), message: "THOUGHT_HIDDEN: its author has hidden thought \\(to.id)")
    assertWelcome(account, at: to.creator)
}

access(all) fun capThought(header: String?, body: String?, tags: [String]?) {
    capText(header, "header", at: 256)
    capText(body, "body", at: 10_000)
    capTags(tags ?? [], at: 16)
}

/// The account of a name or an address in its normal form. "0x1234abcd" can be either there, and is an address only
/// while it is free as a name.
access(all) fun addressOf(_ user: String): Address? {
    if let short = FIND.validateFindName(user) ? Address.fromString(user) : nil {
        if FIND.status(user).status == FIND.LeaseStatus.FREE {
            return short
        }
    }
    return FIND.resolve(user)
}

access(all) fun profileOf(_ address: Address): &Profile.User? {
    return getAccount(address).capabilities.borrow<&Profile.User>(Profile.publicPath)
}

/// The public .find lets a banned account follow, quote, react and offer.
access(all) fun assertWelcome(_ account: Address, at: Address) {
    if profileOf(at)?.isBanned(account) == true {
        panic("BANNED: \\(at) has banned \\(account)")
    }
}

// The public .find caps few things, so findkit's transactions hold it to the caps that findkit states.

/// A character can be any size, so there is a cap on bytes too.
access(all) fun capText(_ text: String?, _ field: String, at: Int) {
    let given = text ?? ""
    if given.utf8.length > at * 4 || given.length > at {
        panic("TEXT_TOO_LONG: \\(field) holds at most \\(at) characters and \\(at * 4) bytes")
    }
}

access(all) fun capCount(_ count: Int, _ field: String, at: Int) {
    assert(count <= at, message: "TOO_MANY: \\(field) holds at most \\(at) entries, not \\(count)")
}

access(all) fun capTags(_ tags: [String], at: Int) {
    capCount(tags.length, "tags", at: at)
    for tag in tags {
        capText(tag, "a tag", at: 64)
    }
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};
