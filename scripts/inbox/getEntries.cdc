import "FIND"
import "FindInbox"
import "FindIndex"

access(all) struct InboxEntry {
    access(all) let id: UInt64
    access(all) let recipient: Address
    /// An identifier, since returning the type itself fails once its contract no longer compiles.
    access(all) let type: String
    /// Set for tokens.
    access(all) let amount: UFix64?
    /// Set for an NFT.
    access(all) let nftId: UInt64?

    view init(_ item: FindInbox.Item) {
        self.id = item.id
        self.recipient = item.recipient
        self.type = item.type.identifier
        self.amount = item.amount
        self.nftId = item.nftId
    }
}

access(all) struct EntryPage {
    access(all) let items: [InboxEntry]
    access(all) let cursor: UInt64?

    init(_ page: FindIndex.Page) {
        self.items = page.values.map(fun (id: AnyStruct): InboxEntry {
            return InboxEntry(FindInbox.getItem(id as! UInt64) ?? panic("ITEM_NOT_FOUND: a listed item is gone"))
        })
        self.cursor = page.cursor
    }
}

/// A page of what waits for a user, newest first. It loads no item's contract.
access(all) fun main(user: String, cursor: UInt64?, limit: Int): EntryPage {
    return EntryPage(FindInbox.getPage(recipient: FIND.resolveOrPanic(user), cursor: cursor, limit: limit))
}
