import "Profile"

#include("publicResolve")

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
