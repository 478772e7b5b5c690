import "FindPackPool"

/// Draws the openings up to this one, as many as fit, and delivers nothing.
transaction(openingId: UInt64) {
    prepare(signer: &Account) {
        if let opening = FindPackPool.getOpening(openingId) {
            FindPackPool.draw(dropId: opening.dropId, upTo: openingId, budget: 200)
        }
    }
}
