import "FindGraph"
import "FindIndex"

access(all) struct GoBetweenPage {
    access(all) let items: [Address]
    access(all) let cursor: UInt64?

    init(items: [Address], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// Those in one page of whom `actor` follows who themselves follow `author`.
access(all) fun main(actor: Address, author: Address, cursor: UInt64?): GoBetweenPage {
    let page = FindGraph.borrowList(actor, list: "following")?.getPage(cursor: cursor, limit: 100)
        ?? FindIndex.getEmptyPage()
    let items: [Address] = []
    for edge in FindGraph.borrowEdges(actor, list: "following", others: page.values) {
        if edge.following == author || FindGraph.follows(follower: edge.following, following: author) {
            items.append(edge.following)
        }
    }
    return GoBetweenPage(items: items, cursor: page.cursor)
}
