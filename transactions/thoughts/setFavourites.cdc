import "FungibleToken"
import "FlowToken"
import "FindFavourites"

/// Adds thoughts to the signer's favourites, or takes them out.
transaction(ids: [UInt64], favourite: Bool) {
    prepare(signer: auth(BorrowValue, FindFavourites.Keep) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        for id in ids {
            FindFavourites.setFavourite(signer, thoughtId: id, favourite: favourite, rent: rent)
        }
    }
}
