import "NonFungibleToken"
import "FindPack"
import "FindPlaces"
import "FindViews"

/// `takeBack` that leaves the pool's first `kept` NFTs untouched.
transaction(dropId: UInt64, kept: Int, count: Int) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindPack.Create
    ) &Account) {
        let nfts <- FindPack.takeBackPast(signer, dropId: dropId, kept: kept, count: count)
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
