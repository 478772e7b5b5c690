import "NonFungibleToken"
import "FindPack"
import "FindPlaces"
import "FindViews"

/// Ends the sale of the signer's drop, and takes back up to `count` of what was not sold.
transaction(dropId: UInt64, count: Int) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindPack.Create
    ) &Account) {
        let nfts <- FindPack.takeBack(signer, dropId: dropId, count: count)
        while nfts.length > 0 {
            let nft <- nfts.removeLast()
            let data = FindPlaces.getCollectionData(
                nft.getType(),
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
                <-nft,
                into: signer.storage.borrow<&{NonFungibleToken.Collection}>(from: data.storagePath)
            )
        }
        destroy nfts
    }
}
