import "NonFungibleToken"
import "FindAirdropper"
import "FindCatalog"
import "FindPlaces"
import "FindViews"

/// Destroys the signer's NFTs, with a public message.
transaction(collection: String, ids: [UInt64], message: String) {
    prepare(signer: auth(BorrowValue, FindAirdropper.Send) &Account) {
        let type = FindCatalog.getNFTType(collection)
        let path = FindPlaces.getCollectionData(type, holder: signer.address).storagePath
        let source = signer.storage.borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: path)
            ?? panic("NFT_NOT_FOUND: \(signer.address) has no collection of \(type.identifier)")
        for id in ids {
            if FindViews.findNFT(source, type: type, id: id) == nil {
                panic("NFT_NOT_FOUND: \(signer.address) has no \(type.identifier) \(id)")
            }
            FindAirdropper.burn(signer, from: source, id: id, message: message)
        }
    }
}
