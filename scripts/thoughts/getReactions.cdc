import "FindIndex"
import "FindThoughts"

access(all) struct Reaction {
    access(all) let account: Address
    access(all) let reaction: String

    view init(account: Address, reaction: String) {
        self.account = account
        self.reaction = reaction
    }
}

access(all) struct ReactionPage {
    access(all) let items: [Reaction]
    access(all) let cursor: UInt64?

    init(items: [Reaction], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of a thought's reactions, newest first.
access(all) fun main(id: UInt64, cursor: UInt64?, limit: Int): ReactionPage {
    let thought = FindThoughts.borrowThought(id)
    let page = FindThoughts.borrowList("reactions \(id)")?.getPage(cursor: cursor, limit: limit)
        ?? FindIndex.getEmptyPage()
    let items = page.values.map(fun (value: AnyStruct): Reaction {
        return Reaction(account: value as! Address, reaction: thought.reacted[value as! Address] ?? "")
    })
    return ReactionPage(items: items, cursor: page.cursor)
}
