import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindCatalog"
import "FindJobs"
import "FindNFT"
import "FindPack"
import "FindViews"

/// One batch of moving the signer's NFTs into their drop.
transaction(job: String, from: Int, dropId: UInt64, collection: String, ids: [UInt64]) {
    prepare(signer: auth(BorrowValue, FindPack.Create, FindJobs.Run) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindJobs.advance(signer, job: job, from: from, count: ids.length, skips: [], rent: rent)
        let type = FindCatalog.getNFTType(collection)
        let place = FindNFT.Source(type, holder: signer.address)
        for id in ids {
            let source = signer.storage
                .borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: place.getPath(id))
                ?? panic("NFT_NOT_FOUND: \(signer.address) has no collection of \(type.identifier)")
            if FindViews.findNFT(source, type: type, id: id) == nil {
                panic("NFT_NOT_FOUND: \(signer.address) has no \(type.identifier) \(id)")
            }
            FindPack.fill(signer, dropId: dropId, nft: <-FindNFT.take(from: source, type: type, id: id), rent: rent)
        }
    }
}
