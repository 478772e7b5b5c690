import "NonFungibleToken"
import "FindAirdropper"
import "FindCatalog"
import "FindNFT"
import "FindViews"

/// Destroys the signer's NFTs, with a public message.
transaction(collection: String, ids: [UInt64], message: String) {
    prepare(signer: auth(BorrowValue, FindAirdropper.Send) &Account) {
        let type = FindCatalog.getNFTType(collection)
        let place = FindNFT.Source(type, holder: signer.address)
        for id in ids {
            let source = signer.storage
                .borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: place.getPath(id))
                ?? panic("NFT_NOT_FOUND: \(signer.address) has no collection of \(type.identifier)")
            if FindViews.findNFT(source, type: type, id: id) == nil {
                panic("NFT_NOT_FOUND: \(signer.address) has no \(type.identifier) \(id)")
            }
            FindAirdropper.burn(signer, from: source, id: id, message: message)
        }
    }
}
