import "Profile"

#include("publicRealProfile")

access(all) struct IndexedFollows {
    access(all) let following: [Address]
    access(all) let followers: [Address]

    init(_ profile: &Profile.User?) {
        self.following = []
        self.followers = []
        for friend in profile?.getFollowing() ?? [] {
            self.following.append(friend.following)
        }
        for friend in profile?.getFollowers() ?? [] {
            self.followers.append(friend.follower)
        }
    }
}

/// Both lists, as each account keeps them.
access(all) fun main(addresses: [Address]): [IndexedFollows] {
    return addresses.map(fun (address: Address): IndexedFollows {
        return IndexedFollows(realProfileOf(address))
    })
}
