import "FIND"
import "FindIndex"
import "FindOrders"
import "FindTenants"

access(all) struct IdPage {
    access(all) let items: [UInt64]
    access(all) let cursor: UInt64?

    init(items: [UInt64], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of order ids, newest first. `list` is "tenant", "subject", or "maker" or "bidder" with a user as its key.
access(all) fun main(list: String, key: String, cursor: UInt64?, limit: Int): IdPage {
    let whose = list == "maker" || list == "bidder" ? FIND.resolveOrPanic(key).toString() : key
    if list == "tenant" {
        let _ = FindTenants.borrowTenant(key)
    }
    let page = FindOrders.borrowList("\(list):\(whose)")?.getPage(cursor: cursor, limit: limit)
        ?? FindIndex.getEmptyPage()
    return IdPage(items: page.values.map(fun (id: AnyStruct): UInt64 { return id as! UInt64 }), cursor: page.cursor)
}
