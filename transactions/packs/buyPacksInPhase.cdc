import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindPack"
import "FindPlaces"
import "FindViews"
import "FTRegistry"

/// Buys sealed packs in one phase. `nftId` is one of the signer's NFTs, for a gate that names a creator.
transaction(dropId: UInt64, phase: Int, count: Int, nftId: UInt64?, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindPack.Buy
    ) &Account) {
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(
            from: FTRegistry.borrowToken(FindPack.borrowDrop(dropId).token).vaultPath
        )
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let packs <- FindPack.buyInPhase(
            signer,
            dropId: dropId,
            phase: phase,
            count: count,
            nftId: nftId,
            from: from,
            maxAmount: maxAmount,
            rent: rent
        )
        while packs.length > 0 {
            let pack <- packs.removeFirst()
            let data = FindPlaces.getCollectionData(
                pack.getType(),
                holder: signer.address,
                peek: fun (path: StoragePath): &{NonFungibleToken.Collection}? {
                    return signer.storage.borrow<&{NonFungibleToken.Collection}>(from: path)
                }
            )
            if signer.storage.type(at: data.storagePath) == nil {
                signer.storage.save(<-data.createEmptyCollection(), to: data.storagePath)
                if !signer.capabilities.exists(data.publicPath) {
                    signer.capabilities.publish(
                        signer.capabilities.storage.issueWithType(
                            data.storagePath,
                            type: FindViews.getPublicType(data)
                        ),
                        at: data.publicPath
                    )
                }
            }
            FindViews.deposit(
                <-pack,
                into: signer.storage.borrow<&{NonFungibleToken.Collection}>(from: data.storagePath)
            )
        }
        destroy packs
    }
}
