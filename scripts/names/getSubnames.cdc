import "FindRegistry"
import "FindSubnames"

access(all) struct SubnamePage {
    access(all) let items: [FindSubnames.Subname]
    access(all) let cursor: UInt64?

    init(items: [FindSubnames.Subname], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of a name's subnames, the last changed first.
access(all) fun main(name: String, cursor: UInt64?, limit: Int): SubnamePage {
    let items: [FindSubnames.Subname] = []
    if let parent = FindRegistry.borrowLiveLease(name) {
        let page = FindSubnames.getPage(parent: parent, cursor: cursor, limit: limit)
        for label in page.values {
            if let subname = FindSubnames.getSubname(label as! String, parent: parent) {
                items.append(subname)
            }
        }
        return SubnamePage(items: items, cursor: page.cursor)
    }
    return SubnamePage(items: items, cursor: nil)
}
