/// The published interface of .find's profiles, and `createUser` to set a test up.
access(all) contract Profile {
    access(all) let storagePath: StoragePath
    access(all) let publicPath: PublicPath

    access(all) struct Link {
        access(all) let url: String
        access(all) let title: String
        access(all) let type: String

        init() {
            self.url = "https://example.com"
            self.title = "Home"
            self.type = "globe"
        }
    }

    access(all) struct FriendStatus {
        access(all) let follower: Address
        access(all) let following: Address
        access(all) let tags: [String]

        init(follower: Address, following: Address) {
            self.follower = follower
            self.following = following
            self.tags = ["friend"]
        }
    }

    access(all) struct WalletProfile {
        access(all) let name: String
        access(all) let balance: UFix64
        access(all) let accept: String
        access(all) let tags: [String]

        init() {
            self.name = "Flow"
            self.balance = 1.5
            self.accept = "A.0ae53cb6e3f42a79.FlowToken.Vault"
            self.tags = ["flow"]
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

        init(address: Address, findName: String, following: [Address], followers: [Address]) {
            self.findName = findName
            self.createdAt = "find"
            self.name = "Someone"
            self.gender = ""
            self.description = "Here first."
            self.avatar = "https://example.com/me.png"
            self.address = address
            self.tags = ["early"]
            self.links = {"Home": Link()}
            self.wallets = [WalletProfile()]
            self.following = following.map(fun (other: Address): FriendStatus {
                return FriendStatus(follower: address, following: other)
            })
            self.followers = followers.map(fun (other: Address): FriendStatus {
                return FriendStatus(follower: other, following: address)
            })
            self.allowStoringFollowers = true
        }
    }

    access(all) resource interface Public {
        access(all) fun asReport(): UserReport
        access(all) fun follows(_ address: Address): Bool
        access(all) fun isBanned(_ val: Address): Bool
        access(all) fun isPrivateModeEnabled(): Bool
    }

    access(all) resource User: Public {
        access(self) let report: UserReport
        access(self) let banned: [Address]

        init(report: UserReport, banned: [Address]) {
            self.report = report
            self.banned = banned
        }

        access(all) fun asReport(): UserReport {
            return self.report
        }

        access(all) fun follows(_ address: Address): Bool {
            for friend in self.report.following {
                if friend.following == address {
                    return true
                }
            }
            return false
        }

        access(all) fun isBanned(_ val: Address): Bool {
            return self.banned.contains(val)
        }

        access(all) fun isPrivateModeEnabled(): Bool {
            return true
        }
    }

    access(all) fun createUser(report: UserReport, banned: [Address]): @User {
        return <-create User(report: report, banned: banned)
    }

    /// Aborts if there is none.
    access(all) fun find(_ address: Address): &{Public} {
        return getAccount(address).capabilities.borrow<&{Public}>(self.publicPath)!
    }

    init() {
        self.storagePath = /storage/findProfile
        self.publicPath = /public/findProfile
    }
}
