import "NonFungibleToken"
import "MetadataViews"

access(all) struct CollectionSummary {
    access(all) let count: Int?
    /// The identifiers of the NFT types that it takes, if they come from its own contract. Anyone can claim another's.
    access(all) let nftTypes: [String]
    access(all) let name: String?
    access(all) let image: String?

    view init(count: Int?, nftTypes: [String], name: String?, image: String?) {
        self.count = count
        self.nftTypes = nftTypes
        self.name = name
        self.image = image
    }
}

/// Runs the collections' own code, so one can abort it. Paths come without "/storage/".
/// `parts` names what to read, of "count", "types" and "display".
access(all) fun main(address: Address, paths: [String], parts: [String]): [CollectionSummary] {
    let account = getAuthAccount<auth(BorrowValue) &Account>(address)
    return paths.map(fun (identifier: String): CollectionSummary {
        let collection = account.storage
            .borrow<&{NonFungibleToken.Collection}>(from: StoragePath(identifier: identifier) ?? /storage/none)
            ?? panic("COLLECTION_UNKNOWN: \(address) has no collection at /storage/\(identifier)")
        let type = collection.getType()
        let claimed: [Type] = parts.contains("types") ? collection.getSupportedNFTTypes().keys : []
        let nftTypes = claimed.filter(view fun (nftType: Type): Bool {
            return nftType.address == type.address && nftType.contractName == type.contractName
        })
        var display: MetadataViews.NFTCollectionDisplay? = nil
        if parts.contains("display") {
            let host = getAccount(type.address ?? address).contracts
                .borrow<&{NonFungibleToken}>(name: type.contractName ?? "")
            let view = host?.resolveContractView(
                resourceType: nftTypes.length > 0 ? nftTypes[0] : nil,
                viewType: Type<MetadataViews.NFTCollectionDisplay>()
            )
            display = (view ?? nil) as? MetadataViews.NFTCollectionDisplay
        }
        let length = parts.contains("count") ? collection.getLength() : -1
        return CollectionSummary(
            // No collection is that large, and the client could not hold the number.
            count: length < 0 || length > Int(UInt32.max) ? nil : length,
            nftTypes: nftTypes.map(fun (nftType: Type): String { return nftType.identifier }),
            name: display?.name,
            image: display?.squareImage?.file?.uri()
        )
    })
}
