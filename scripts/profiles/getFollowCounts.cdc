import "FIND"
import "FindGraph"

access(all) struct FollowCounts {
    access(all) let followers: Int
    access(all) let following: Int

    view init(followers: Int, following: Int) {
        self.followers = followers
        self.following = following
    }
}

/// How many follow a user, and how many they follow.
access(all) fun main(user: String): FollowCounts {
    let account = FIND.resolveOrPanic(user)
    return FollowCounts(
        followers: FindGraph.getCount(account, list: "followers"),
        following: FindGraph.getCount(account, list: "following")
    )
}
