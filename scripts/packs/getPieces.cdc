import "FindPackPool"

/// The keys of what an opening has still to deliver. Empty until it is drawn, and nil once it is over.
access(all) fun main(openingId: UInt64): [UInt64]? {
    return FindPackPool.getOpening(openingId)?.drawn
}
