import "NonFungibleToken"
import "FindCatalog"
import "FindNFT"
import "FindViews"

/// Aborts if the holder could not withdraw one of these, which is the only sign of a lock that all contracts give.
/// It passes over those that are missing or soulbound, and returns how many it tried. A script's changes are not kept.
access(all) fun main(holder: Address, collection: String, ids: [UInt64]): Int {
    let type = FindCatalog.getNFTType(collection)
    let place = FindNFT.Source(type, holder: holder)
    let storage = getAuthAccount<auth(BorrowValue) &Account>(holder).storage
    var tried = 0
    for id in ids {
        let path = place.getPath(id)
        if let source = storage.borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: path) {
            if let nft = FindViews.findNFT(source, type: type, id: id) {
                if !FindViews.isSoulBound(nft) {
                    destroy source.withdraw(withdrawID: id)
                    tried = tried + 1
                }
            }
        }
    }
    return tried
}
