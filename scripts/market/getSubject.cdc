import "NonFungibleToken"
import "FIND"
import "FindCatalog"
import "FindPlaces"
import "FindViews"

access(all) struct Subject {
    access(all) let assetType: String
    /// What orders for it are listed under. Null if the holder does not have the NFT.
    access(all) let key: String?

    view init(assetType: String, key: String?) {
        self.assetType = assetType
        self.key = key
    }
}

/// How the market knows an NFT that `holder` has, or with no id a whole collection.
access(all) fun main(nftType: String, nftId: UInt64?, holder: String): Subject {
    let type = FindCatalog.getNFTType(nftType)
    if let id = nftId {
        let account = getAuthAccount<auth(BorrowValue) &Account>(FIND.resolveOrPanic(holder))
        let path = FindPlaces.getSourcePath(type, id: id, holder: account.address)
        if let collection = account.storage.borrow<&{NonFungibleToken.Collection}>(from: path) {
            let nft = FindViews.findNFT(collection, type: type, id: id)
            return Subject(assetType: type.identifier, key: nft?.uuid?.toString())
        }
        return Subject(assetType: type.identifier, key: nil)
    }
    return Subject(assetType: type.identifier, key: type.identifier)
}
