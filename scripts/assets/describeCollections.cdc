import "NonFungibleToken"
import "MetadataViews"
import "ViewResolver"

access(all) struct CollectionSummary {
    access(all) let count: Int?
    /// The identifiers of the NFT types that it takes, if their contract wrote or chose it. Anyone can claim another's.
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

access(all) view fun borrowHost(_ type: Type): &{ViewResolver}? {
    if let address = type.address {
        return getAccount(address).contracts.borrow<&{ViewResolver}>(name: type.contractName ?? "")
    }
    return nil
}

/// As `FindViews.isCollectionOf`, which the public .find deployment lacks.
access(all) fun isCollectionOf(_ held: Type, type: Type): Bool {
    if held.address == type.address && held.contractName == type.contractName {
        return true
    }
    let view = borrowHost(type)
        ?.resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
    if let data = (view ?? nil) as? MetadataViews.NFTCollectionData {
        let empty <- data.createEmptyCollection()
        let chosen = empty.getType()
        destroy empty
        return held == chosen
    }
    return false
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
        let nftTypes: [Type] = []
        for nftType in claimed {
            if isCollectionOf(type, type: nftType) {
                nftTypes.append(nftType)
            }
        }
        var display: MetadataViews.NFTCollectionDisplay? = nil
        if parts.contains("display") {
            let view = borrowHost(nftTypes.length > 0 ? nftTypes[0] : type)?.resolveContractView(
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
