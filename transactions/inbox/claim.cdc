import "FungibleToken"
import "NonFungibleToken"
import "FindInbox"
import "FindPlaces"
import "FindViews"
import "FTRegistry"

/// Takes items out of the signer's inbox, and sets up a place for each where there is none.
transaction(ids: [UInt64]) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindInbox.Claim
    ) &Account) {
        fun storeNFT(_ nft: @{NonFungibleToken.NFT}) {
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
                        signer.capabilities.storage.issueWithType(
                            data.storagePath,
                            type: FindViews.getPublicType(data)
                        ),
                        at: data.publicPath
                    )
                }
            }
            FindViews.deposit(
                <-nft,
                into: signer.storage.borrow<&{NonFungibleToken.Collection}>(from: data.storagePath)
            )
        }

        fun storeTokens(_ tokens: @{FungibleToken.Vault}) {
            let type = tokens.getType()
            let data = FTRegistry.getVaultData(type)
            let vaultPath = FindPlaces.getVaultPath(type, stated: data.storagePath, holder: signer.address)
            if signer.storage.type(at: vaultPath) == nil {
                signer.storage.save(<-tokens.createEmptyVault(), to: vaultPath)
                let plainReference = ReferenceType(entitlements: [], type: type) ?? Type<&{FungibleToken.Vault}>()
                for path in [data.receiverPath, data.metadataPath] {
                    if !signer.capabilities.exists(path) && !FindPlaces.isReserved(path, against: type) {
                        signer.capabilities.publish(
                            signer.capabilities.storage.issueWithType(vaultPath, type: plainReference),
                            at: path
                        )
                    }
                }
            }
            assert(
                signer.storage.type(at: vaultPath) == type,
                message: "PATH_OCCUPIED: \(vaultPath) holds something else"
            )
            let vault = signer.storage.borrow<&{FungibleToken.Vault}>(from: vaultPath)
                ?? panic("PATH_OCCUPIED: \(vaultPath) holds no vault")
            vault.deposit(from: <-tokens)
        }

        for id in ids {
            let isNFT = (FindInbox.getItem(id)?.nftId ?? nil) != nil
            let asset <- FindInbox.claim(signer, id: id)
            if isNFT {
                storeNFT(<-(asset as! @{NonFungibleToken.NFT}))
            } else {
                storeTokens(<-(asset as! @{FungibleToken.Vault}))
            }
        }
    }
}
