import "FungibleToken"

/// Stands in for the public .find's profiles: their interface, events and habits, and nothing of findkit's own.
access(all) contract Profile {
    access(all) entitlement Admin

    access(all) let storagePath: StoragePath
    access(all) let publicPath: PublicPath
    access(all) let publicReceiverPath: PublicPath

    access(all) event Created(account: Address, userName: String, findName: String, createdAt: String)
    access(all) event Updated(account: Address, userName: String, findName: String, thumbnail: String)
    access(all) event Follow(follower: Address, following: Address, tags: [String])
    access(all) event Unfollow(follower: Address, unfollowing: Address)
    access(all) event Verification(account: Address, message: String)

    access(all) struct Link {
        access(all) let url: String
        access(all) let title: String
        access(all) let type: String

        init(title: String, type: String, url: String) {
            self.title = title
            self.type = type
            self.url = url
        }
    }

    access(all) struct FriendStatus {
        access(all) let follower: Address
        access(all) let following: Address
        access(all) let tags: [String]

        init(follower: Address, following: Address, tags: [String]) {
            self.follower = follower
            self.following = following
            self.tags = tags
        }
    }

    access(all) struct Wallet {
        access(all) let name: String
        access(all) let accept: Type
        access(all) let tags: [String]
        access(all) let receiver: Capability<&{FungibleToken.Receiver}>
        access(all) let balance: Capability<&{FungibleToken.Balance}>

        init(
            name: String,
            receiver: Capability<&{FungibleToken.Receiver}>,
            balance: Capability<&{FungibleToken.Vault}>,
            accept: Type,
            tags: [String]
        ) {
            self.name = name
            self.accept = accept
            self.tags = tags
            self.receiver = receiver
            self.balance = balance
        }
    }

    access(all) struct WalletProfile {
        access(all) let name: String
        access(all) let balance: UFix64
        access(all) let accept: String
        access(all) let tags: [String]

        init(_ of: Wallet) {
            self.name = of.name
            self.accept = of.accept.identifier
            self.tags = of.tags
            self.balance = of.balance.borrow()?.balance ?? 0.0
        }
    }

    access(all) struct UserReport {
        access(all) let findName: String
        access(all) let createdAt: String
        access(all) let name: String
        access(all) let gender: String
        access(all) let description: String
        access(all) let avatar: String
        access(all) let address: Address
        access(all) let tags: [String]
        access(all) let links: {String: Link}
        access(all) let wallets: [WalletProfile]
        access(all) let following: [FriendStatus]
        access(all) let followers: [FriendStatus]
        access(all) let allowStoringFollowers: Bool

        init(_ user: &User, stores: Bool) {
            self.findName = user.getFindName()
            self.createdAt = user.getCreatedAt()
            self.name = user.getName()
            self.gender = user.getGender()
            self.description = user.getDescription()
            self.avatar = user.getAvatar()
            self.address = user.getAddress()
            self.tags = user.getTags()
            self.links = user.getLinksMap()
            self.wallets = user.getWallets().map(fun (wallet: Wallet): WalletProfile { return WalletProfile(wallet) })
            self.following = user.getFollowing()
            self.followers = user.getFollowers()
            self.allowStoringFollowers = stores
        }
    }

    access(all) resource interface Public {
        access(all) fun getAddress(): Address
        access(all) fun getName(): String
        access(all) fun getFindName(): String
        access(all) fun getCreatedAt(): String
        access(all) fun getGender(): String
        access(all) fun getDescription(): String
        access(all) fun getAvatar(): String
        access(all) fun getTags(): [String]
        access(all) fun getLinks(): [Link]
        access(all) fun getWallets(): [Wallet]
        access(all) fun getFollowers(): [FriendStatus]
        access(all) fun getFollowing(): [FriendStatus]
        access(all) fun asReport(): UserReport
        access(all) fun follows(_ address: Address): Bool
        access(all) fun isBanned(_ val: Address): Bool
        access(all) fun isPrivateModeEnabled(): Bool
        access(all) fun hasWallet(_ name: String): Bool
        access(all) fun deposit(from: @{FungibleToken.Vault})
        access(account) fun setFindName(_ val: String)
        access(contract) fun noteFollower(_ follower: Address, _ status: FriendStatus?)
    }

    access(all) resource User: Public, FungibleToken.Receiver {
        access(self) let texts: {String: String}
        access(self) let links: {String: Link}
        access(self) let following: {Address: FriendStatus}
        access(self) let followers: {Address: FriendStatus}
        access(self) let bans: {Address: Bool}
        access(self) var tags: [String]
        access(self) var wallets: [Wallet]
        access(self) var isPrivate: Bool
        access(self) var storesFollowers: Bool

        init(name: String, createdAt: String) {
            self.texts = {"avatar": "https://find.xyz/assets/img/avatars/avatar1.png"}
            self.links = {}
            self.following = {}
            self.followers = {}
            self.bans = {}
            self.tags = []
            self.wallets = []
            self.isPrivate = false
            self.storesFollowers = true
            self.setText("name", name, max: 64)
            self.setText("createdAt", createdAt, max: 32)
        }

        access(self) fun setText(_ field: String, _ text: String, max: Int) {
            assert(text.length <= max, message: "\(field) takes \(max) characters or less")
            self.texts[field] = text
        }

        access(all) fun getAddress(): Address { return self.owner!.address }
        access(all) fun getName(): String { return self.texts["name"] ?? "" }
        access(all) fun getFindName(): String { return self.texts["findName"] ?? "" }
        access(all) fun getCreatedAt(): String { return self.texts["createdAt"] ?? "" }
        access(all) fun getGender(): String { return self.texts["gender"] ?? "" }
        access(all) fun getDescription(): String { return self.texts["description"] ?? "" }
        access(all) fun getAvatar(): String { return self.texts["avatar"] ?? "" }
        access(all) fun getTags(): [String] { return self.tags }
        access(all) fun getLinks(): [Link] { return self.links.values }
        access(all) fun getLinksMap(): {String: Link} { return self.links }
        access(all) fun getWallets(): [Wallet] { return self.wallets }
        access(all) fun getFollowers(): [FriendStatus] { return self.followers.values }
        access(all) fun getFollowing(): [FriendStatus] { return self.following.values }
        access(all) fun asReport(): UserReport { return UserReport(&self as &User, stores: self.storesFollowers) }
        access(all) fun follows(_ address: Address): Bool { return self.following[address] != nil }
        access(all) fun isBanned(_ val: Address): Bool { return self.bans[val] != nil }
        access(all) fun isPrivateModeEnabled(): Bool { return self.isPrivate }

        // None of these emits.
        access(Admin) fun setName(_ text: String) { self.setText("name", text, max: 64) }
        access(Admin) fun setGender(_ text: String) { self.setText("gender", text, max: 64) }
        access(Admin) fun setAvatar(_ text: String) { self.setText("avatar", text, max: 1024) }
        access(Admin) fun setDescription(_ text: String) { self.setText("description", text, max: 1024) }
        access(Admin) fun setTags(_ tags: [String]) { self.tags = Profile.checked(tags) }
        access(Admin) fun setPrivateMode(_ isOn: Bool) { self.isPrivate = isOn }
        access(Admin) fun setAllowStoringFollowers(_ isOn: Bool) { self.storesFollowers = isOn }
        access(Admin) fun addLinkWithName(name: String, link: Link) { self.links[name] = link }
        access(Admin) fun addLink(_ link: Link) { self.links[link.title] = link }
        access(Admin) fun removeLink(_ key: String) { self.links[key] = nil }
        access(Admin) fun addWallet(_ wallet: Wallet) { self.wallets.append(wallet) }
        access(Admin) fun setWallets(_ wallets: [Wallet]) { self.wallets = wallets }
        access(Admin) fun getBans(): [Address] { return self.bans.keys }
        access(Admin) fun addBan(_ user: Address) { self.bans[user] = true }
        access(Admin) fun removeBan(_ user: Address) { self.bans[user] = nil }
        /// The follower's own list still says that they follow.
        access(Admin) fun removeFollower(_ user: Address) { self.followers[user] = nil }

        access(Admin) fun verify(_ message: String) {
            emit Verification(account: self.getAddress(), message: message)
        }

        access(Admin) fun emitCreatedEvent() {
            emit Created(
                account: self.getAddress(),
                userName: self.getName(),
                findName: self.getFindName(),
                createdAt: self.getCreatedAt()
            )
        }

        access(Admin) fun emitUpdatedEvent() {
            emit Updated(
                account: self.getAddress(),
                userName: self.getName(),
                findName: self.getFindName(),
                thumbnail: self.getAvatar()
            )
        }

        access(account) fun setFindName(_ val: String) {
            self.texts["findName"] = val
            self.emitUpdatedEvent()
        }

        /// Nothing stops a banned account, or one's own.
        access(Admin) fun follow(_ address: Address, tags: [String]) {
            let status = FriendStatus(follower: self.getAddress(), following: address, tags: Profile.checked(tags))
            Profile.find(address).noteFollower(status.follower, status)
            self.following[address] = status
            emit Follow(follower: status.follower, following: address, tags: tags)
        }

        /// Emits even if there was no follow.
        access(Admin) fun unfollow(_ address: Address) {
            Profile.find(address).noteFollower(self.getAddress(), nil)
            self.following[address] = nil
            emit Unfollow(follower: self.getAddress(), unfollowing: address)
        }

        access(contract) fun noteFollower(_ follower: Address, _ status: FriendStatus?) {
            if status == nil || (self.storesFollowers && !self.isBanned(follower)) {
                self.followers[follower] = status
            }
        }

        /// Only the first wallet of that name or token counts.
        access(self) view fun firstWallet(_ name: String): Wallet? {
            let found = self.wallets.filter(view fun (wallet: Wallet): Bool {
                return [wallet.name, wallet.accept.identifier].contains(name)
            })
            return found.length == 0 ? nil : found[0]
        }

        access(all) fun hasWallet(_ name: String): Bool {
            return self.firstWallet(name)?.receiver?.check() ?? false
        }

        access(all) view fun isSupportedVaultType(type: Type): Bool {
            return self.getSupportedVaultTypes()[type] == true
        }

        access(all) view fun getSupportedVaultTypes(): {Type: Bool} {
            let types: {Type: Bool} = {}
            for wallet in self.wallets {
                types[wallet.accept] = wallet.receiver.check() ? true : types[wallet.accept]
            }
            return types
        }

        /// With no wallet for it, only a few well-known tokens find their way.
        access(all) fun deposit(from: @{FungibleToken.Vault}) {
            let token = from.getType()
            let usual = {
                "FlowToken": /public/flowTokenReceiver,
                "FUSD": /public/fusdReceiver,
                "FlowUtilityToken": /public/flowUtilityTokenReceiver,
                "DapperUtilityCoin": /public/dapperUtilityCoinReceiver
            }
            let capability = self.firstWallet(token.identifier)?.receiver
                ?? self.owner!.capabilities.get<&{FungibleToken.Receiver}>(usual[token.contractName!] ?? /public/none)
            let receiver = capability.borrow() ?? panic("could not find a supported wallet for \(token.identifier)")
            receiver.deposit(from: <-from)
        }
    }

    access(contract) fun checked(_ tags: [String]): [String] {
        assert(tags.length <= 32, message: "too many tags")
        for tag in tags {
            assert(tag.length <= 64, message: "a tag is too long")
        }
        return tags
    }

    access(all) fun createUser(name: String, createdAt: String): @User {
        return <-create User(name: name, createdAt: createdAt)
    }

    /// Aborts, with no words, if there is none.
    access(all) fun find(_ address: Address): &{Public} {
        return getAccount(address).capabilities.borrow<&{Public}>(self.publicPath)!
    }

    access(all) fun findWalletCapability(_ address: Address): Capability<&{FungibleToken.Receiver}> {
        return getAccount(address).capabilities.get<&{FungibleToken.Receiver}>(self.publicReceiverPath)
    }

    /// The profile, if it has a wallet for the token, or else whatever is at the path.
    access(all) fun findReceiverCapability(
        address: Address,
        path: PublicPath,
        type: Type
    ): Capability<&{FungibleToken.Receiver}>? {
        let published = getAccount(address).capabilities
        let isRouted = self.findWalletCapability(address).check()
            && published.borrow<&User>(self.publicPath)?.hasWallet(type.identifier) == true
        return published.get<&{FungibleToken.Receiver}>(isRouted ? self.publicReceiverPath : path)
    }

    init() {
        self.storagePath = /storage/findProfile
        self.publicPath = /public/findProfile
        self.publicReceiverPath = /public/findProfileReceiver
    }
}
