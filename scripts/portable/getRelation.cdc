import "FIND"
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
    let first = FIND.resolve(user) ?? panic("NAME_NOT_REGISTERED: \"\(user)\" does not resolve to an account")
    let second = FIND.resolve(other) ?? panic("NAME_NOT_REGISTERED: \"\(other)\" does not resolve to an account")
    let own = getAccount(first).capabilities.borrow<&{Profile.Public}>(Profile.publicPath)
    let theirs = getAccount(second).capabilities.borrow<&{Profile.Public}>(Profile.publicPath)
    return Relation(
        follows: own?.follows(second) ?? false,
        followedBy: theirs?.follows(first) ?? false,
        bans: own?.isBanned(second) ?? false,
        bannedBy: theirs?.isBanned(first) ?? false
    )
}
