import "FungibleToken"
import "FlowToken"
import "FindAdmin"
import "FindDelegates"
import "FindGraph"
import "FindProfiles"
import "FindRegistry"
import "FindWallets"
import "FTRegistry"

/// Who an account is, in the interface of .find. The data is in `FindProfiles`, `FindGraph` and `FindWallets`.
access(all) contract Profile {

    /// On an account reference: edit that account's profile, or one that it is a delegate for.
    access(all) entitlement Edit

    access(all) event Created(account: Address, userName: String, findName: String, createdAt: String)
    /// Carries the whole default profile as it now is.
    access(all) event Updated(
        account: Address,
        userName: String,
        findName: String,
        thumbnail: String,
        texts: {String: String},
        tags: [String],
        links: [Link],
        isPrivate: Bool,
        allowStoringFollowers: Bool,
        editor: Address
    )
    /// Carries all of the app's overrides as they now are.
    access(all) event OverridesSet(account: Address, app: String, texts: {String: String}, editor: Address)
    access(all) event Removed(account: Address)
    /// Also a change of tags, and a renewal.
    access(all) event Follow(follower: Address, following: Address, tags: [String], validUntil: UFix64?, listed: Bool)
    access(all) event Unfollow(follower: Address, unfollowing: Address)

    access(all) let storagePath: StoragePath
    access(all) let publicPath: PublicPath
    access(all) let publicReceiverPath: PublicPath

    access(all) struct Link {
        access(all) let title: String
        access(all) let type: String
        access(all) let url: String

        view init(title: String, type: String, url: String) {
            self.title = title
            self.type = type
            self.url = url
        }
    }

    access(all) struct FriendStatus {
        access(all) let follower: Address
        access(all) let following: Address
        access(all) let tags: [String]

        view init(follower: Address, following: Address, tags: [String]) {
            self.follower = follower
            self.following = following
            self.tags = tags
        }
    }

    /// A wallet with the capabilities that its vault publishes.
    access(all) struct Wallet {
        access(all) let name: String
        access(all) let accept: Type
        access(all) let tags: [String]
        access(all) let receiver: Capability<&{FungibleToken.Receiver}>
        access(all) let balance: Capability<&{FungibleToken.Balance}>

        view init(_ wallet: FindWallets.Wallet) {
            let published = getAccount(wallet.receiver).capabilities
            self.name = wallet.name
            self.accept = wallet.type
            self.tags = wallet.tags
            self.receiver = published.get<&{FungibleToken.Receiver}>(wallet.path)
            self.balance = published.get<&{FungibleToken.Vault}>(wallet.path)
        }
    }

    access(all) struct WalletProfile {
        access(all) let name: String
        access(all) let balance: UFix64
        /// The identifier of the vault's type.
        access(all) let accept: String
        access(all) let tags: [String]

        view init(name: String, balance: UFix64, accept: String, tags: [String]) {
            self.name = name
            self.balance = balance
            self.accept = accept
            self.tags = tags
        }
    }

    access(all) struct UserReport {
        access(all) let findName: String
        access(all) let createdAt: String
        access(all) let address: Address
        access(all) let name: String
        access(all) let gender: String
        access(all) let description: String
        access(all) let avatar: String
        access(all) let tags: [String]
        access(all) let links: {String: Link}
        access(all) let wallets: [WalletProfile]
        access(all) let following: [FriendStatus]
        access(all) let followers: [FriendStatus]
        access(all) let allowStoringFollowers: Bool

        init(_ profile: UserProfile) {
            self.findName = profile.findName
            self.createdAt = profile.createdAt
            self.address = profile.address
            self.name = profile.name
            self.gender = profile.gender
            self.description = profile.description
            self.avatar = profile.avatar
            self.tags = profile.tags
            self.links = {}
            self.wallets = profile.wallets
            self.following = profile.following
            self.followers = profile.followers
            self.allowStoringFollowers = profile.allowStoringFollowers
            for link in profile.links {
                self.links[link.title] = link
            }
        }
    }

    access(all) struct UserProfile {
        access(all) let findName: String
        access(all) let createdAt: String
        access(all) let address: Address
        access(all) let name: String
        access(all) let gender: String
        access(all) let description: String
        access(all) let avatar: String
        access(all) let tags: [String]
        access(all) let links: [Link]
        access(all) let wallets: [WalletProfile]
        access(all) let following: [FriendStatus]
        access(all) let followers: [FriendStatus]
        access(all) let allowStoringFollowers: Bool

        init(_ user: &User) {
            self.findName = user.getFindName()
            self.createdAt = user.getCreatedAt()
            self.address = user.getAddress()
            self.name = user.getName()
            self.gender = user.getGender()
            self.description = user.getDescription()
            self.avatar = user.getAvatar()
            self.tags = user.getTags()
            self.links = user.getLinks()
            self.wallets = Profile.getWallets(self.address)
            self.following = user.getFollowing()
            self.followers = user.getFollowers()
            self.allowStoringFollowers = Profile.borrowRecord(self.address).allowStoringFollowers
        }
    }

    /// The getters that give whole lists cost more as those grow. `FindGraph` pages them.
    access(all) resource interface Public {
        access(all) view fun getAddress(): Address
        access(all) view fun getName(): String
        access(all) view fun getFindName(): String
        access(all) view fun getCreatedAt(): String
        access(all) view fun getGender(): String
        access(all) view fun getDescription(): String
        access(all) view fun getAvatar(): String
        access(all) view fun getTags(): [String]
        access(all) fun getLinks(): [Link]
        access(all) fun getFollowers(): [FriendStatus]
        access(all) fun getFollowing(): [FriendStatus]
        access(all) view fun follows(_ address: Address): Bool
        access(all) view fun isBanned(_ val: Address): Bool
        access(all) view fun isPrivateModeEnabled(): Bool
        access(all) fun hasWallet(_ name: String): Bool
        access(all) fun deposit(from: @{FungibleToken.Vault})
        access(all) fun asReport(): UserReport
        access(all) fun asProfile(): UserProfile

        /// It has a body so that others' implementations, which lack it, stay valid.
        access(all) fun getWallets(): [Wallet] {
            let address = self.getAddress()
            return Profile.getWallets(address).map(fun (shown: WalletProfile): Wallet {
                return Wallet(FindWallets.getWalletOrDefault(address, token: FTRegistry.borrowToken(shown.accept)))
            })
        }
    }

    /// A wallet's window on one account's profile. It holds nothing and grants nothing.
    access(all) resource User: Public, FungibleToken.Receiver {
        access(self) let address: Address

        init(address: Address) {
            self.address = address
        }

        /// Once stored it shows the account that holds it, so nobody can publish another's profile as their own.
        access(all) view fun getAddress(): Address { return self.owner?.address ?? self.address }
        access(all) view fun getName(): String { return Profile.borrowRecord(self.getAddress()).getText("name") }
        access(all) view fun getFindName(): String { return FindRegistry.getPrimaryName(self.getAddress()) ?? "" }
        access(all) view fun getCreatedAt(): String { return Profile.borrowRecord(self.getAddress()).createdAt }
        access(all) view fun getGender(): String { return Profile.borrowRecord(self.getAddress()).getText("gender") }
        access(all) view fun getDescription(): String {
            return Profile.borrowRecord(self.getAddress()).getText("description")
        }
        access(all) view fun getAvatar(): String { return Profile.borrowRecord(self.getAddress()).getText("avatar") }
        access(all) view fun getTags(): [String] { return *Profile.borrowRecord(self.getAddress()).tags }
        access(all) fun getLinks(): [Link] { return Profile.getLinks(Profile.borrowRecord(self.getAddress())) }
        access(all) fun getFollowers(): [FriendStatus] { return self.getFriends(list: "followers") }
        access(all) fun getFollowing(): [FriendStatus] { return self.getFriends(list: "following") }
        access(all) view fun follows(_ address: Address): Bool {
            return FindGraph.follows(follower: self.getAddress(), following: address)
        }
        access(all) view fun isBanned(_ val: Address): Bool { return FindGraph.isBanned(val, by: self.getAddress()) }
        access(all) view fun isPrivateModeEnabled(): Bool { return Profile.borrowRecord(self.getAddress()).isPrivate }
        access(all) fun asReport(): UserReport { return UserReport(self.asProfile()) }
        access(all) fun asProfile(): UserProfile { return UserProfile(&self as &User) }

        /// Takes a wallet's name, or the identifier of its type.
        access(all) fun hasWallet(_ name: String): Bool {
            for wallet in Profile.getWallets(self.getAddress()) {
                if wallet.name.toLower() == name.toLower() || wallet.accept == name {
                    return true
                }
            }
            return false
        }

        access(all) fun deposit(from: @{FungibleToken.Vault}) {
            FindWallets.deposit(to: self.getAddress(), from: <-from)
        }

        access(all) view fun getSupportedVaultTypes(): {Type: Bool} {
            let supported: {Type: Bool} = {}
            for alias in FTRegistry.getAliases() {
                let token = FTRegistry.borrowToken(alias)
                if FindWallets.borrowVault(
                    self.getAddress(),
                    type: token.type,
                    standardPath: token.receiverPath
                ) != nil {
                    supported[token.type] = true
                }
            }
            return supported
        }

        access(all) view fun isSupportedVaultType(type: Type): Bool {
            return self.getSupportedVaultTypes().containsKey(type)
        }

        access(self) fun getFriends(list: String): [FriendStatus] {
            let others = FindGraph.borrowList(self.getAddress(), list: list)?.getAll() ?? []
            return FindGraph.borrowEdges(self.getAddress(), list: list, others: others)
                .map(fun (edge: &FindGraph.Edge): FriendStatus {
                    return FriendStatus(follower: edge.follower, following: edge.following, tags: *edge.tags)
                })
        }
    }

    access(all) fun createUser(_ address: Address): @User {
        return <-create User(address: address)
    }

    /// The usual path, unless the account has something else there, as one that uses the public .find does.
    access(all) view fun getStoragePath(_ account: Address): StoragePath {
        let storage = getAccount(account).storage
        let stored = storage.type(at: self.storagePath)
        return stored == Type<@User>() || (stored == nil && storage.type(at: /storage/findkitProfile) == nil)
            ? self.storagePath
            : /storage/findkitProfile
    }

    access(all) view fun getPublicPath(_ account: Address): PublicPath {
        return self.getStoragePath(account) == self.storagePath ? self.publicPath : /public/findkitProfile
    }

    access(all) view fun exists(_ address: Address): Bool {
        return FindProfiles.borrowRecord(address) != nil
    }

    access(all) view fun borrowUser(_ address: Address): &User? {
        return self.exists(address) ? getAccount(address).capabilities.borrow<&User>(self.getPublicPath(address)) : nil
    }

    access(all) view fun find(_ address: Address): &{Public} {
        return self.borrowUser(address) ?? panic("PROFILE_NOT_FOUND: \(address) has no profile")
    }

    access(all) view fun borrowRecord(_ address: Address): &FindProfiles.Record {
        return FindProfiles.borrowRecord(address) ?? panic("PROFILE_NOT_FOUND: \(address) has no profile")
    }

    access(all) fun getLinks(_ record: &FindProfiles.Record): [Link] {
        let links = *record.links
        return links.keys.map(fun (title: String): Link {
            let link = links[title] ?? []
            return Link(title: title, type: link[0], url: link[1])
        })
    }

    /// One for each registered token that the account has a vault for.
    access(all) fun getWallets(_ address: Address): [WalletProfile] {
        let wallets: [WalletProfile] = []
        for alias in FTRegistry.getAliases() {
            let wallet = FindWallets.getWalletOrDefault(address, token: FTRegistry.borrowToken(alias))
            if let balance = FindWallets.getBalance(wallet) {
                wallets.append(WalletProfile(
                    name: wallet.name,
                    balance: balance,
                    accept: wallet.type.identifier,
                    tags: wallet.tags
                ))
            }
        }
        return wallets
    }

    /// Does nothing if the signer has a profile.
    access(all) fun ensureProfile(
        _ signer: auth(Edit) &Account,
        name: String,
        createdAt: String,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let account = signer.address
        if !self.exists(account) {
            FindAdmin.assertRunning()
            let record = FindProfiles.add(account, createdAt: createdAt)
            record.setTexts({"name": name}, app: nil)
            FindProfiles.settle(record, account: account, payer: account, rent: rent)
            emit Created(
                account: account,
                userName: name,
                findName: FindRegistry.getPrimaryName(account) ?? "",
                createdAt: createdAt
            )
        }
    }

    /// Changes only what is given.
    access(all) fun edit(
        _ signer: auth(Edit) &Account,
        account: Address,
        texts: {String: String?},
        tags: [String]?,
        links: [Link],
        removeLinks: [String],
        isPrivate: Bool?,
        allowStoringFollowers: Bool?,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let record = self.borrowEditable(account, editor: signer.address)
        record.setTexts(texts, app: nil)
        record.setOthers(tags: tags, isPrivate: isPrivate, allowStoringFollowers: allowStoringFollowers)
        for title in removeLinks {
            record.setLink(title: title, link: nil)
        }
        for link in links {
            record.setLink(title: link.title, link: [link.type, link.url])
        }
        FindProfiles.settle(record, account: account, payer: signer.address, rent: rent)
        emit Updated(
            account: account,
            userName: record.getText("name"),
            findName: FindRegistry.getPrimaryName(account) ?? "",
            thumbnail: record.getText("avatar"),
            texts: *record.texts,
            tags: *record.tags,
            links: self.getLinks(record),
            isPrivate: record.isPrivate,
            allowStoringFollowers: record.allowStoringFollowers,
            editor: signer.address
        )
    }

    /// Texts that one app shows in place of the default ones. Nil ends an override.
    access(all) fun setOverrides(
        _ signer: auth(Edit) &Account,
        account: Address,
        app: String,
        texts: {String: String?},
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let record = self.borrowEditable(account, editor: signer.address)
        record.setTexts(texts, app: app)
        FindProfiles.settle(record, account: account, payer: signer.address, rent: rent)
        emit OverridesSet(account: account, app: app, texts: (*record.overrides)[app] ?? {}, editor: signer.address)
    }

    /// Names, follows and wallets stay. Works while paused.
    access(all) fun removeProfile(_ signer: auth(Edit) &Account) {
        FindProfiles.remove(signer.address)
        emit Removed(account: signer.address)
    }

    // The graph changes through these two because .find's events must come from this contract.

    access(account) fun link(
        follower: Address,
        following: Address,
        tags: [String],
        validUntil: UFix64?,
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let listed = (FindProfiles.borrowRecord(following)?.allowStoringFollowers ?? true)
            || FindGraph.borrowLiveEdge(follower: follower, following: following)?.listed == true
        FindGraph.link(
            follower: follower,
            following: following,
            tags: tags,
            validUntil: validUntil,
            listed: listed,
            payer: payer,
            rent: rent
        )
        emit Follow(follower: follower, following: following, tags: tags, validUntil: validUntil, listed: listed)
    }

    access(account) fun unlink(follower: Address, following: Address) {
        if FindGraph.unlink(follower: follower, following: following) {
            emit Unfollow(follower: follower, unfollowing: following)
        }
    }

    access(self) view fun borrowEditable(_ account: Address, editor: Address): &FindProfiles.Record {
        FindAdmin.assertRunning()
        FindDelegates.assertActs(editor, account: account, right: "edit")
        return self.borrowRecord(account)
    }

    init() {
        self.storagePath = /storage/findProfile
        self.publicPath = /public/findProfile
        self.publicReceiverPath = /public/findProfileReceiver
    }
}
