import "FIND"
import "FindGraph"
import "FindIndex"

access(all) struct Follow {
    access(all) let follower: Address
    access(all) let following: Address
    access(all) let tags: [String]
    /// Set for a subscription.
    access(all) let validUntil: UFix64?

    view init(follower: Address, following: Address, tags: [String], validUntil: UFix64?) {
        self.follower = follower
        self.following = following
        self.tags = tags
        self.validUntil = validUntil
    }
}

access(all) struct FollowPage {
    access(all) let items: [Follow]
    access(all) let cursor: UInt64?

    init(items: [Follow], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of a user's "followers" or "following", newest first.
access(all) fun main(user: String, list: String, cursor: UInt64?, limit: Int): FollowPage {
    let account = FIND.resolveOrPanic(user)
    let page = FindGraph.borrowList(account, list: list)?.getPage(cursor: cursor, limit: limit)
        ?? FindIndex.getEmptyPage()
    let items = FindGraph.borrowEdges(account, list: list, others: page.values)
        .map(fun (edge: &FindGraph.Edge): Follow {
            return Follow(
                follower: edge.follower,
                following: edge.following,
                tags: *edge.tags,
                validUntil: edge.validUntil
            )
        })
    return FollowPage(items: items, cursor: page.cursor)
}
