import "FindPackPool"

access(all) struct KeyPage {
    access(all) let items: [UInt64]
    access(all) let cursor: UInt64?

    init(items: [UInt64], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of the keys of a drop's undrawn NFTs, from below the position `cursor`.
/// A draw only moves a key down, so paging downwards misses none.
access(all) fun main(dropId: UInt64, cursor: UInt64?, limit: Int): KeyPage {
    let count = FindPackPool.getUndrawnCount(dropId)
    let below = Int(cursor ?? UInt64.max)
    let end = below < count ? below : count
    let start = end > limit ? end - limit : 0
    return KeyPage(
        items: FindPackPool.getUndrawn(dropId, from: start, upTo: end).reverse(),
        cursor: start > 0 ? UInt64(start) : nil
    )
}
