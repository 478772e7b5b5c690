// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

export interface BanPage {
  items: Address[];
  cursor: bigint | null;
}

function decodeBanPage(value: CadenceValue): BanPage {
  return decode.struct<BanPage>(value, { items: decode.array(decode.address), cursor: decode.optional(decode.id) });
}

export interface FollowCounts {
  followers: number;
  following: number;
}

function decodeFollowCounts(value: CadenceValue): FollowCounts {
  return decode.struct<FollowCounts>(value, { followers: decode.number, following: decode.number });
}

export interface FindFollowsTerms {
  /** No new followers, and no renewals. */
  closed: boolean;
  price: Amount;
  /** The identifier of the vault's type. Nil if following is free. */
  token: string | null;
  /** The seconds that a payment lasts. Nil if it is paid once. */
  period: number | null;
}

function decodeFindFollowsTerms(value: CadenceValue): FindFollowsTerms {
  return decode.struct<FindFollowsTerms>(value, {
    closed: decode.bool,
    price: decode.amount,
    token: decode.optional(decode.string),
    period: decode.optional(decode.number),
  });
}

export interface Follow {
  follower: Address;
  following: Address;
  tags: string[];
  /** Set for a subscription. */
  validUntil: Date | null;
}

function decodeFollow(value: CadenceValue): Follow {
  return decode.struct<Follow>(value, {
    follower: decode.address,
    following: decode.address,
    tags: decode.array(decode.string),
    validUntil: decode.optional(decode.time),
  });
}

export interface FollowPage {
  items: Follow[];
  cursor: bigint | null;
}

function decodeFollowPage(value: CadenceValue): FollowPage {
  return decode.struct<FollowPage>(value, { items: decode.array(decodeFollow), cursor: decode.optional(decode.id) });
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

export interface FindReportsUserProfile {
  address: Address;
  /** The primary name. */
  findName: string | null;
  /** A label for the app that made it. */
  createdAt: string;
  name: string;
  description: string;
  avatar: string;
  gender: string;
  location: string;
  mainRole: string | null;
  openTo: string | null;
  tags: string[];
  links: ProfileLink[];
  wallets: ProfileWalletProfile[];
  /** Hidden from findkit's search. The chain shows it to anyone all the same. */
  isPrivate: boolean;
  allowStoringFollowers: boolean;
  followerCount: number;
  followingCount: number;
}

function decodeFindReportsUserProfile(value: CadenceValue): FindReportsUserProfile {
  return decode.struct<FindReportsUserProfile>(value, {
    address: decode.address,
    findName: decode.optional(decode.string),
    createdAt: decode.string,
    name: decode.string,
    description: decode.string,
    avatar: decode.string,
    gender: decode.string,
    location: decode.string,
    mainRole: decode.optional(decode.string),
    openTo: decode.optional(decode.string),
    tags: decode.array(decode.string),
    links: decode.array(decodeProfileLink),
    wallets: decode.array(decodeProfileWalletProfile),
    isPrivate: decode.bool,
    allowStoringFollowers: decode.bool,
    followerCount: decode.number,
    followingCount: decode.number,
  });
}

export interface Relation {
  /** The user follows the other. */
  follows: boolean;
  followedBy: boolean;
  /** The user has banned the other. */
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

export interface FindReportsLease {
  name: string;
  /** Expired, but still renewable. */
  locked: boolean;
  validUntil: Date;
  lockedUntil: Date;
  addons: string[];
}

function decodeFindReportsLease(value: CadenceValue): FindReportsLease {
  return decode.struct<FindReportsLease>(value, {
    name: decode.string,
    locked: decode.bool,
    validUntil: decode.time,
    lockedUntil: decode.time,
    addons: decode.array(decode.string),
  });
}

export interface FindReportsRelatedAccount {
  name: string;
  network: string;
  address: string;
  /** Both Flow accounts list each other, or the Ethereum account has signed. */
  trusted: boolean;
}

function decodeFindReportsRelatedAccount(value: CadenceValue): FindReportsRelatedAccount {
  return decode.struct<FindReportsRelatedAccount>(value, {
    name: decode.string,
    network: decode.string,
    address: decode.string,
    trusted: decode.bool,
  });
}

export interface FindCredentialsCredential {
  id: bigint;
  issuer: Address;
  slug: string;
  category: string;
  value: number;
  issuedAt: Date;
}

function decodeFindCredentialsCredential(value: CadenceValue): FindCredentialsCredential {
  return decode.struct<FindCredentialsCredential>(value, {
    id: decode.id,
    issuer: decode.address,
    slug: decode.string,
    category: decode.string,
    value: decode.number,
    issuedAt: decode.time,
  });
}

export interface Status {
  address: Address;
  /** The primary name. */
  findName: string | null;
  profile: FindReportsUserProfile | null;
  /** The latest 100. */
  leases: FindReportsLease[];
  accounts: FindReportsRelatedAccount[];
  /** The latest 100. */
  credentials: FindCredentialsCredential[];
  /** Each delegate's rights, by address. */
  delegates: Record<string, string[]>;
  followTerms: FindFollowsTerms;
  /** How many items wait in the inbox. */
  inboxCount: number;
  /** Open listings and offers, and standing bids, in the market. */
  orderCount: number;
  bidCount: number;
}

function decodeStatus(value: CadenceValue): Status {
  return decode.struct<Status>(value, {
    address: decode.address,
    findName: decode.optional(decode.string),
    profile: decode.optional(decodeFindReportsUserProfile),
    leases: decode.array(decodeFindReportsLease),
    accounts: decode.array(decodeFindReportsRelatedAccount),
    credentials: decode.array(decodeFindCredentialsCredential),
    delegates: decode.dictionary(decode.array(decode.string)),
    followTerms: decodeFindFollowsTerms,
    inboxCount: decode.number,
    orderCount: decode.number,
    bidCount: decode.number,
  });
}

/** A page of those whom a user has banned, newest first. */
export const getBanned: Script<{ user: string; cursor: IdInput | null | undefined; limit: number }, BanPage> = {
  name: "profiles/getBanned",
  parameters: [
    ["user", "String"],
    ["cursor", { optional: "UInt64" }],
    ["limit", "Int"],
  ],
  cadence: `import "FIND"
import "FindGraph"
import "FindIndex"

access(all) struct BanPage {
    access(all) let items: [Address]
    access(all) let cursor: UInt64?

    init(items: [Address], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of those whom a user has banned, newest first.
access(all) fun main(user: String, cursor: UInt64?, limit: Int): BanPage {
    let page = FindGraph.borrowList(FIND.resolveOrPanic(user), list: "banned")?.getPage(cursor: cursor, limit: limit)
        ?? FindIndex.getEmptyPage()
    return BanPage(
        items: page.values.map(fun (value: AnyStruct): Address { return value as! Address }),
        cursor: page.cursor
    )
}
`,
  decode: (value) => decodeBanPage(value),
};

/** The rights of each of a user's delegates. */
export const getDelegates: Script<{ user: string }, Record<string, string[]>> = {
  name: "profiles/getDelegates",
  parameters: [["user", "String"]],
  cadence: `import "FIND"
import "FindDelegates"

/// The rights of each of a user's delegates.
access(all) fun main(user: String): {Address: [String]} {
    return FindDelegates.getDelegates(FIND.resolveOrPanic(user))
}
`,
  decode: (value) => decode.dictionary(decode.array(decode.string))(value),
};

/** How many follow a user, and how many they follow. */
export const getFollowCounts: Script<{ user: string }, FollowCounts> = {
  name: "profiles/getFollowCounts",
  parameters: [["user", "String"]],
  cadence: `import "FIND"
import "FindGraph"

access(all) struct FollowCounts {
    access(all) let followers: Int
    access(all) let following: Int

    view init(followers: Int, following: Int) {
        self.followers = followers
        self.following = following
    }
}

/// How many follow a user, and how many they follow.
access(all) fun main(user: String): FollowCounts {
    let account = FIND.resolveOrPanic(user)
    return FollowCounts(
        followers: FindGraph.getCount(account, list: "followers"),
        following: FindGraph.getCount(account, list: "following")
    )
}
`,
  decode: (value) => decodeFollowCounts(value),
};

/** What it takes to follow a user. */
export const getFollowTerms: Script<{ user: string }, FindFollowsTerms> = {
  name: "profiles/getFollowTerms",
  parameters: [["user", "String"]],
  cadence: `import "FIND"
import "FindFollows"

/// What it takes to follow a user.
access(all) fun main(user: String): FindFollows.Terms {
    return FindFollows.getTerms(FIND.resolveOrPanic(user))
}
`,
  decode: (value) => decodeFindFollowsTerms(value),
};

/** A page of a user's "followers" or "following", newest first. */
export const getFollows: Script<
  { user: string; list: string; cursor: IdInput | null | undefined; limit: number },
  FollowPage
> = {
  name: "profiles/getFollows",
  parameters: [
    ["user", "String"],
    ["list", "String"],
    ["cursor", { optional: "UInt64" }],
    ["limit", "Int"],
  ],
  cadence: `import "FIND"
import "FindGraph"
import "FindIndex"

access(all) struct Follow {
    access(all) let follower: Address
    access(all) let following: Address
    access(all) let tags: [String]
    /// Set for a subscription.
    access(all) let validUntil: UFix64?

    view init(follower: Address, following: Address, tags: [String], validUntil: UFix64?) {
        self.follower = follower
        self.following = following
        self.tags = tags
        self.validUntil = validUntil
    }
}

access(all) struct FollowPage {
    access(all) let items: [Follow]
    access(all) let cursor: UInt64?

    init(items: [Follow], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of a user's "followers" or "following", newest first.
access(all) fun main(user: String, list: String, cursor: UInt64?, limit: Int): FollowPage {
    let account = FIND.resolveOrPanic(user)
    let page = FindGraph.borrowList(account, list: list)?.getPage(cursor: cursor, limit: limit)
        ?? FindIndex.getEmptyPage()
    let items = FindGraph.borrowEdges(account, list: list, others: page.values)
        .map(fun (edge: &FindGraph.Edge): Follow {
            return Follow(
                follower: edge.follower,
                following: edge.following,
                tags: *edge.tags,
                validUntil: edge.validUntil
            )
        })
    return FollowPage(items: items, cursor: page.cursor)
}
`,
  decode: (value) => decodeFollowPage(value),
};

/** A user's profile, with one app's overrides if it is named. */
export const getProfile: Script<{ user: string; app: string | null | undefined }, FindReportsUserProfile | null> = {
  name: "profiles/getProfile",
  parameters: [
    ["user", "String"],
    ["app", { optional: "String" }],
  ],
  cadence: `import "FIND"
import "FindReports"

/// A user's profile, with one app's overrides if it is named.
access(all) fun main(user: String, app: String?): FindReports.UserProfile? {
    if let address = FIND.resolve(user) {
        return FindReports.getProfile(address, app: app)
    }
    return nil
}
`,
  decode: (value) => decode.optional(decodeFindReportsUserProfile)(value),
};

/** How two users stand to each other. */
export const getRelation: Script<{ user: string; other: string }, Relation> = {
  name: "profiles/getRelation",
  parameters: [
    ["user", "String"],
    ["other", "String"],
  ],
  cadence: `import "FIND"
import "FindGraph"

access(all) struct Relation {
    /// The user follows the other.
    access(all) let follows: Bool
    access(all) let followedBy: Bool
    /// The user has banned the other.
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
    let first = FIND.resolveOrPanic(user)
    let second = FIND.resolveOrPanic(other)
    return Relation(
        follows: FindGraph.follows(follower: first, following: second),
        followedBy: FindGraph.follows(follower: second, following: first),
        bans: FindGraph.isBanned(second, by: first),
        bannedBy: FindGraph.isBanned(first, by: second)
    )
}
`,
  decode: (value) => decodeRelation(value),
};

/** All that is known of a user. Nil for a name that does not resolve. */
export const getStatus: Script<{ user: string }, Status | null> = {
  name: "profiles/getStatus",
  parameters: [["user", "String"]],
  cadence: `import "FIND"
import "FindCredentials"
import "FindDelegates"
import "FindFollows"
import "FindInbox"
import "FindOrders"
import "FindReports"

access(all) struct Status {
    access(all) let address: Address
    /// The primary name.
    access(all) let findName: String?
    access(all) let profile: FindReports.UserProfile?
    /// The latest 100.
    access(all) let leases: [FindReports.Lease]
    access(all) let accounts: [FindReports.RelatedAccount]
    /// The latest 100.
    access(all) let credentials: [FindCredentials.Credential]
    /// Each delegate's rights, by address.
    access(all) let delegates: {Address: [String]}
    access(all) let followTerms: FindFollows.Terms
    /// How many items wait in the inbox.
    access(all) let inboxCount: Int
    /// Open listings and offers, and standing bids, in the market.
    access(all) let orderCount: Int
    access(all) let bidCount: Int

    init(_ address: Address) {
        self.address = address
        self.findName = FIND.reverseLookup(address)
        self.profile = FindReports.getProfile(address, app: nil)
        self.leases = FindReports.getLeases(address, cursor: nil, limit: 100).items
        self.accounts = FindReports.getRelatedAccounts(address)
        self.credentials = FindCredentials.getPage(address, cursor: nil, limit: 100)
            .values.map(fun (value: AnyStruct): FindCredentials.Credential {
                return value as! FindCredentials.Credential
            })
        self.delegates = FindDelegates.getDelegates(address)
        self.followTerms = FindFollows.getTerms(address)
        self.inboxCount = FindInbox.getCount(recipient: address)
        self.orderCount = FindOrders.borrowList("maker:\\(address)")?.getCount() ?? 0
        self.bidCount = FindOrders.borrowList("bidder:\\(address)")?.getCount() ?? 0
    }
}

/// All that is known of a user. Nil for a name that does not resolve.
access(all) fun main(user: String): Status? {
    if let address = FIND.resolve(user) {
        return Status(address)
    }
    return nil
}
`,
  decode: (value) => decode.optional(decodeStatus)(value),
};

/** Removes users from the signer's followers, and blocks their follows, replies, reactions and offers. */
export const ban: Transaction<{ users: ReadonlyArray<string> }> = {
  name: "profiles/ban",
  parameters: [["users", { array: "String" }]],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindFollows"

/// Removes users from the signer's followers, and blocks their follows, replies, reactions and offers.
transaction(users: [String]) {
    prepare(signer: auth(BorrowValue, FindFollows.Manage) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        for user in users {
            FindFollows.ban(signer, account: FIND.resolveOrPanic(user), rent: rent)
        }
    }
}
`,
};

/**
 * Changes what is given in the signer's profile, which it creates if need be, or in one that they are a delegate for.
 * Links are keyed by their titles.
 */
export const editProfile: Transaction<{
  onBehalfOf: string | null | undefined;
  createdAt: string;
  texts: Readonly<Record<string, string | null | undefined>>;
  tags: ReadonlyArray<string> | null | undefined;
  linkTypes: Readonly<Record<string, string>>;
  linkUrls: Readonly<Record<string, string>>;
  removeLinks: ReadonlyArray<string>;
  isPrivate: boolean | null | undefined;
  allowStoringFollowers: boolean | null | undefined;
}> = {
  name: "profiles/editProfile",
  parameters: [
    ["onBehalfOf", { optional: "String" }],
    ["createdAt", "String"],
    ["texts", { key: "String", value: { optional: "String" } }],
    ["tags", { optional: { array: "String" } }],
    ["linkTypes", { key: "String", value: "String" }],
    ["linkUrls", { key: "String", value: "String" }],
    ["removeLinks", { array: "String" }],
    ["isPrivate", { optional: "Bool" }],
    ["allowStoringFollowers", { optional: "Bool" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "Profile"

/// Changes what is given in the signer's profile, which it creates if need be, or in one that they are a delegate for.
/// Links are keyed by their titles.
transaction(
    onBehalfOf: String?,
    createdAt: String,
    texts: {String: String?},
    tags: [String]?,
    linkTypes: {String: String},
    linkUrls: {String: String},
    removeLinks: [String],
    isPrivate: Bool?,
    allowStoringFollowers: Bool?
) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        Profile.Edit
    ) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let account = FIND.resolveIfGiven(onBehalfOf) ?? signer.address
        if account == signer.address {
            Profile.ensureProfile(signer, name: (texts["name"] ?? nil) ?? "", createdAt: createdAt, rent: rent)
            let profilePath = Profile.getStoragePath(signer.address)
            if signer.storage.type(at: profilePath) == nil {
                signer.storage.save(<-Profile.createUser(signer.address), to: profilePath)
                let publicPath = Profile.getPublicPath(signer.address)
                // If one was deleted, its capabilities point to the new one.
                if !signer.capabilities.exists(publicPath) {
                    let user = signer.capabilities.storage.issue<&Profile.User>(profilePath)
                    signer.capabilities.publish(user, at: publicPath)
                    if !signer.capabilities.exists(Profile.publicReceiverPath) {
                        signer.capabilities.publish(user, at: Profile.publicReceiverPath)
                    }
                }
            }
        }
        let links = linkUrls.keys.map(fun (title: String): Profile.Link {
            return Profile.Link(title: title, type: linkTypes[title] ?? "link", url: linkUrls[title] ?? "")
        })
        Profile.edit(
            signer,
            account: account,
            texts: texts,
            tags: tags,
            links: links,
            removeLinks: removeLinks,
            isPrivate: isPrivate,
            allowStoringFollowers: allowStoringFollowers,
            rent: rent
        )
    }
}
`,
};

/** Follows users, each with their tags. Any fees are paid in one token, up to `maxAmount` in all. */
export const follow: Transaction<{
  follows: Readonly<Record<string, ReadonlyArray<string>>>;
  onBehalfOf: string | null | undefined;
  renew: boolean;
  token: string | null | undefined;
  maxAmount: Amount;
}> = {
  name: "profiles/follow",
  parameters: [
    ["follows", { key: "String", value: { array: "String" } }],
    ["onBehalfOf", { optional: "String" }],
    ["renew", "Bool"],
    ["token", { optional: "String" }],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindFollows"
import "FTRegistry"

/// Follows users, each with their tags. Any fees are paid in one token, up to \`maxAmount\` in all.
transaction(follows: {String: [String]}, onBehalfOf: String?, renew: Bool, token: String?, maxAmount: UFix64) {
    prepare(signer: auth(BorrowValue, FindFollows.Follow) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let follower = FIND.resolveIfGiven(onBehalfOf) ?? signer.address
        var from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}? = nil
        if let alias = token {
            from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(
                from: FTRegistry.borrowToken(alias).vaultPath
            )
                ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(alias)")
        }
        var budget = maxAmount
        for user in follows {
            budget = budget - FindFollows.follow(
                signer,
                follower: follower,
                following: FIND.resolveOrPanic(user),
                tags: follows[user] ?? [],
                renew: renew,
                from: from,
                maxAmount: budget,
                rent: rent
            )
        }
    }
}
`,
};

/** Removes followers of the signer. They may follow again. */
export const removeFollowers: Transaction<{ users: ReadonlyArray<string> }> = {
  name: "profiles/removeFollowers",
  parameters: [["users", { array: "String" }]],
  cadence: `import "FIND"
import "FindFollows"

/// Removes followers of the signer. They may follow again.
transaction(users: [String]) {
    prepare(signer: auth(FindFollows.Manage) &Account) {
        for user in users {
            FindFollows.removeFollower(signer, follower: FIND.resolveOrPanic(user))
        }
    }
}
`,
};

/** Removes the signer's profile. Their names, follows and wallets stay. */
export const removeProfile: Transaction<Record<string, never>> = {
  name: "profiles/removeProfile",
  parameters: [],
  cadence: `import "Profile"

/// Removes the signer's profile. Their names, follows and wallets stay.
transaction {
    prepare(signer: auth(LoadValue, UnpublishCapability, Profile.Edit) &Account) {
        Profile.removeProfile(signer)
        // A wallet that borrows the profile should find none, and not one whose getters abort.
        let storagePath = Profile.getStoragePath(signer.address)
        if signer.storage.type(at: storagePath) == Type<@Profile.User>() {
            for path in [Profile.getPublicPath(signer.address), Profile.publicReceiverPath] {
                // The receiver may be that of a profile on the public .find.
                if signer.capabilities.borrow<&Profile.User>(path) != nil {
                    let _ = signer.capabilities.unpublish(path)
                }
            }
            destroy signer.storage.load<@Profile.User>(from: storagePath)
        }
    }
}
`,
};

/** Sends the signer's payments in one token to its standard path again. */
export const removeWallet: Transaction<{ token: string }> = {
  name: "profiles/removeWallet",
  parameters: [["token", "String"]],
  cadence: `import "FindWallets"
import "FTRegistry"

/// Sends the signer's payments in one token to its standard path again.
transaction(token: String) {
    prepare(signer: auth(FindWallets.Route) &Account) {
        FindWallets.removeWallet(signer, type: FTRegistry.borrowToken(token).type)
    }
}
`,
};

/** Revokes all of the signer's delegates. */
export const revokeAllDelegates: Transaction<Record<string, never>> = {
  name: "profiles/revokeAllDelegates",
  parameters: [],
  cadence: `import "FindDelegates"

/// Revokes all of the signer's delegates.
transaction {
    prepare(signer: auth(FindDelegates.Appoint) &Account) {
        FindDelegates.revokeAll(signer)
    }
}
`,
};

/** Replaces a delegate's rights, out of "edit", "follow" and "post". With none, it revokes the delegate. */
export const setDelegate: Transaction<{ delegate: string; rights: ReadonlyArray<string> }> = {
  name: "profiles/setDelegate",
  parameters: [
    ["delegate", "String"],
    ["rights", { array: "String" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindDelegates"

/// Replaces a delegate's rights, out of "edit", "follow" and "post". With none, it revokes the delegate.
transaction(delegate: String, rights: [String]) {
    prepare(signer: auth(BorrowValue, FindDelegates.Appoint) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindDelegates.setRights(signer, delegate: FIND.resolveOrPanic(delegate), rights: rights, rent: rent)
    }
}
`,
};

/** Sets whether the signer takes new followers, and what they pay: once, or for each period of so many seconds. */
export const setFollowTerms: Transaction<{
  closed: boolean;
  price: Amount;
  token: string | null | undefined;
  period: number | null | undefined;
}> = {
  name: "profiles/setFollowTerms",
  parameters: [
    ["closed", "Bool"],
    ["price", "UFix64"],
    ["token", { optional: "String" }],
    ["period", { optional: "UInt32" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindFollows"

/// Sets whether the signer takes new followers, and what they pay: once, or for each period of so many seconds.
transaction(closed: Bool, price: UFix64, token: String?, period: UInt32?) {
    prepare(signer: auth(BorrowValue, FindFollows.Manage) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindFollows.setTerms(signer, closed: closed, price: price, token: token, period: period, rent: rent)
    }
}
`,
};

/** Sets the texts that one app shows in place of a profile's own. Nil ends an override. */
export const setOverrides: Transaction<{
  onBehalfOf: string | null | undefined;
  app: string;
  texts: Readonly<Record<string, string | null | undefined>>;
}> = {
  name: "profiles/setOverrides",
  parameters: [
    ["onBehalfOf", { optional: "String" }],
    ["app", "String"],
    ["texts", { key: "String", value: { optional: "String" } }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "Profile"

/// Sets the texts that one app shows in place of a profile's own. Nil ends an override.
transaction(onBehalfOf: String?, app: String, texts: {String: String?}) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        Profile.Edit
    ) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let account = FIND.resolveIfGiven(onBehalfOf) ?? signer.address
        if account == signer.address {
            Profile.ensureProfile(signer, name: "", createdAt: app, rent: rent)
            let profilePath = Profile.getStoragePath(signer.address)
            if signer.storage.type(at: profilePath) == nil {
                signer.storage.save(<-Profile.createUser(signer.address), to: profilePath)
                let publicPath = Profile.getPublicPath(signer.address)
                // If one was deleted, its capabilities point to the new one.
                if !signer.capabilities.exists(publicPath) {
                    let user = signer.capabilities.storage.issue<&Profile.User>(profilePath)
                    signer.capabilities.publish(user, at: publicPath)
                    if !signer.capabilities.exists(Profile.publicReceiverPath) {
                        signer.capabilities.publish(user, at: Profile.publicReceiverPath)
                    }
                }
            }
        }
        Profile.setOverrides(signer, account: account, app: app, texts: texts, rent: rent)
    }
}
`,
};

/** Routes the signer's payments in one token to a vault, by default their own at the token's standard path. */
export const setWallet: Transaction<{
  token: string;
  name: string | null | undefined;
  receiver: string | null | undefined;
  path: string | null | undefined;
  tags: ReadonlyArray<string>;
}> = {
  name: "profiles/setWallet",
  parameters: [
    ["token", "String"],
    ["name", { optional: "String" }],
    ["receiver", { optional: "String" }],
    ["path", { optional: "String" }],
    ["tags", { array: "String" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindWallets"
import "FTRegistry"

/// Routes the signer's payments in one token to a vault, by default their own at the token's standard path.
transaction(token: String, name: String?, receiver: String?, path: String?, tags: [String]) {
    prepare(signer: auth(BorrowValue, FindWallets.Route) &Account) {
        let currency = FTRegistry.borrowToken(token)
        var receiverPath = currency.receiverPath
        if let identifier = path {
            receiverPath = PublicPath(identifier: identifier) ?? panic("NO_RECEIVER: the path is not valid")
        }
        let wallet = FindWallets.Wallet(
            name: name ?? currency.alias,
            type: currency.type,
            receiver: FIND.resolveIfGiven(receiver) ?? signer.address,
            path: receiverPath,
            tags: tags
        )
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindWallets.setWallet(signer, wallet: wallet, rent: rent)
    }
}
`,
};

/** Ends the signer's bans of users. */
export const unban: Transaction<{ users: ReadonlyArray<string> }> = {
  name: "profiles/unban",
  parameters: [["users", { array: "String" }]],
  cadence: `import "FIND"
import "FindFollows"

/// Ends the signer's bans of users.
transaction(users: [String]) {
    prepare(signer: auth(FindFollows.Manage) &Account) {
        for user in users {
            FindFollows.unban(signer, account: FIND.resolveOrPanic(user))
        }
    }
}
`,
};

/** Stops following users. */
export const unfollow: Transaction<{ unfollows: ReadonlyArray<string>; onBehalfOf: string | null | undefined }> = {
  name: "profiles/unfollow",
  parameters: [
    ["unfollows", { array: "String" }],
    ["onBehalfOf", { optional: "String" }],
  ],
  cadence: `import "FIND"
import "FindFollows"

/// Stops following users.
transaction(unfollows: [String], onBehalfOf: String?) {
    prepare(signer: auth(FindFollows.Follow) &Account) {
        let follower = FIND.resolveIfGiven(onBehalfOf) ?? signer.address
        for user in unfollows {
            FindFollows.unfollow(signer, follower: follower, following: FIND.resolveOrPanic(user))
        }
    }
}
`,
};
