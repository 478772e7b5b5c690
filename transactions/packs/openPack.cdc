import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindPack"
import "FindPackTerms"
import "FindPlaces"

/// Burns one of the signer's packs, and commits to its draw.
transaction(packId: UInt64) {
    prepare(signer: auth(BorrowValue, FindPack.Buy) &Account) {
        let path = FindPlaces.getSourcePath(Type<@FindPack.NFT>(), id: packId, holder: signer.address)
        let packs = signer.storage.borrow<auth(NonFungibleToken.Withdraw) &FindPack.Collection>(from: path)
            ?? panic("NFT_NOT_FOUND: \(signer.address) has no packs")
        // Withdrawing a lapsed pack would say only that it is soulbound.
        if let pack = packs.borrowNFT(packId) as? &FindPack.NFT {
            FindPackTerms.assertNotLapsed(pack.dropId)
        }
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let _ = FindPack.open(signer, pack: <-(packs.withdraw(withdrawID: packId) as! @FindPack.NFT), rent: rent)
    }
}
