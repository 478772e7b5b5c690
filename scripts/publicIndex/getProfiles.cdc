import "FindRelatedAccounts"
import "Profile"

#include("publicRealProfile")

access(all) struct IndexedRelative {
    access(all) let network: String
    access(all) let name: String
    access(all) let address: String

    init(_ entry: FindRelatedAccounts.AccountInformation) {
        self.network = entry.network
        self.name = entry.name
        self.address = entry.stringAddress
    }
}

access(all) struct IndexedLink {
    access(all) let title: String
    access(all) let type: String
    access(all) let url: String

    init(_ link: Profile.Link) {
        self.title = link.title
        self.type = link.type
        self.url = link.url
    }
}

access(all) struct IndexedProfile {
    access(all) let isPrivate: Bool
    access(all) let name: String
    access(all) let description: String
    access(all) let avatar: String
    access(all) let tags: [String]
    access(all) let links: [IndexedLink]
    access(all) let related: [IndexedRelative]

    init(_ profile: &Profile.User, at address: Address) {
        self.isPrivate = profile.isPrivateModeEnabled()
        self.name = profile.getName()
        self.description = profile.getDescription()
        self.avatar = profile.getAvatar()
        self.tags = profile.getTags()
        self.links = []
        self.related = []
        for link in profile.getLinks() {
            self.links.append(IndexedLink(link))
        }
        if let accounts = FindRelatedAccounts.getCapability(address)?.borrow() ?? nil {
            for entry in accounts.getAllRelatedAccountInfo().values {
                self.related.append(IndexedRelative(entry))
            }
        }
    }
}

/// Nil for an account with no profile. It reads no wallet and no follower, which could abort or be many.
access(all) fun main(addresses: [Address]): [IndexedProfile?] {
    return addresses.map(fun (address: Address): IndexedProfile? {
        if let profile = realProfileOf(address) {
            return IndexedProfile(profile, at: address)
        }
        return nil
    })
}
