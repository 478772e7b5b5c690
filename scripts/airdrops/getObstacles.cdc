import "NonFungibleToken"
import "FIND"
import "FindAirdropper"
import "FindCatalog"
import "FindNFT"
import "FindViews"

/// Why an airdrop would pass over each NFT, or nil where it would send it.
access(all) fun main(
    sender: Address,
    collection: String,
    ids: [UInt64],
    recipients: [String],
    mode: String
): [String?] {
    let type = FindCatalog.getNFTType(collection)
    let storage = getAuthAccount<auth(BorrowValue) &Account>(sender).storage
    let place = FindNFT.Source(type, holder: sender)

    fun find(_ id: UInt64): &{NonFungibleToken.NFT}? {
        if let source = storage.borrow<&{NonFungibleToken.Collection}>(from: place.getPath(id)) {
            return FindViews.findNFT(source, type: type, id: id)
        }
        return nil
    }

    fun getObstacle(_ id: UInt64, to: String): String? {
        if let nft = find(id) {
            if FindViews.isSoulBound(nft) {
                return "soulBound"
            }
            if let recipient = FIND.resolve(to) {
                return FindAirdropper.getObstacle(to: recipient, type: type, mode: mode)
            }
            return "unknownRecipient"
        }
        return "nftMissing"
    }

    let obstacles: [String?] = []
    for index, id in ids {
        obstacles.append(getObstacle(id, to: recipients[index]))
    }
    return obstacles
}
