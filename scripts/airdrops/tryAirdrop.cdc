import "NonFungibleToken"
import "FIND"
import "FindAirdropper"
import "FindCatalog"
import "FindInbox"
import "FindNFT"
import "FindViews"

/// Why an airdrop would pass over each NFT, or nil where it would send it. It also moves those, and so aborts where
/// their contract would. It leaves out the rent and the events, which are most of an airdrop's cost and run no one
/// else's code. A script's changes are not kept.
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

    // Recipients come first, once each: measuring an account's storage is slow after a write.
    let refusals: {String: String} = {}
    let receivers: {String: &{NonFungibleToken.Receiver}?} = {}
    for to in recipients {
        if refusals.containsKey(to) || receivers.containsKey(to) {
            continue
        }
        if let recipient = FIND.resolve(to) {
            if let obstacle = FindAirdropper.getObstacle(to: recipient, type: type, mode: mode) {
                refusals[to] = obstacle
            } else {
                // A forced airdrop has the inbox, whatever the recipient's collection does.
                let receiver = mode == "forced" ? nil : FindInbox.borrowPlainCollection(recipient, type: type)
                let _ = receivers.insert(key: to, receiver)
            }
        } else {
            refusals[to] = "unknownRecipient"
        }
    }

    fun move(_ id: UInt64, to: String): String? {
        let path = place.getPath(id)
        if let source = storage.borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: path) {
            if let shown = FindViews.findNFT(source, type: type, id: id) {
                if FindViews.isSoulBound(shown) {
                    return "soulBound"
                }
                if let refusal = refusals[to] {
                    return refusal
                }
                let nft <- FindNFT.take(from: source, type: type, id: id)
                if let receiver = receivers[to] ?? nil {
                    receiver.deposit(token: <-nft)
                } else {
                    destroy nft
                }
                return nil
            }
        }
        return "nftMissing"
    }

    let obstacles: [String?] = []
    for index, id in ids {
        obstacles.append(move(id, to: recipients[index]))
    }
    return obstacles
}
