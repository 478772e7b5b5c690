// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

export interface GoBetweenPage {
  items: Address[];
  cursor: bigint | null;
}

function decodeGoBetweenPage(value: CadenceValue): GoBetweenPage {
  return decode.struct<GoBetweenPage>(value, {
    items: decode.array(decode.address),
    cursor: decode.optional(decode.id),
  });
}

export interface Reaction {
  account: Address;
  reaction: string;
}

function decodeReaction(value: CadenceValue): Reaction {
  return decode.struct<Reaction>(value, { account: decode.address, reaction: decode.string });
}

export interface ReactionPage {
  items: Reaction[];
  cursor: bigint | null;
}

function decodeReactionPage(value: CadenceValue): ReactionPage {
  return decode.struct<ReactionPage>(value, {
    items: decode.array(decodeReaction),
    cursor: decode.optional(decode.id),
  });
}

export interface IdPage {
  items: bigint[];
  cursor: bigint | null;
}

function decodeIdPage(value: CadenceValue): IdPage {
  return decode.struct<IdPage>(value, { items: decode.array(decode.id), cursor: decode.optional(decode.id) });
}

/** An NFT as it was when the thought was published, so that reading runs none of its code. */
export interface FindThoughtsNFTPointer {
  holder: Address;
  type: string;
  id: bigint;
  name: string | null;
  thumbnail: string | null;
}

function decodeFindThoughtsNFTPointer(value: CadenceValue): FindThoughtsNFTPointer {
  return decode.struct<FindThoughtsNFTPointer>(value, {
    holder: decode.address,
    type: decode.string,
    id: decode.id,
    name: decode.optional(decode.string),
    thumbnail: decode.optional(decode.string),
  });
}

export interface Reactor {
  address: Address;
  name: string | null;
}

function decodeReactor(value: CadenceValue): Reactor {
  return decode.struct<Reactor>(value, { address: decode.address, name: decode.optional(decode.string) });
}

/** A rule with an author's settings. */
export interface FindThoughtRulesCondition {
  host: Address;
  path: string;
  settings: Record<string, string>;
}

function decodeFindThoughtRulesCondition(value: CadenceValue): FindThoughtRulesCondition {
  return decode.struct<FindThoughtRulesCondition>(value, {
    host: decode.address,
    path: decode.path,
    settings: decode.dictionary(decode.string),
  });
}

export interface FindThoughtAudienceAudience {
  /** Under "reply", "quote" and "mirror". An action with none is open to anyone. */
  conditions: Record<string, FindThoughtRulesCondition>;
  /** The least seconds between one account's replies. */
  replyInterval: number;
}

function decodeFindThoughtAudienceAudience(value: CadenceValue): FindThoughtAudienceAudience {
  return decode.struct<FindThoughtAudienceAudience>(value, {
    conditions: decode.dictionary(decodeFindThoughtRulesCondition),
    replyInterval: decode.number,
  });
}

export interface FindPayoutShare {
  /** Such as "royalty", "platform" or "tenant". */
  kind: string;
  /** Nil is the treasury. */
  receiver: Address | null;
  /** A fraction of the whole. */
  rate: Amount;
}

function decodeFindPayoutShare(value: CadenceValue): FindPayoutShare {
  return decode.struct<FindPayoutShare>(value, {
    kind: decode.string,
    receiver: decode.optional(decode.address),
    rate: decode.amount,
  });
}

export interface FindThoughtCollectTerms {
  price: Amount;
  /** The identifier of the vault's type. Nil if it is free. */
  token: string | null;
  limit: bigint | null;
  endsAt: Date | null;
  followersOnly: boolean;
  soulBound: boolean;
  /** They share what the platform and a referrer leave. Their rates add up to 1. */
  recipients: FindPayoutShare[];
  /** The fraction of the price for the mirror that referred the collector. */
  referralRate: Amount;
  /** The platform's cut when the terms were set. */
  platformRate: Amount;
}

function decodeFindThoughtCollectTerms(value: CadenceValue): FindThoughtCollectTerms {
  return decode.struct<FindThoughtCollectTerms>(value, {
    price: decode.amount,
    token: decode.optional(decode.string),
    limit: decode.optional(decode.id),
    endsAt: decode.optional(decode.time),
    followersOnly: decode.bool,
    soulBound: decode.bool,
    recipients: decode.array(decodeFindPayoutShare),
    referralRate: decode.amount,
    platformRate: decode.amount,
  });
}

export interface Collecting {
  open: boolean;
  collected: bigint;
  terms: FindThoughtCollectTerms;
}

function decodeCollecting(value: CadenceValue): Collecting {
  return decode.struct<Collecting>(value, {
    open: decode.bool,
    collected: decode.id,
    terms: decodeFindThoughtCollectTerms,
  });
}

/** A hidden thought shows no content. */
export interface Thought {
  id: bigint;
  creator: Address;
  creatorName: string | null;
  creatorProfileName: string | null;
  creatorAvatar: string | null;
  header: string | null;
  body: string | null;
  created: Date;
  lastUpdated: Date | null;
  /** Media types, by URL. */
  medias: Record<string, string>;
  nft: FindThoughtsNFTPointer[];
  tags: string[];
  kind: string;
  category: string | null;
  /** How many gave each reaction. */
  reactions: Record<string, number>;
  /** The latest 10 to react, by reaction. */
  reacted: Record<string, Reactor[]>;
  /** The same, by their names or addresses. */
  reactedUsers: Record<string, string[]>;
  quoteOf: bigint | null;
  replyTo: bigint | null;
  mirrorOf: bigint | null;
  /** What it quotes or mirrors, two levels deep. Null if that was deleted, or lies deeper. */
  quotedThought: Thought | null;
  replyCount: number;
  mirrorCount: number;
  hidden: boolean;
  audience: FindThoughtAudienceAudience | null;
  collecting: Collecting | null;
}

function decodeThought(value: CadenceValue): Thought {
  return decode.struct<Thought>(value, {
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
    nft: decode.array(decodeFindThoughtsNFTPointer),
    tags: decode.array(decode.string),
    kind: decode.string,
    category: decode.optional(decode.string),
    reactions: decode.dictionary(decode.number),
    reacted: decode.dictionary(decode.array(decodeReactor)),
    reactedUsers: decode.dictionary(decode.array(decode.string)),
    quoteOf: decode.optional(decode.id),
    replyTo: decode.optional(decode.id),
    mirrorOf: decode.optional(decode.id),
    quotedThought: decode.optional(decodeThought),
    replyCount: decode.number,
    mirrorCount: decode.number,
    hidden: decode.bool,
    audience: decode.optional(decodeFindThoughtAudienceAudience),
    collecting: decode.optional(decodeCollecting),
  });
}

/** Those in one page of whom `actor` follows who themselves follow `author`. */
export const findGoBetween: Script<
  { actor: string; author: string; cursor: IdInput | null | undefined },
  GoBetweenPage
> = {
  name: "thoughts/findGoBetween",
  parameters: [
    ["actor", "Address"],
    ["author", "Address"],
    ["cursor", { optional: "UInt64" }],
  ],
  cadence: `import "FindGraph"
import "FindIndex"

access(all) struct GoBetweenPage {
    access(all) let items: [Address]
    access(all) let cursor: UInt64?

    init(items: [Address], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// Those in one page of whom \`actor\` follows who themselves follow \`author\`.
access(all) fun main(actor: Address, author: Address, cursor: UInt64?): GoBetweenPage {
    let page = FindGraph.borrowList(actor, list: "following")?.getPage(cursor: cursor, limit: 100)
        ?? FindIndex.getEmptyPage()
    let items: [Address] = []
    for edge in FindGraph.borrowEdges(actor, list: "following", others: page.values) {
        if edge.following == author || FindGraph.follows(follower: edge.following, following: author) {
            items.append(edge.following)
        }
    }
    return GoBetweenPage(items: items, cursor: page.cursor)
}
`,
  decode: (value) => decodeGoBetweenPage(value),
};

/** A page of a thought's reactions, newest first. */
export const getReactions: Script<{ id: IdInput; cursor: IdInput | null | undefined; limit: number }, ReactionPage> = {
  name: "thoughts/getReactions",
  parameters: [
    ["id", "UInt64"],
    ["cursor", { optional: "UInt64" }],
    ["limit", "Int"],
  ],
  cadence: `import "FindIndex"
import "FindThoughts"

access(all) struct Reaction {
    access(all) let account: Address
    access(all) let reaction: String

    view init(account: Address, reaction: String) {
        self.account = account
        self.reaction = reaction
    }
}

access(all) struct ReactionPage {
    access(all) let items: [Reaction]
    access(all) let cursor: UInt64?

    init(items: [Reaction], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of a thought's reactions, newest first.
access(all) fun main(id: UInt64, cursor: UInt64?, limit: Int): ReactionPage {
    let thought = FindThoughts.borrowThought(id)
    let page = FindThoughts.borrowList("reactions \\(id)")?.getPage(cursor: cursor, limit: limit)
        ?? FindIndex.getEmptyPage()
    let items = page.values.map(fun (value: AnyStruct): Reaction {
        return Reaction(account: value as! Address, reaction: thought.reacted[value as! Address] ?? "")
    })
    return ReactionPage(items: items, cursor: page.cursor)
}
`,
  decode: (value) => decodeReactionPage(value),
};

/**
 * A page of ids, newest first: a user's "thoughts" (of one kind, if given) or "favourites",
 * or a thought's "replies" or "mirrors".
 */
export const getThoughtIds: Script<
  {
    list: string;
    user: string | null | undefined;
    kind: string | null | undefined;
    id: IdInput;
    cursor: IdInput | null | undefined;
    limit: number;
  },
  IdPage
> = {
  name: "thoughts/getThoughtIds",
  parameters: [
    ["list", "String"],
    ["user", { optional: "String" }],
    ["kind", { optional: "String" }],
    ["id", "UInt64"],
    ["cursor", { optional: "UInt64" }],
    ["limit", "Int"],
  ],
  cadence: `import "FIND"
import "FindFavourites"
import "FindIndex"
import "FindThoughts"

access(all) struct IdPage {
    access(all) let items: [UInt64]
    access(all) let cursor: UInt64?

    init(items: [UInt64], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of ids, newest first: a user's "thoughts" (of one kind, if given) or "favourites",
/// or a thought's "replies" or "mirrors".
access(all) fun main(list: String, user: String?, kind: String?, id: UInt64, cursor: UInt64?, limit: Int): IdPage {
    var index = FindThoughts.borrowList("\\(list) \\(id)")
    if let account = FIND.resolveIfGiven(user) {
        let label = kind ?? ""
        let suffix = kind == nil ? "" : " \\(label)"
        index = list == "favourites"
            ? FindFavourites.borrowList(account)
            : FindThoughts.borrowList("\\(account)\\(suffix)")
    }
    let items: [UInt64] = []
    var next = cursor
    // Deleted thoughts are passed over, but only so many, to keep the cost flat.
    var passed = 0
    while items.length < limit && passed < 200 {
        let page = index?.getPage(cursor: next, limit: limit - items.length) ?? FindIndex.getEmptyPage()
        for value in page.values {
            if let thought = FindThoughts.findThought(value as! UInt64) {
                items.append(thought.id)
            } else {
                passed = passed + 1
            }
        }
        next = page.cursor
        if next == nil {
            break
        }
    }
    return IdPage(items: items, cursor: next)
}
`,
  decode: (value) => decodeIdPage(value),
};

/** Nil for one that does not exist or was deleted. */
export const getThoughts: Script<{ ids: ReadonlyArray<IdInput> }, (Thought | null)[]> = {
  name: "thoughts/getThoughts",
  parameters: [["ids", { array: "UInt64" }]],
  cadence: `import "FindProfiles"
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
        self.replyCount = FindThoughts.borrowList("replies \\(id)")?.getCount() ?? 0
        self.mirrorCount = FindThoughts.borrowList("mirrors \\(id)")?.getCount() ?? 0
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
        for value in FindThoughts.borrowList("reactions \\(thought.id)")?.getPage(cursor: nil, limit: 10)?.values ?? [] {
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
`,
  decode: (value) => decode.array(decode.optional(decodeThought))(value),
};

/** Ends the collecting of one of the signer's thoughts. */
export const closeCollecting: Transaction<{ id: IdInput }> = {
  name: "thoughts/closeCollecting",
  parameters: [["id", "UInt64"]],
  cadence: `import "FindThoughtCollect"

/// Ends the collecting of one of the signer's thoughts.
transaction(id: UInt64) {
    prepare(signer: auth(FindThoughtCollect.Offer) &Account) {
        FindThoughtCollect.close(signer, thoughtId: id)
    }
}
`,
};

/** Mints a thought as an NFT for the signer. Through a mirror, that mirror's author gets the referral share. */
export const collectThought: Transaction<{
  id: IdInput;
  editedAt: Date | null | undefined;
  token: string | null | undefined;
  maxAmount: Amount;
}> = {
  name: "thoughts/collectThought",
  parameters: [
    ["id", "UInt64"],
    ["editedAt", { optional: "Time" }],
    ["token", { optional: "String" }],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindPlaces"
import "FindThoughtCollect"
import "FindViews"
import "FTRegistry"

/// Mints a thought as an NFT for the signer. Through a mirror, that mirror's author gets the referral share.
transaction(id: UInt64, editedAt: UFix64?, token: String?, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindThoughtCollect.Collect
    ) &Account) {
        var from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}? = nil
        if let alias = token {
            from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(
                from: FTRegistry.borrowToken(alias).vaultPath
            )
                ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(alias)")
        }
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let nft <- FindThoughtCollect.collect(
            signer,
            thoughtId: id,
            editedAt: editedAt,
            from: from,
            maxAmount: maxAmount,
            rent: rent
        )
        let data = FindPlaces.getCollectionData(
            nft.getType(),
            holder: signer.address,
            peek: fun (path: StoragePath): &{NonFungibleToken.Collection}? {
                return signer.storage.borrow<&{NonFungibleToken.Collection}>(from: path)
            }
        )
        if signer.storage.type(at: data.storagePath) == nil {
            signer.storage.save(<-nft.createEmptyCollection(), to: data.storagePath)
            if !signer.capabilities.exists(data.publicPath) {
                signer.capabilities.publish(
                    signer.capabilities.storage.issueWithType(data.storagePath, type: FindViews.getPublicType(data)),
                    at: data.publicPath
                )
            }
        }
        FindViews.deposit(<-nft, into: signer.storage.borrow<&{NonFungibleToken.Collection}>(from: data.storagePath))
    }
}
`,
};

/** Deletes thoughts. */
export const deleteThoughts: Transaction<{ ids: ReadonlyArray<IdInput> }> = {
  name: "thoughts/deleteThoughts",
  parameters: [["ids", { array: "UInt64" }]],
  cadence: `import "FindThoughts"

/// Deletes thoughts.
transaction(ids: [UInt64]) {
    prepare(signer: auth(FindThoughts.Post) &Account) {
        for id in ids {
            FindThoughts.delete(signer, id: id)
        }
    }
}
`,
};

/** Changes what is given of a thought's text. */
export const editThought: Transaction<{
  id: IdInput;
  header: string | null | undefined;
  body: string | null | undefined;
  tags: ReadonlyArray<string> | null | undefined;
}> = {
  name: "thoughts/editThought",
  parameters: [
    ["id", "UInt64"],
    ["header", { optional: "String" }],
    ["body", { optional: "String" }],
    ["tags", { optional: { array: "String" } }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindThoughts"

/// Changes what is given of a thought's text.
transaction(id: UInt64, header: String?, body: String?, tags: [String]?) {
    prepare(signer: auth(BorrowValue, FindThoughts.Post) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindThoughts.edit(signer, id: id, header: header, body: body, tags: tags, rent: rent)
    }
}
`,
};

/** Hides or shows each thought. */
export const hideThoughts: Transaction<{ ids: ReadonlyArray<IdInput>; hide: ReadonlyArray<boolean> }> = {
  name: "thoughts/hideThoughts",
  parameters: [
    ["ids", { array: "UInt64" }],
    ["hide", { array: "Bool" }],
  ],
  cadence: `import "FindThoughts"

/// Hides or shows each thought.
transaction(ids: [UInt64], hide: [Bool]) {
    prepare(signer: auth(FindThoughts.Post) &Account) {
        for index, id in ids {
            FindThoughts.setHidden(signer, id: id, hidden: hide[index])
        }
    }
}
`,
};

/** Publishes a thought that has only text. It loads less than `publishThought`, and so costs less. */
export const publishText: Transaction<{ header: string; body: string; tags: ReadonlyArray<string>; kind: string }> = {
  name: "thoughts/publishText",
  parameters: [
    ["header", "String"],
    ["body", "String"],
    ["tags", { array: "String" }],
    ["kind", "String"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindThoughts"

/// Publishes a thought that has only text. It loads less than \`publishThought\`, and so costs less.
transaction(header: String, body: String, tags: [String], kind: String) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindThoughts.Post
    ) &Account) {
        let thoughtsPath = FindThoughts.getStoragePath(signer.address)
        if signer.storage.type(at: thoughtsPath) == nil {
            signer.storage.save(<-FindThoughts.createEmptyCollection(), to: thoughtsPath)
            let publicPath = FindThoughts.getPublicPath(signer.address)
            if !signer.capabilities.exists(publicPath) {
                let thoughts = signer.capabilities.storage.issue<&FindThoughts.Collection>(thoughtsPath)
                signer.capabilities.publish(thoughts, at: publicPath)
            }
        }
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let _ = FindThoughts.publish(
            signer,
            author: signer.address,
            header: header,
            body: body,
            tags: tags,
            kind: kind,
            attachments: nil,
            rent: rent
        )
    }
}
`,
};

/** Publishes a thought, a reply or a mirror. The rule tables are keyed by "reply", "quote" and "mirror". */
export const publishThought: Transaction<{
  onBehalfOf: string | null | undefined;
  header: string;
  body: string;
  tags: ReadonlyArray<string>;
  kind: string;
  category: string | null | undefined;
  mediaUrls: ReadonlyArray<string>;
  mediaTypes: ReadonlyArray<string>;
  nftHolder: string | null | undefined;
  nftType: string | null | undefined;
  nftId: IdInput;
  quoteOf: IdInput | null | undefined;
  replyTo: IdInput | null | undefined;
  mirrorOf: IdInput | null | undefined;
  proof: Readonly<Record<string, string>>;
  ruleHosts: Readonly<Record<string, string>>;
  rulePaths: Readonly<Record<string, string>>;
  ruleSettings: Readonly<Record<string, Readonly<Record<string, string>>>>;
  replyInterval: number;
}> = {
  name: "thoughts/publishThought",
  parameters: [
    ["onBehalfOf", { optional: "String" }],
    ["header", "String"],
    ["body", "String"],
    ["tags", { array: "String" }],
    ["kind", "String"],
    ["category", { optional: "String" }],
    ["mediaUrls", { array: "String" }],
    ["mediaTypes", { array: "String" }],
    ["nftHolder", { optional: "String" }],
    ["nftType", { optional: "String" }],
    ["nftId", "UInt64"],
    ["quoteOf", { optional: "UInt64" }],
    ["replyTo", { optional: "UInt64" }],
    ["mirrorOf", { optional: "UInt64" }],
    ["proof", { key: "String", value: "String" }],
    ["ruleHosts", { key: "String", value: "Address" }],
    ["rulePaths", { key: "String", value: "String" }],
    ["ruleSettings", { key: "String", value: { key: "String", value: "String" } }],
    ["replyInterval", "UInt32"],
  ],
  cadence: `import "FungibleToken"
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
`,
};

/** Gives each thought its reaction. Nil undoes one. */
export const reactToThoughts: Transaction<{
  ids: ReadonlyArray<IdInput>;
  reactions: ReadonlyArray<string | null | undefined>;
  onBehalfOf: string | null | undefined;
}> = {
  name: "thoughts/reactToThoughts",
  parameters: [
    ["ids", { array: "UInt64" }],
    ["reactions", { array: { optional: "String" } }],
    ["onBehalfOf", { optional: "Address" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindThoughts"

/// Gives each thought its reaction. Nil undoes one.
transaction(ids: [UInt64], reactions: [String?], onBehalfOf: Address?) {
    prepare(signer: auth(BorrowValue, FindThoughts.Post) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        for index, id in ids {
            FindThoughts.react(
                signer,
                account: onBehalfOf ?? signer.address,
                id: id,
                reaction: reactions[index],
                rent: rent
            )
        }
    }
}
`,
};

/** Replaces who may respond to a thought. The rule tables are keyed by "reply", "quote" and "mirror". */
export const setAudience: Transaction<{
  id: IdInput;
  ruleHosts: Readonly<Record<string, string>>;
  rulePaths: Readonly<Record<string, string>>;
  ruleSettings: Readonly<Record<string, Readonly<Record<string, string>>>>;
  replyInterval: number;
}> = {
  name: "thoughts/setAudience",
  parameters: [
    ["id", "UInt64"],
    ["ruleHosts", { key: "String", value: "Address" }],
    ["rulePaths", { key: "String", value: "String" }],
    ["ruleSettings", { key: "String", value: { key: "String", value: "String" } }],
    ["replyInterval", "UInt32"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindThoughtAudience"
import "FindThoughtRules"
import "FindThoughts"

/// Replaces who may respond to a thought. The rule tables are keyed by "reply", "quote" and "mirror".
transaction(
    id: UInt64,
    ruleHosts: {String: Address},
    rulePaths: {String: String},
    ruleSettings: {String: {String: String}},
    replyInterval: UInt32
) {
    prepare(signer: auth(BorrowValue, FindThoughts.Post) &Account) {
        let conditions = FindThoughtRules.makeConditions(hosts: ruleHosts, paths: rulePaths, settings: ruleSettings)
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindThoughts.setAudience(
            signer,
            id: id,
            audience: FindThoughtAudience.Audience(conditions: conditions, replyInterval: replyInterval),
            rent: rent
        )
    }
}
`,
};

/** Opens one of the signer's thoughts for collecting. With no recipients, the signer gets the proceeds. */
export const setCollectTerms: Transaction<{
  id: IdInput;
  price: Amount;
  token: string;
  limit: IdInput | null | undefined;
  endsAt: Date | null | undefined;
  followersOnly: boolean;
  soulBound: boolean;
  recipients: ReadonlyArray<string>;
  shares: ReadonlyArray<Amount>;
  referralRate: Amount;
}> = {
  name: "thoughts/setCollectTerms",
  parameters: [
    ["id", "UInt64"],
    ["price", "UFix64"],
    ["token", "String"],
    ["limit", { optional: "UInt64" }],
    ["endsAt", { optional: "Time" }],
    ["followersOnly", "Bool"],
    ["soulBound", "Bool"],
    ["recipients", { array: "String" }],
    ["shares", { array: "UFix64" }],
    ["referralRate", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindPayout"
import "FindThoughtCollect"

/// Opens one of the signer's thoughts for collecting. With no recipients, the signer gets the proceeds.
transaction(
    id: UInt64,
    price: UFix64,
    token: String,
    limit: UInt64?,
    endsAt: UFix64?,
    followersOnly: Bool,
    soulBound: Bool,
    recipients: [String],
    shares: [UFix64],
    referralRate: UFix64
) {
    prepare(signer: auth(BorrowValue, FindThoughtCollect.Offer) &Account) {
        let split: [FindPayout.Share] = []
        for index, user in recipients {
            split.append(FindPayout.Share(kind: "recipient", receiver: FIND.resolveOrPanic(user), rate: shares[index]))
        }
        let terms = FindThoughtCollect.Terms(
            price: price,
            token: token,
            limit: limit,
            endsAt: endsAt,
            followersOnly: followersOnly,
            soulBound: soulBound,
            recipients: split.length > 0
                ? split
                : [FindPayout.Share(kind: "recipient", receiver: signer.address, rate: 1.0)],
            referralRate: referralRate
        )
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindThoughtCollect.setTerms(signer, thoughtId: id, terms: terms, rent: rent)
    }
}
`,
};

/** Adds thoughts to the signer's favourites, or takes them out. */
export const setFavourites: Transaction<{ ids: ReadonlyArray<IdInput>; favourite: boolean }> = {
  name: "thoughts/setFavourites",
  parameters: [
    ["ids", { array: "UInt64" }],
    ["favourite", "Bool"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindFavourites"

/// Adds thoughts to the signer's favourites, or takes them out.
transaction(ids: [UInt64], favourite: Bool) {
    prepare(signer: auth(BorrowValue, FindFavourites.Keep) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        for id in ids {
            FindFavourites.setFavourite(signer, thoughtId: id, favourite: favourite, rent: rent)
        }
    }
}
`,
};
