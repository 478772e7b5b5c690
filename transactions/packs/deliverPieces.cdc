import "FungibleToken"
import "FlowToken"
import "FindPackPool"

/// Delivers some of a drawn opening's NFTs to its opener.
transaction(openingId: UInt64, keys: [UInt64], toInbox: Bool) {
    prepare(signer: auth(BorrowValue, FindPackPool.Deliver) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindPackPool.deliverPieces(signer, openingId: openingId, keys: keys, toInbox: toInbox, rent: rent)
    }
}
