import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FIND"
import "FindAirdropper"
import "FindCatalog"
import "FindJobs"
import "FindLimits"
import "FindNFT"
import "FindViews"

/// One batch of an airdrop: each of the signer's NFTs to its recipient.
/// What cannot be sent stays, and is recorded in the job.
transaction(
    job: String,
    from: Int,
    collection: String,
    ids: [UInt64],
    recipients: [String],
    mode: String,
    message: String
) {
    prepare(signer: auth(BorrowValue, FindAirdropper.Send, FindJobs.Run) &Account) {
        FindLimits.checkText(message, field: "message", max: 256)
        let type = FindCatalog.getNFTType(collection)
        let place = FindNFT.Source(type, holder: signer.address)
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)

        fun send(_ id: UInt64, to: Address): String? {
            let source = signer.storage
                .borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: place.getPath(id))
                ?? panic("NFT_NOT_FOUND: \(signer.address) has no collection of \(type.identifier)")
            if let nft = FindViews.findNFT(source, type: type, id: id) {
                let obstacle = FindViews.isSoulBound(nft)
                    ? "soulBound"
                    : FindAirdropper.getObstacle(to: to, type: type, mode: mode)
                if obstacle == nil {
                    FindAirdropper.send(
                        signer,
                        nft: <-FindNFT.take(from: source, type: type, id: id),
                        to: to,
                        mode: mode,
                        message: message,
                        rent: rent
                    )
                }
                return obstacle
            }
            return "nftMissing"
        }

        let skips: [FindJobs.Skip] = []
        for index, id in ids {
            let recipient = FIND.resolve(recipients[index])
            if let reason = recipient == nil ? "unknownRecipient" : send(id, to: recipient ?? signer.address) {
                skips.append(FindJobs.Skip(position: from + index, reason: reason))
            }
        }
        FindJobs.advance(signer, job: job, from: from, count: ids.length, skips: skips, rent: rent)
    }
}
