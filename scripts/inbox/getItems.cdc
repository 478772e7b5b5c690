import "FIND"
import "FindInbox"
import "FindIndex"

access(all) struct InboxPage {
    access(all) let items: [FindInbox.Item]
    access(all) let cursor: UInt64?

    init(_ page: FindIndex.Page) {
        self.items = page.values.map(fun (id: AnyStruct): FindInbox.Item {
            return FindInbox.getItem(id as! UInt64) ?? panic("ITEM_NOT_FOUND: a listed item is gone")
        })
        self.cursor = page.cursor
    }
}

/// A page of what waits for a user, newest first. Unlike getEntries, it fails if an item's contract has broken.
access(all) fun main(user: String, cursor: UInt64?, limit: Int): InboxPage {
    return InboxPage(FindInbox.getPage(recipient: FIND.resolveOrPanic(user), cursor: cursor, limit: limit))
}
