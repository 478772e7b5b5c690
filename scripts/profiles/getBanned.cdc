import "FIND"
import "FindGraph"
import "FindIndex"

access(all) struct BanPage {
    access(all) let items: [Address]
    access(all) let cursor: UInt64?

    init(items: [Address], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of those whom a user has banned, newest first.
access(all) fun main(user: String, cursor: UInt64?, limit: Int): BanPage {
    let page = FindGraph.borrowList(FIND.resolveOrPanic(user), list: "banned")?.getPage(cursor: cursor, limit: limit)
        ?? FindIndex.getEmptyPage()
    return BanPage(
        items: page.values.map(fun (value: AnyStruct): Address { return value as! Address }),
        cursor: page.cursor
    )
}
