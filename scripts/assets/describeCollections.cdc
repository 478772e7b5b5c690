import "NonFungibleToken"
import "MetadataViews"

access(all) struct CollectionSummary {
    access(all) let count: Int
    /// The identifiers of the NFT types that it takes.
    access(all) let nftTypes: [String]
    access(all) let name: String?
    access(all) let image: String?

    view init(count: Int, nftTypes: [String], name: String?, image: String?) {
        self.count = count
        self.nftTypes = nftTypes
        self.name = name
        self.image = image
    }
}

/// Runs the collections' own code, so one can abort it. Paths come without "/storage/".
access(all) fun main(address: Address, paths: [String], withDisplay: Bool): [CollectionSummary] {
    let account = getAuthAccount<auth(BorrowValue) &Account>(address)
    return paths.map(fun (identifier: String): CollectionSummary {
        let collection = account.storage.borrow<&{NonFungibleToken.Collection}>(from: StoragePath(identifier: identifier) ?? /storage/none)
            ?? panic("COLLECTION_UNKNOWN: \(address) has no collection at /storage/\(identifier)")
        let type = collection.getType()
        let nftTypes = collection.getSupportedNFTTypes().keys
        var display: MetadataViews.NFTCollectionDisplay? = nil
        if withDisplay {
            let host = getAccount(type.address ?? address).contracts.borrow<&{NonFungibleToken}>(name: type.contractName ?? "")
            let view = host?.resolveContractView(
                resourceType: nftTypes.length > 0 ? nftTypes[0] : nil,
                viewType: Type<MetadataViews.NFTCollectionDisplay>()
            )
            display = (view ?? nil) as? MetadataViews.NFTCollectionDisplay
        }
        return CollectionSummary(
            count: collection.getLength(),
            nftTypes: nftTypes.map(fun (nftType: Type): String { return nftType.identifier }),
            name: display?.name,
            image: display?.squareImage?.file?.uri()
        )
    })
}
