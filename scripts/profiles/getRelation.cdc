import "FIND"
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
