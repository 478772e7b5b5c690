import "FungibleToken"
import "FlowToken"
import "FindPackPool"

/// Draws the openings up to this one, as many as fit, and delivers it if it was reached.
transaction(openingId: UInt64) {
    prepare(signer: auth(BorrowValue, FindPackPool.Deliver) &Account) {
        let opening = FindPackPool.getOpening(openingId)
            ?? panic("OPENING_NOT_FOUND: opening \(openingId) does not exist, or has been delivered")
        FindPackPool.draw(dropId: opening.dropId, upTo: openingId, budget: 200)
        if FindPackPool.getOpening(openingId)?.drawn?.length != 0 {
            let rent = signer.storage
                .borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
            FindPackPool.deliver(signer, openingId: openingId, rent: rent)
        }
    }
}
