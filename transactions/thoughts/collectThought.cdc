import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindPlaces"
import "FindThoughtCollect"
import "FindViews"
import "FTRegistry"

/// Mints a thought as an NFT for the signer. Through a mirror, that mirror's author gets the referral share.
transaction(id: UInt64, editedAt: UFix64?, token: String?, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindThoughtCollect.Collect
    ) &Account) {
        var from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}? = nil
        if let alias = token {
            from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(
                from: FTRegistry.borrowToken(alias).vaultPath
            )
                ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no \(alias)")
        }
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let nft <- FindThoughtCollect.collect(
            signer,
            thoughtId: id,
            editedAt: editedAt,
            from: from,
            maxAmount: maxAmount,
            rent: rent
        )
        let data = FindPlaces.getCollectionData(
            nft.getType(),
            holder: signer.address,
            peek: fun (path: StoragePath): &{NonFungibleToken.Collection}? {
                return signer.storage.borrow<&{NonFungibleToken.Collection}>(from: path)
            }
        )
        if signer.storage.type(at: data.storagePath) == nil {
            signer.storage.save(<-nft.createEmptyCollection(), to: data.storagePath)
            if !signer.capabilities.exists(data.publicPath) {
                signer.capabilities.publish(
                    signer.capabilities.storage.issueWithType(data.storagePath, type: FindViews.getPublicType(data)),
                    at: data.publicPath
                )
            }
        }
        FindViews.deposit(<-nft, into: signer.storage.borrow<&{NonFungibleToken.Collection}>(from: data.storagePath))
    }
}
