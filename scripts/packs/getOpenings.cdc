import "FIND"
import "FindIndex"
import "FindPackPool"

access(all) struct OpeningPage {
    access(all) let items: [UInt64]
    access(all) let cursor: UInt64?

    init(items: [UInt64], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of the ids of a user's openings that have not been delivered.
access(all) fun main(user: String, cursor: UInt64?, limit: Int): OpeningPage {
    let page = FindPackPool.borrowOpenings(FIND.resolveOrPanic(user))?.getPage(cursor: cursor, limit: limit)
        ?? FindIndex.getEmptyPage()
    return OpeningPage(
        items: page.values.map(fun (id: AnyStruct): UInt64 { return id as! UInt64 }),
        cursor: page.cursor
    )
}
