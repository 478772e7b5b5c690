import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindPack"

/// Burns one of the signer's packs, and commits to its draw.
transaction(packId: UInt64) {
    prepare(signer: auth(BorrowValue, FindPack.Buy) &Account) {
        let packs = signer.storage
            .borrow<auth(NonFungibleToken.Withdraw) &FindPack.Collection>(from: /storage/findPacks)
            ?? panic("NFT_NOT_FOUND: \(signer.address) has no packs")
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let _ = FindPack.open(signer, pack: <-(packs.withdraw(withdrawID: packId) as! @FindPack.NFT), rent: rent)
    }
}
