// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

export interface Lease {
  name: string;
  locked: boolean;
  validUntil: Date;
  lockedUntil: Date;
  addons: string[];
}

function decodeLease(value: CadenceValue): Lease {
  return decode.struct<Lease>(value, {
    name: decode.string,
    locked: decode.bool,
    validUntil: decode.time,
    lockedUntil: decode.time,
    addons: decode.array(decode.string),
  });
}

export interface ProfileLink {
  title: string;
  type: string;
  url: string;
}

function decodeProfileLink(value: CadenceValue): ProfileLink {
  return decode.struct<ProfileLink>(value, { title: decode.string, type: decode.string, url: decode.string });
}

export interface ProfileWalletProfile {
  name: string;
  balance: Amount;
  /** The identifier of the vault's type. */
  accept: string;
  tags: string[];
}

function decodeProfileWalletProfile(value: CadenceValue): ProfileWalletProfile {
  return decode.struct<ProfileWalletProfile>(value, {
    name: decode.string,
    balance: decode.amount,
    accept: decode.string,
    tags: decode.array(decode.string),
  });
}

export interface ProfileFriendStatus {
  follower: Address;
  following: Address;
  tags: string[];
}

function decodeProfileFriendStatus(value: CadenceValue): ProfileFriendStatus {
  return decode.struct<ProfileFriendStatus>(value, {
    follower: decode.address,
    following: decode.address,
    tags: decode.array(decode.string),
  });
}

export interface ProfileUserReport {
  findName: string;
  createdAt: string;
  address: Address;
  name: string;
  gender: string;
  description: string;
  avatar: string;
  tags: string[];
  links: Record<string, ProfileLink>;
  wallets: ProfileWalletProfile[];
  following: ProfileFriendStatus[];
  followers: ProfileFriendStatus[];
  allowStoringFollowers: boolean;
}

function decodeProfileUserReport(value: CadenceValue): ProfileUserReport {
  return decode.struct<ProfileUserReport>(value, {
    findName: decode.string,
    createdAt: decode.string,
    address: decode.address,
    name: decode.string,
    gender: decode.string,
    description: decode.string,
    avatar: decode.string,
    tags: decode.array(decode.string),
    links: decode.dictionary(decodeProfileLink),
    wallets: decode.array(decodeProfileWalletProfile),
    following: decode.array(decodeProfileFriendStatus),
    followers: decode.array(decodeProfileFriendStatus),
    allowStoringFollowers: decode.bool,
  });
}

export interface PublicProfile {
  report: ProfileUserReport;
  /** The name in the report may have moved on. This one resolves to the account. */
  findName: string | null;
  isPrivate: boolean;
}

function decodePublicProfile(value: CadenceValue): PublicProfile {
  return decode.struct<PublicProfile>(value, {
    report: decodeProfileUserReport,
    findName: decode.optional(decode.string),
    isPrivate: decode.bool,
  });
}

export interface RelatedAccount {
  name: string;
  network: string;
  address: string;
  trusted: boolean;
}

function decodeRelatedAccount(value: CadenceValue): RelatedAccount {
  return decode.struct<RelatedAccount>(value, {
    name: decode.string,
    network: decode.string,
    address: decode.string,
    trusted: decode.bool,
  });
}

export interface Relation {
  follows: boolean;
  followedBy: boolean;
  bans: boolean;
  bannedBy: boolean;
}

function decodeRelation(value: CadenceValue): Relation {
  return decode.struct<Relation>(value, {
    follows: decode.bool,
    followedBy: decode.bool,
    bans: decode.bool,
    bannedBy: decode.bool,
  });
}

export type NameState = "free" | "taken" | "locked";

function decodeNameState(value: CadenceValue): NameState {
  return decode.enumCase(value, ["free", "taken", "locked"]);
}

export interface NameStatus {
  name: string;
  state: NameState;
  owner: Address | null;
  validUntil: Date | null;
  lockedUntil: Date | null;
  addons: string[];
  yearlyPrice: Amount;
}

function decodeNameStatus(value: CadenceValue): NameStatus {
  return decode.struct<NameStatus>(value, {
    name: decode.string,
    state: decodeNameState,
    owner: decode.optional(decode.address),
    validUntil: decode.optional(decode.time),
    lockedUntil: decode.optional(decode.time),
    addons: decode.array(decode.string),
    yearlyPrice: decode.amount,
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

/** All of a user's taken and locked names. */
export const getLeases: Script<{ user: string }, Lease[]> = {
  name: "portable/getLeases",
  parameters: [["user", "String"]],
  cadence: `import "FIND"

access(all) struct Lease {
    access(all) let name: String
    access(all) let locked: Bool
    access(all) let validUntil: UFix64
    access(all) let lockedUntil: UFix64
    access(all) let addons: [String]

    init(_ lease: FIND.LeaseInformation) {
        self.name = lease.name
        self.locked = lease.currentTime >= lease.validUntil
        self.validUntil = lease.validUntil
        self.lockedUntil = lease.lockedUntil
        self.addons = lease.addons
    }
}

/// All of a user's taken and locked names.
access(all) fun main(user: String): [Lease] {
    let leases: [Lease] = []
    let owner = FIND.resolve(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
    let collection = getAccount(owner).capabilities.borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath)
    for lease in collection?.getLeaseInformation() ?? [] {
        if lease.currentTime < lease.lockedUntil && FIND.status(lease.name).owner == owner {
            leases.append(Lease(lease))
        }
    }
    return leases
}
`,
  decode: (value) => decode.array(decodeLease)(value),
};

/** A user's profile, with all of their follows. */
export const getProfile: Script<{ user: string }, PublicProfile | null> = {
  name: "portable/getProfile",
  parameters: [["user", "String"]],
  cadence: `import "FIND"
import "Profile"

access(all) struct PublicProfile {
    access(all) let report: Profile.UserReport
    /// The name in the report may have moved on. This one resolves to the account.
    access(all) let findName: String?
    access(all) let isPrivate: Bool

    view init(report: Profile.UserReport, findName: String?, isPrivate: Bool) {
        self.report = report
        self.findName = findName
        self.isPrivate = isPrivate
    }
}

/// A user's profile, with all of their follows.
access(all) fun main(user: String): PublicProfile? {
    if let address = FIND.resolve(user) {
        if let profile = getAccount(address).capabilities.borrow<&{Profile.Public}>(Profile.publicPath) {
            let name = FIND.reverseLookup(address) ?? ""
            let isHeld = FIND.validateFindName(name) && FIND.lookupAddress(name) == address
            return PublicProfile(
                report: profile.asReport(),
                findName: isHeld ? name : nil,
                isPrivate: profile.isPrivateModeEnabled()
            )
        }
    }
    return nil
}
`,
  decode: (value) => decode.optional(decodePublicProfile)(value),
};

/** A user's related accounts. */
export const getRelatedAccounts: Script<{ user: string }, RelatedAccount[]> = {
  name: "portable/getRelatedAccounts",
  parameters: [["user", "String"]],
  cadence: `import "FIND"
import "FindRelatedAccounts"

access(all) struct RelatedAccount {
    access(all) let name: String
    access(all) let network: String
    access(all) let address: String
    access(all) let trusted: Bool

    view init(name: String, network: String, address: String, trusted: Bool) {
        self.name = name
        self.network = network
        self.address = address
        self.trusted = trusted
    }
}

/// Anyone can implement \`Public\`, so only the deployment's own resource is asked.
access(all) fun borrowList(_ account: Address): &{FindRelatedAccounts.Public}? {
    if let list = FindRelatedAccounts.getCapability(account)?.borrow() ?? nil {
        return list.getType().address == Type<FindRelatedAccounts.AccountInformation>().address ? list : nil
    }
    return nil
}

/// \`linked\` on the public deployment checks only one side, so trust is worked out here.
access(all) fun isListed(_ account: Address, by: Address): Bool {
    for addresses in (borrowList(by)?.getFlowAccounts() ?? {}).values {
        if addresses.contains(account) {
            return true
        }
    }
    return false
}

/// A user's related accounts.
access(all) fun main(user: String): [RelatedAccount] {
    let account = FIND.resolve(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
    let related: [RelatedAccount] = []
    for entry in (borrowList(account)?.getAllRelatedAccountInfo() ?? {}).values {
        var trusted = false
        if let other = entry.address {
            trusted = isListed(account, by: other)
        }
        let isEthereum = entry.network.toLower() == "ethereum"
        let address = entry.address?.toString() ?? (isEthereum ? entry.stringAddress.toLower() : entry.stringAddress)
        related.append(RelatedAccount(name: entry.name, network: entry.network, address: address, trusted: trusted))
    }
    return related
}
`,
  decode: (value) => decode.array(decodeRelatedAccount)(value),
};

/** How two users stand to each other. */
export const getRelation: Script<{ user: string; other: string }, Relation> = {
  name: "portable/getRelation",
  parameters: [
    ["user", "String"],
    ["other", "String"],
  ],
  cadence: `import "FIND"
import "Profile"

access(all) struct Relation {
    access(all) let follows: Bool
    access(all) let followedBy: Bool
    access(all) let bans: Bool
    access(all) let bannedBy: Bool

    view init(follows: Bool, followedBy: Bool, bans: Bool, bannedBy: Bool) {
        self.follows = follows
        self.followedBy = followedBy
        self.bans = bans
        self.bannedBy = bannedBy
    }
}

/// How two users stand to each other.
access(all) fun main(user: String, other: String): Relation {
    let first = FIND.resolve(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
    let second = FIND.resolve(other) ?? panic("NAME_NOT_REGISTERED: \\"\\(other)\\" does not resolve to an account")
    let own = getAccount(first).capabilities.borrow<&{Profile.Public}>(Profile.publicPath)
    let theirs = getAccount(second).capabilities.borrow<&{Profile.Public}>(Profile.publicPath)
    return Relation(
        follows: own?.follows(second) ?? false,
        followedBy: theirs?.follows(first) ?? false,
        bans: own?.isBanned(second) ?? false,
        bannedBy: theirs?.isBanned(first) ?? false
    )
}
`,
  decode: (value) => decodeRelation(value),
};

/** The state of each name. The times are missing if its owner has no lease collection. */
export const getStatuses: Script<{ names: ReadonlyArray<string> }, NameStatus[]> = {
  name: "portable/getStatuses",
  parameters: [["names", { array: "String" }]],
  cadence: `import "FIND"

access(all) enum NameState: UInt8 {
    access(all) case free
    access(all) case taken
    access(all) case locked
}

access(all) struct NameStatus {
    access(all) let name: String
    access(all) let state: NameState
    access(all) let owner: Address?
    access(all) let validUntil: UFix64?
    access(all) let lockedUntil: UFix64?
    access(all) let addons: [String]
    access(all) let yearlyPrice: UFix64

    init(_ name: String) {
        let status = FIND.status(name)
        self.name = name
        self.state = NameState(rawValue: status.status.rawValue) ?? NameState.free
        // The public deployment still gives the last owner of a free name.
        self.owner = self.state == NameState.free ? nil : status.owner
        var lease: FIND.LeaseInformation? = nil
        if let owner = self.owner {
            lease = getAccount(owner).capabilities
                .borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath)
                ?.getLease(name) ?? nil
        }
        self.validUntil = lease?.validUntil
        self.lockedUntil = lease?.lockedUntil
        self.addons = lease?.addons ?? []
        self.yearlyPrice = FIND.calculateCost(name)
    }
}

/// The state of each name. The times are missing if its owner has no lease collection.
access(all) fun main(names: [String]): [NameStatus] {
    return names.map(fun (name: String): NameStatus {
        return NameStatus(name)
    })
}
`,
  decode: (value) => decode.array(decodeNameStatus)(value),
};

/** The ids of all of a user's thoughts, by when each was published. */
export const getThoughtIds: Script<{ author: string }, Record<string, Amount>> = {
  name: "portable/getThoughtIds",
  parameters: [["author", "String"]],
  cadence: `import "FIND"
import "FindThoughts"

/// The ids of all of a user's thoughts, by when each was published.
access(all) fun main(author: String): {UInt64: UFix64} {
    let address = FIND.resolve(author) ?? panic("NAME_NOT_REGISTERED: \\"\\(author)\\" does not resolve to an account")
    let created: {UInt64: UFix64} = {}
    // \`getIDs\` is on the collection itself, which the public capability may not show.
    let account = getAuthAccount<auth(BorrowValue) &Account>(address)
    if let collection = account.storage.borrow<&FindThoughts.Collection>(from: FindThoughts.CollectionStoragePath) {
        for id in collection.getIDs() {
            created[id] = collection.borrowThoughtPublic(id).created
        }
    }
    return created
}
`,
  decode: (value) => decode.dictionary(decode.amount)(value),
};

/** Nil for an id that the author does not have. */
export const getThoughts: Script<{ author: string; ids: ReadonlyArray<IdInput> }, (PublicThought | null)[]> = {
  name: "portable/getThoughts",
  parameters: [
    ["author", "String"],
    ["ids", { array: "UInt64" }],
  ],
  cadence: `import "FIND"
import "FindThoughts"
import "Profile"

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
        self.creatorName = getName(thought.creator)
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

/// The public deployment may give a name that is no longer this account's.
access(all) fun getName(_ address: Address): String? {
    if let name = FIND.reverseLookup(address) {
        return FIND.validateFindName(name) && FIND.lookupAddress(name) == address ? name : nil
    }
    return nil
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
    if let address = FIND.resolve(author) {
        collection = getAccount(address).capabilities
            .borrow<&{FindThoughts.CollectionPublic}>(FindThoughts.CollectionPublicPath)
    }
    return ids.map(fun (id: UInt64): PublicThought? {
        return collection?.contains(id) == true ? report(collection?.borrowThoughtPublic(id), depth: 2) : nil
    })
}
`,
  decode: (value) => decode.array(decode.optional(decodePublicThought))(value),
};

/** The holder of each name. The names must be valid, or the public deployment aborts. */
export const resolve: Script<{ names: ReadonlyArray<string> }, (Address | null)[]> = {
  name: "portable/resolve",
  parameters: [["names", { array: "String" }]],
  cadence: `import "FIND"

/// The holder of each name. The names must be valid, or the public deployment aborts.
access(all) fun main(names: [String]): [Address?] {
    return names.map(fun (name: String): Address? {
        return FIND.lookupAddress(name)
    })
}
`,
  decode: (value) => decode.array(decode.optional(decode.address))(value),
};

/** The primary name of each account, checked forward. */
export const reverseLookup: Script<{ addresses: ReadonlyArray<string> }, (string | null)[]> = {
  name: "portable/reverseLookup",
  parameters: [["addresses", { array: "Address" }]],
  cadence: `import "FIND"

/// The primary name of each account, checked forward.
access(all) fun main(addresses: [Address]): [String?] {
    return addresses.map(fun (address: Address): String? {
        if let name = FIND.reverseLookup(address) {
            return FIND.validateFindName(name) && FIND.lookupAddress(name) == address ? name : nil
        }
        return nil
    })
}
`,
  decode: (value) => decode.array(decode.optional(decode.string))(value),
};
