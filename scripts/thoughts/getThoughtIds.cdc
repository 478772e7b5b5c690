import "FIND"
import "FindFavourites"
import "FindIndex"
import "FindThoughts"

access(all) struct IdPage {
    access(all) let items: [UInt64]
    access(all) let cursor: UInt64?

    init(items: [UInt64], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of ids, newest first: a user's "thoughts" (of one kind, if given) or "favourites",
/// or a thought's "replies" or "mirrors".
access(all) fun main(list: String, user: String?, kind: String?, id: UInt64, cursor: UInt64?, limit: Int): IdPage {
    var index = FindThoughts.borrowList("\(list) \(id)")
    if let account = FIND.resolveIfGiven(user) {
        let label = kind ?? ""
        let suffix = kind == nil ? "" : " \(label)"
        index = list == "favourites"
            ? FindFavourites.borrowList(account)
            : FindThoughts.borrowList("\(account)\(suffix)")
    }
    let items: [UInt64] = []
    var next = cursor
    // Deleted thoughts are passed over, but only so many, to keep the cost flat.
    var passed = 0
    while items.length < limit && passed < 200 {
        let page = index?.getPage(cursor: next, limit: limit - items.length) ?? FindIndex.getEmptyPage()
        for value in page.values {
            if let thought = FindThoughts.findThought(value as! UInt64) {
                items.append(thought.id)
            } else {
                passed = passed + 1
            }
        }
        next = page.cursor
        if next == nil {
            break
        }
    }
    return IdPage(items: items, cursor: next)
}
