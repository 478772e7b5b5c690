import "Clock"
import "FindGraph"
import "FindIndex"
import "FindRegistry"
import "FindRelatedAccounts"
import "Profile"

/// What several scripts say about a user. Nothing here is stored.
access(all) contract FindReports {

    access(all) struct UserProfile {
        access(all) let address: Address
        /// The primary name.
        access(all) let findName: String?
        /// A label for the app that made it.
        access(all) let createdAt: String
        access(all) let name: String
        access(all) let description: String
        access(all) let avatar: String
        access(all) let gender: String
        access(all) let location: String
        access(all) let mainRole: String?
        access(all) let openTo: String?
        access(all) let tags: [String]
        access(all) let links: [Profile.Link]
        access(all) let wallets: [Profile.WalletProfile]
        /// Hidden from findkit's search. The chain shows it to anyone all the same.
        access(all) let isPrivate: Bool
        access(all) let allowStoringFollowers: Bool
        access(all) let followerCount: Int
        access(all) let followingCount: Int

        init(_ address: Address, app: String?) {
            let record = Profile.borrowRecord(address)
            let texts = *record.texts
            if let overrides = app == nil ? nil : record.overrides[app ?? ""] {
                for field in overrides.keys {
                    texts[field] = overrides[field]
                }
            }
            self.address = address
            self.findName = FindRegistry.getPrimaryName(address)
            self.createdAt = record.createdAt
            self.name = texts["name"] ?? ""
            self.description = texts["description"] ?? ""
            self.avatar = texts["avatar"] ?? ""
            self.gender = texts["gender"] ?? ""
            self.location = texts["location"] ?? ""
            self.mainRole = texts["mainRole"] == "" ? nil : texts["mainRole"]
            self.openTo = texts["openTo"] == "" ? nil : texts["openTo"]
            self.tags = *record.tags
            self.links = Profile.getLinks(record)
            self.wallets = Profile.getWallets(address)
            self.isPrivate = record.isPrivate
            self.allowStoringFollowers = record.allowStoringFollowers
            self.followerCount = FindGraph.getCount(address, list: "followers")
            self.followingCount = FindGraph.getCount(address, list: "following")
        }
    }

    access(all) struct RelatedAccount {
        access(all) let name: String
        access(all) let network: String
        access(all) let address: String
        /// Both Flow accounts list each other, or the Ethereum account has signed.
        access(all) let trusted: Bool

        view init(name: String, network: String, address: String, trusted: Bool) {
            self.name = name
            self.network = network
            self.address = address
            self.trusted = trusted
        }
    }

    access(all) struct Lease {
        access(all) let name: String
        /// Expired, but still renewable.
        access(all) let locked: Bool
        access(all) let validUntil: UFix64
        access(all) let lockedUntil: UFix64
        access(all) let addons: [String]

        view init(_ lease: &FindRegistry.Lease) {
            self.name = lease.name
            self.locked = Clock.time() >= lease.validUntil
            self.validUntil = lease.validUntil
            self.lockedUntil = lease.getLockedUntil()
            self.addons = lease.getAddons()
        }
    }

    access(all) struct LeasePage {
        access(all) let items: [Lease]
        access(all) let cursor: UInt64?

        view init(items: [Lease], cursor: UInt64?) {
            self.items = items
            self.cursor = cursor
        }
    }

    access(all) fun getProfile(_ address: Address, app: String?): UserProfile? {
        return Profile.exists(address) ? UserProfile(address, app: app) : nil
    }

    access(all) fun getRelatedAccounts(_ account: Address): [RelatedAccount] {
        return FindRelatedAccounts.getEntries(account)
            .values.map(fun (entry: FindRelatedAccounts.AccountInformation): RelatedAccount {
                let trusted = FindRelatedAccounts.isTrusted(entry, account: account)
                return RelatedAccount(
                    name: entry.name,
                    network: entry.network,
                    address: entry.stringAddress,
                    trusted: trusted
                )
            })
    }

    /// Taken and locked names, the latest to arrive first.
    access(all) fun getLeases(_ account: Address, cursor: UInt64?, limit: Int): LeasePage {
        let page = FindRegistry.borrowHoldings(account)?.getPage(cursor: cursor, limit: limit)
            ?? FindIndex.getEmptyPage()
        let items: [Lease] = []
        for name in page.values {
            if let lease = FindRegistry.borrowLease(name as! String) {
                if Clock.time() < lease.getLockedUntil() {
                    items.append(Lease(lease))
                }
            }
        }
        return LeasePage(items: items, cursor: page.cursor)
    }
}
