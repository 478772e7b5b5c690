// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";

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

/** All whom a user has banned. */
export const getBanned: Script<{ user: string }, Address[]> = {
  name: "publicProfiles/getBanned",
  parameters: [["user", "String"]],
  cadence: `import "Profile"
import "FIND"

/// All whom a user has banned.
access(all) fun main(user: String): [Address] {
    // Only the owner's reference lists them.
    let storage = getAuthAccount<auth(BorrowValue) &Account>(resolveUser(user)).storage
    if storage.type(at: Profile.storagePath) != Type<@Profile.User>() {
        return []
    }
    return storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)?.getBans() ?? []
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
  decode: (value) => decode.array(decode.address)(value),
};

/** A user's profile, with all of their follows. */
export const getProfile: Script<{ user: string }, PublicProfile | null> = {
  name: "publicProfiles/getProfile",
  parameters: [["user", "String"]],
  cadence: `import "Profile"
import "FIND"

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
    if let address = addressOf(user) {
        if let profile = getAccount(address).capabilities.borrow<&{Profile.Public}>(Profile.publicPath) {
            return PublicProfile(
                report: profile.asReport(),
                findName: nameOf(address),
                isPrivate: profile.isPrivateModeEnabled()
            )
        }
    }
    return nil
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
  decode: (value) => decode.optional(decodePublicProfile)(value),
};

/** How two users stand to each other. */
export const getRelation: Script<{ user: string; other: string }, Relation> = {
  name: "publicProfiles/getRelation",
  parameters: [
    ["user", "String"],
    ["other", "String"],
  ],
  cadence: `import "Profile"
import "FIND"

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
    let first = resolveUser(user)
    let second = resolveUser(other)
    let own = getAccount(first).capabilities.borrow<&{Profile.Public}>(Profile.publicPath)
    let theirs = getAccount(second).capabilities.borrow<&{Profile.Public}>(Profile.publicPath)
    return Relation(
        follows: own?.follows(second) ?? false,
        followedBy: theirs?.follows(first) ?? false,
        bans: own?.isBanned(second) ?? false,
        bannedBy: theirs?.isBanned(first) ?? false
    )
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
  decode: (value) => decodeRelation(value),
};

/** Takes users off the signer's list of followers, and keeps them off it. */
export const ban: Transaction<{ users: ReadonlyArray<string> }> = {
  name: "publicProfiles/ban",
  parameters: [["users", { array: "String" }]],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "Profile"

/// Takes users off the signer's list of followers, and keeps them off it.
transaction(users: [String]) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let profile = setUpProfile(signer)
        for user in users {
            let other = resolveUser(user)
            assert(other != signer.address, message: "FOLLOW_INVALID: an account cannot ban itself")
            profile.addBan(other)
            profile.removeFollower(other)
        }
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

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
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
};

/**
 * Changes what is given in the signer's profile, which it creates if need be.
 * A link is named by its key, or else by its title.
 */
export const editProfile: Transaction<{
  createdAt: string;
  name: string | null | undefined;
  description: string | null | undefined;
  avatar: string | null | undefined;
  gender: string | null | undefined;
  tags: ReadonlyArray<string> | null | undefined;
  linkTypes: Readonly<Record<string, string>>;
  linkUrls: Readonly<Record<string, string>>;
  removeLinks: ReadonlyArray<string>;
  isPrivate: boolean | null | undefined;
  allowStoringFollowers: boolean | null | undefined;
}> = {
  name: "publicProfiles/editProfile",
  parameters: [
    ["createdAt", "String"],
    ["name", { optional: "String" }],
    ["description", { optional: "String" }],
    ["avatar", { optional: "String" }],
    ["gender", { optional: "String" }],
    ["tags", { optional: { array: "String" } }],
    ["linkTypes", { key: "String", value: "String" }],
    ["linkUrls", { key: "String", value: "String" }],
    ["removeLinks", { array: "String" }],
    ["isPrivate", { optional: "Bool" }],
    ["allowStoringFollowers", { optional: "Bool" }],
  ],
  cadence: `import "Profile"
import "FungibleToken"
import "FlowToken"
import "FIND"

/// Changes what is given in the signer's profile, which it creates if need be.
/// A link is named by its key, or else by its title.
transaction(
    createdAt: String,
    name: String?,
    description: String?,
    avatar: String?,
    gender: String?,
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
        UnpublishCapability
    ) &Account) {
        capText(createdAt, "createdAt", at: 32)
        capText(name, "name", at: 64)
        capText(description, "description", at: 1024)
        capText(avatar, "avatar", at: 1024)
        capText(gender, "gender", at: 64)
        capTags(tags ?? [], at: 32)
        let profile = setUpProfileAs(signer, name: name ?? "", createdAt: createdAt)
        profile.setName(name ?? profile.getName())
        profile.setDescription(description ?? profile.getDescription())
        profile.setAvatar(avatar ?? profile.getAvatar())
        profile.setGender(gender ?? profile.getGender())
        profile.setTags(tags ?? profile.getTags())
        profile.setPrivateMode(isPrivate ?? profile.isPrivateModeEnabled())
        if let isAllowed = allowStoringFollowers {
            profile.setAllowStoringFollowers(isAllowed)
        }

        let earlier = profile.getLinksMap()
        for link in removeLinks {
            profile.removeLink(keyOf(link, among: earlier))
        }
        for link in linkUrls {
            capText(link, "a link's title", at: 64)
            capText(linkTypes[link], "a link's type", at: 32)
            capText(linkUrls[link], "a link's URL", at: 512)
            let key = keyOf(link, among: earlier)
            let title = earlier[key]?.title ?? link
            let changed = Profile.Link(title: title, type: linkTypes[link] ?? "link", url: linkUrls[link] ?? "")
            profile.addLinkWithName(name: key, link: changed)
        }
        // Another app may have added more, which must not stop other changes.
        let count = profile.getLinks().length
        if count > earlier.length {
            capCount(count, "links", at: 32)
        }
        profile.emitUpdatedEvent()
    }
}

access(all) fun keyOf(_ link: String, among: {String: Profile.Link}): String {
    if !among.containsKey(link) {
        for key in among {
            if among[key]?.title == link {
                return key
            }
        }
    }
    return link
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

/** Follows users, each with these tags. It stores a follower in each of their accounts. */
export const follow: Transaction<{ users: ReadonlyArray<string>; tags: ReadonlyArray<string> }> = {
  name: "publicProfiles/follow",
  parameters: [
    ["users", { array: "String" }],
    ["tags", { array: "String" }],
  ],
  cadence: `import "Profile"
import "FungibleToken"
import "FlowToken"
import "FIND"

/// Follows users, each with these tags. It stores a follower in each of their accounts.
transaction(users: [String], tags: [String]) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        capTags(tags, at: 8)
        let profile = setUpProfile(signer)
        for user in users {
            let other = resolveUser(user)
            assert(other != signer.address, message: "FOLLOW_INVALID: an account cannot follow itself")
            if profileOf(other) == nil {
                panic("PROFILE_NOT_FOUND: \\(other) has no profile, which the public .find needs for a follow")
            }
            assertWelcome(signer.address, at: other)
            profile.follow(other, tags: tags)
        }
    }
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

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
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
};

/** Takes users off the signer's list of followers. Their own lists are theirs to change. */
export const removeFollowers: Transaction<{ users: ReadonlyArray<string> }> = {
  name: "publicProfiles/removeFollowers",
  parameters: [["users", { array: "String" }]],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "Profile"

/// Takes users off the signer's list of followers. Their own lists are theirs to change.
transaction(users: [String]) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let profile = setUpProfile(signer)
        for user in users {
            profile.removeFollower(resolveUser(user))
        }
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

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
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
};

/**
 * Sends the signer's payments in one token to its standard path again. That takes a wallet too, since a profile
 * without one refuses most tokens, and so would refuse a refund.
 */
export const removeWallet: Transaction<{ token: string }> = {
  name: "publicProfiles/removeWallet",
  parameters: [["token", "String"]],
  cadence: `import "FungibleToken"
import "FTRegistry"
import "Profile"
import "FlowToken"
import "FIND"

/// Sends the signer's payments in one token to its standard path again. That takes a wallet too, since a profile
/// without one refuses most tokens, and so would refuse a refund.
transaction(token: String) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let info = tradedToken(token)
        let profile = setUpProfile(signer)
        if walletsWithout(info.type, of: profile).length == profile.getWallets().length {
            panic("WALLET_NOT_FOUND: \\(signer.address) has set no wallet for \\(info.alias)")
        }
        routePayments(profile, token: info, name: info.alias, to: signer.address, path: info.receiverPath, tags: [])
    }
}

/// Makes this the token's only wallet. With no receiver there, the token has none.
access(all) fun routePayments(
    _ profile: auth(Profile.Admin) &Profile.User,
    token: FTRegistry.FTInfo,
    name: String,
    to: Address,
    path: PublicPath,
    tags: [String]
) {
    let wallets = walletsWithout(token.type, of: profile)
    let receiver = getAccount(to).capabilities.get<&{FungibleToken.Receiver}>(path)
    if receiver.check() {
        let balance = getAccount(to).capabilities.get<&{FungibleToken.Vault}>(path)
        wallets.append(Profile.Wallet(name: name, receiver: receiver, balance: balance, accept: token.type, tags: tags))
    }
    profile.setWallets(wallets)
    profile.emitUpdatedEvent()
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

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \\(token)")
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

/** Routes the signer's payments in one token to a vault, by default their own at the token's standard path. */
export const setWallet: Transaction<{
  token: string;
  name: string | null | undefined;
  receiver: string | null | undefined;
  path: string | null | undefined;
  tags: ReadonlyArray<string>;
}> = {
  name: "publicProfiles/setWallet",
  parameters: [
    ["token", "String"],
    ["name", { optional: "String" }],
    ["receiver", { optional: "String" }],
    ["path", { optional: "String" }],
    ["tags", { array: "String" }],
  ],
  cadence: `import "FungibleToken"
import "FTRegistry"
import "Profile"
import "FlowToken"
import "FIND"

/// Routes the signer's payments in one token to a vault, by default their own at the token's standard path.
transaction(token: String, name: String?, receiver: String?, path: String?, tags: [String]) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        capText(name, "name", at: 64)
        capText(path, "path", at: 120)
        capTags(tags, at: 8)
        let info = tradedToken(token)
        let holder = resolveRecipient(receiver ?? signer.address.toString())
        var at = info.receiverPath
        if let identifier = path {
            at = PublicPath(identifier: identifier) ?? panic("NO_RECEIVER: the path is not valid")
        }
        let found = getAccount(holder).capabilities.borrow<&{FungibleToken.Receiver}>(at)?.getType()
        // A Dapper user has a forwarder at their standard path.
        let isOwnStandard = found != nil && holder == signer.address && at == info.receiverPath
        if found != info.type && !isOwnStandard {
            panic("NO_RECEIVER: \\(holder) has no plain \\(info.alias) vault at \\(at)")
        }
        routePayments(setUpProfile(signer), token: info, name: name ?? info.alias, to: holder, path: at, tags: tags)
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

/// The account that is to get money, a name or trust. Without its leading zeros one address in 256 fits in a name,
/// which anyone can register.
access(all) fun resolveRecipient(_ user: String): Address {
    let address = resolveUser(user)
    if let short = Address.fromString(user) {
        if short != address && getAccount(short).capabilities.exists(/public/flowTokenReceiver) {
            panic("USER_AMBIGUOUS: \\(user) is both a name and an account. Write \\(user).find or \\(short)")
        }
    }
    return address
}

/// Makes this the token's only wallet. With no receiver there, the token has none.
access(all) fun routePayments(
    _ profile: auth(Profile.Admin) &Profile.User,
    token: FTRegistry.FTInfo,
    name: String,
    to: Address,
    path: PublicPath,
    tags: [String]
) {
    let wallets = walletsWithout(token.type, of: profile)
    let receiver = getAccount(to).capabilities.get<&{FungibleToken.Receiver}>(path)
    if receiver.check() {
        let balance = getAccount(to).capabilities.get<&{FungibleToken.Vault}>(path)
        wallets.append(Profile.Wallet(name: name, receiver: receiver, balance: balance, accept: token.type, tags: tags))
    }
    profile.setWallets(wallets)
    profile.emitUpdatedEvent()
}

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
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

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \\(token)")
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

/** Ends the signer's bans of users. */
export const unban: Transaction<{ users: ReadonlyArray<string> }> = {
  name: "publicProfiles/unban",
  parameters: [["users", { array: "String" }]],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "Profile"

/// Ends the signer's bans of users.
transaction(users: [String]) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let profile = setUpProfile(signer)
        for user in users {
            profile.removeBan(resolveUser(user))
        }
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

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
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
};

/** Stops following users, and passes over those whom the signer does not follow. */
export const unfollow: Transaction<{ users: ReadonlyArray<string> }> = {
  name: "publicProfiles/unfollow",
  parameters: [["users", { array: "String" }]],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "Profile"

/// Stops following users, and passes over those whom the signer does not follow.
transaction(users: [String]) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let profile = setUpProfile(signer)
        for user in users {
            let other = resolveUser(user)
            if profile.follows(other) {
                if getAccount(other).capabilities.borrow<&{Profile.Public}>(Profile.publicPath) == nil {
                    panic("PROFILE_NOT_FOUND: \\(other) has no profile, which the public .find needs to end a follow")
                }
                profile.unfollow(other)
            }
        }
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

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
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
};
