import "NonFungibleToken"
import "FindViews"

#include("publicNftPlace")

/// Aborts if the holder could not withdraw this NFT, which is the only sign of a lock that all contracts give. False
/// for one that is missing or soulbound. A script's changes are not kept.
access(all) fun main(holder: Address, nftType: String, id: UInt64): Bool {
    let path = placeOf(CompositeType(nftType) ?? Type<Void>()).storagePath
    let storage = getAuthAccount<auth(BorrowValue) &Account>(holder).storage
    if let source = storage.borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: path) {
        if let nft = source.borrowNFT(id) {
            if !FindViews.checkSoulBound(nft) {
                destroy source.withdraw(withdrawID: id)
                return true
            }
        }
    }
    return false
}
