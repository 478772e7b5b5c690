import "FungibleToken"
import "FindInbox"
import "FTRegistry"

/// Takes items out of the signer's inbox, and sets up a place for each where there is none.
transaction(ids: [UInt64]) {
    prepare(signer: auth(BorrowValue, SaveValue, IssueStorageCapabilityController, PublishCapability, FindInbox.Claim) &Account) {
        fun publish(_ type: Type, from: StoragePath, at: PublicPath) {
            if !signer.capabilities.exists(at) {
                signer.capabilities.publish(signer.capabilities.storage.issueWithType(from, type: type), at: at)
            }
        }

        for id in ids {
            let tokens <- FindInbox.claim(signer, id: id) as! @{FungibleToken.Vault}
            let type = tokens.getType()
            let data = FTRegistry.getVaultData(type)
            if signer.storage.type(at: data.storagePath) == nil {
                signer.storage.save(<-tokens.createEmptyVault(), to: data.storagePath)
                let plainReference = ReferenceType(entitlements: [], type: type) ?? Type<&{FungibleToken.Vault}>()
                publish(plainReference, from: data.storagePath, at: data.receiverPath)
                publish(plainReference, from: data.storagePath, at: data.metadataPath)
            }
            assert(signer.storage.type(at: data.storagePath) == type, message: "PATH_OCCUPIED: \(data.storagePath) holds something else")
            let vault = signer.storage.borrow<&{FungibleToken.Vault}>(from: data.storagePath)
                ?? panic("PATH_OCCUPIED: \(data.storagePath) holds no vault")
            vault.deposit(from: <-tokens)
        }
    }
}
